import { CLOCK, drainingScript, GROUP_KEYS, type Script, STEP_BYTES, STEP_ENTRIES } from "./script.js";
import { READ, REMOVE } from "./streams.js";

/**
 * One step, which gives 0 once the stream is within bounds. With "~" Redis removes only whole nodes of
 * the stream, and accepts a limit. When it finds none, what is too old lies within the first node.
 */
const TRIM_STREAM = `
local function oldest_for(max_age) return math.max(milliseconds() - max_age, 0) end
local function trim(stream, oldest, max_events)
  local length = redis.call('XLEN', stream)
  if length > max_events then
    return redis.call('XTRIM', stream, 'MAXLEN', whole(math.max(max_events, length - ${STEP_ENTRIES})))
  end
  local count = redis.call('XTRIM', stream, 'MINID', '~', whole(oldest), 'LIMIT', ${STEP_ENTRIES})
  return count > 0 and count or redis.call('XTRIM', stream, 'MINID', whole(oldest))
end
`;

/** Answers how many events or dead letters went in this step, and 0 at the end. ARGV: group, maxAge, maxEvents. */
export const TRIM: Script = drainingScript(
  GROUP_KEYS,
  CLOCK,
  READ,
  REMOVE,
  TRIM_STREAM,
  `
local oldest, max_events = oldest_for(ARGV[2]), tonumber(ARGV[3])

-- Events up to the cursor have a lease or a retry that must go with them, so their ids are needed.
local cursor = redis.call('HGET', state, 'cursor') or '0-0'
local excess = redis.call('XLEN', events) - max_events
local ids = {}
if excess > 0 then
  ids = read_ids(events, '-', cursor, math.min(excess, ${STEP_ENTRIES}), ${STEP_BYTES})
elseif oldest > 0 then
  local stop = tonumber(string.match(cursor, '^%d+')) < oldest and cursor or whole(oldest - 1)
  ids = read_ids(events, '-', stop, ${STEP_ENTRIES}, ${STEP_BYTES})
end

local count
if #ids > 0 then
  count = remove(unpack(ids))
else
  count = trim(events, oldest, max_events)
  if count > 0 then redis.call('HINCRBY', state, 'size', -count) else count = trim(dead, oldest, max_events) end
end
if count > 0 then redis.call('HINCRBY', state, 'removed', count) end
return count
`,
);

/** Answers as `TRIM` does. ARGV: maxAge, maxEvents. */
export const TRIM_HISTORY: Script = drainingScript(
  CLOCK,
  TRIM_STREAM,
  `
local count = trim(KEYS[3], oldest_for(ARGV[1]), tonumber(ARGV[2]))
if count > 0 then redis.call('HINCRBY', KEYS[4], 'size', -count) end
return count
`,
);
