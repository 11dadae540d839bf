import { createHash } from "node:crypto";
import { FORMAT } from "../names.js";

export interface Script {
  readonly source: string;
  readonly sha: string;
}

/** Runs a script on the bus's own keys and these. */
export type RunScript = <Result>(
  script: Script,
  keys: readonly string[],
  values: readonly (string | number)[],
) => Promise<Result>;

/** The most entries that one script goes through, however many are stored. */
export const STEP_ENTRIES = 1000;
/** A script stops reading once it has this much. */
export const STEP_BYTES: number = 4 * 1024 * 1024;

const CHECK_FORMAT = `
local format = redis.call('GET', KEYS[1])
if format and format ~= '${FORMAT}' then return redis.error_reply('HEYFORMAT ' .. format) end
local registry = KEYS[2]
`;

/** Only Redis 7 tells a script its version. Before 6.2 a range could not leave out its start. */
const CHECK_SERVER = `
if not redis.REDIS_VERSION_NUM then
  local refusal = redis.pcall('XRANGE', KEYS[3], '(0-0', '0-1').err or ''
  if string.find(refusal, 'Invalid stream ID') or string.find(refusal, 'Unknown') then return redis.error_reply('HEYOLD server') end
end
`;

/** A script for live events, which any server will do for. No script touches a format that it does not know. */
export function liveScript(...parts: string[]): Script {
  const source = CHECK_FORMAT + parts.join("");
  return { source, sha: createHash("sha1").update(source).digest("hex") };
}

/** Its first key after the bus's is a stream. A full server refuses it if its first write takes memory. */
export function script(...parts: string[]): Script {
  return liveScript(CHECK_SERVER, ...parts);
}

/**
 * Once a script has written, Redis lets it finish even at `maxmemory`, and this write of nothing is
 * allowed there. The flag `allow-oom` would do the same, but Redis 6.2 does not know it.
 */
export const EVEN_IF_FULL = `
redis.call('HDEL', registry, '')
`;

/** A script that runs even at `maxmemory`, since it frees memory or leads to that. */
export function drainingScript(...parts: string[]): Script {
  return script(EVEN_IF_FULL, ...parts);
}

/** For scripts that are given `Names.groupKeys`, and the group's name as their first argument. */
export const GROUP_KEYS = `
local events, state, leased, delayed, claims, dead = KEYS[3], KEYS[4], KEYS[5], KEYS[6], KEYS[7], KEYS[8]
local group = ARGV[1]
`;

/** Lua prints large numbers with an exponent, which Redis does not take for an integer. */
export const CLOCK = `
local function whole(number) return string.format('%d', number) end
local function microseconds()
  local time = redis.call('TIME')
  return time[1] * 1000000 + time[2]
end
local function milliseconds() return math.floor(microseconds() / 1000) end
`;
