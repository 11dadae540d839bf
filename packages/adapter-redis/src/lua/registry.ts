import { FORMAT, LINEAGE_FIELD, OWED_FIELD } from "../names.js";
import { CLOCK, drainingScript, GROUP_KEYS, liveScript, type Script, script } from "./script.js";
import { ID_AT } from "./streams.js";

/** Answers the registry's hash: `version`, the lineage, and a `group:<name>` for each group. */
export const READ_REGISTRY: Script = liveScript(`return redis.call('HGETALL', registry)`);

/**
 * Records a group. Answers the part of the history that it is still owed, as "time last-id", or nil. That
 * is stored, so that a copy that was cut short is finished by the next call.
 *
 * Further KEYS: the history's. ARGV: group, definition, a new version, and the time from which a new
 * group gets the history, or "".
 */
export const REGISTER: Script = drainingScript(
  GROUP_KEYS,
  CLOCK,
  ID_AT,
  `
local before = redis.call('HGET', registry, 'group:' .. group)
if not before and ARGV[4] ~= '' and redis.call('EXISTS', KEYS[9]) == 1 then
  local last = tonumber(redis.call('HGET', KEYS[10], 'last') or microseconds())
  redis.call('HSET', state, '${OWED_FIELD}', ARGV[4] .. ' ' .. id_at(last))
end
if before ~= ARGV[2] then
  redis.call('SET', KEYS[1], '${FORMAT}')
  redis.call('HSET', registry, 'group:' .. group, ARGV[2], 'version', ARGV[3])
end
return ARGV[4] ~= '' and redis.call('HGET', state, '${OWED_FIELD}')
`,
);

/** For when a group has all that `REGISTER` said it was owed. ARGV: group. */
export const FINISH_REGISTER: Script = script(
  GROUP_KEYS,
  `return redis.call('HDEL', state, '${OWED_FIELD}')`,
);

/** Answers 1, or nil if the registry has another version. ARGV: group, version, a new version, definition, lineage. */
export const AMEND: Script = drainingScript(
  GROUP_KEYS,
  `
if (redis.call('HGET', registry, 'version') or '') ~= ARGV[2] then return false end
redis.call('SET', KEYS[1], '${FORMAT}')
redis.call('HSET', registry, 'version', ARGV[3], 'group:' .. group, ARGV[4], '${LINEAGE_FIELD}', ARGV[5])
return 1
`,
);

/** The version stays behind: without it, publishers would take the group for lost. ARGV: group, a new version. */
export const UNREGISTER: Script = drainingScript(
  GROUP_KEYS,
  `
if redis.call('HDEL', registry, 'group:' .. group) == 1 then redis.call('HSET', registry, 'version', ARGV[2]) end
redis.call('UNLINK', events, state, leased, delayed, claims, dead)
return false
`,
);

/** Answers the numbers of events, of leases in force and of dead letters. */
export const COUNT: Script = script(
  GROUP_KEYS,
  CLOCK,
  `
return { redis.call('XLEN', events), redis.call('ZCOUNT', leased, '(' .. whole(milliseconds()), '+inf'), redis.call('XLEN', dead) }
`,
);
