import { COPY_FIELD } from "../names.js";
import { CLOCK, GROUP_KEYS, type Script, STEP_BYTES, STEP_ENTRIES, script } from "./script.js";
import { APPEND, READ } from "./streams.js";

/** Stands for whatever version the registry has. */
export const ANY_VERSION = "*";

/**
 * One step of a copy from the history. Answers how many of the ids it has dealt with, which may be none,
 * or nil if the registry has another version.
 *
 * A stream grows only at its end, yet the copies must be claimed first. So they wait in `delayed`, and
 * the cursor moves past them, after the events that it has yet to reach were put there too, with a later
 * score. The members of every release then claim each event once, and in the right order.
 *
 * Further KEYS: the history's. ARGV: group, version, wake channel, the copy's name, a step's worth of ids.
 */
export const BACKFILL: Script = script(
  GROUP_KEYS,
  CLOCK,
  READ,
  APPEND,
  `
local version = redis.call('HGET', registry, 'version') or ''
if ARGV[2] ~= '${ANY_VERSION}' and ARGV[2] ~= version then return false end
local progress = '${COPY_FIELD}' .. ARGV[4]
local copied = redis.call('HGET', state, progress) or ''
if redis.call('HEXISTS', registry, 'group:' .. group) == 0 or #ARGV == 4 or ARGV[#ARGV] <= copied then return #ARGV - 4 end

local function pass(ids, score)
  local members = {}
  for index, id in ipairs(ids) do members[2 * index - 1], members[2 * index] = score, id end
  redis.call('ZADD', delayed, unpack(members))
  redis.call('HSET', state, 'cursor', ids[#ids])
end

local cursor = redis.call('EXISTS', leased, delayed) > 0 and redis.call('HGET', state, 'cursor') or '0-0'
local ids, has_more = read_ids(events, '(' .. cursor, '+', ${2 * STEP_ENTRIES}, ${STEP_BYTES})
if #ids > 0 then pass(ids, 1) end
if has_more then return 0 end

local texts, at, bytes = {}, 4, ${STEP_BYTES}
while at < #ARGV and bytes > 0 do
  at = at + 1
  local entry = ARGV[at] > copied and redis.call('XRANGE', KEYS[9], ARGV[at], ARGV[at])[1]
  if entry then
    texts[#texts + 1] = entry[2][2]
    bytes = bytes - #entry[2][2]
  end
end
if #texts > 0 then
  local last = append(events, state, counts_in(state), 'backfill', texts, 1, #texts)
  ids = {}
  for index = 1, #texts do ids[index] = id_at(last - #texts + index) end
  pass(ids, 0)
  redis.call('HSET', state, progress, ARGV[at])
  redis.pcall('PUBLISH', ARGV[3], group)
end
return at - 4
`,
);
