import { CLOCK, drainingScript, GROUP_KEYS, type Script } from "./script.js";
import { READ } from "./streams.js";

/**
 * Leases events, in this order:
 *
 * 1. Those whose lease ran out.
 * 2. Those in lanes, those given back and those backfilled, oldest first, but copies before
 *    all others, as their ids are younger than they are. A lane is a negative score,
 *    which a release without lanes takes for a time that has passed. The others have the score 0.
 * 3. Those whose retry is due.
 * 4. Those that a backfill has overtaken, which have the score 1.
 * 5. Those after the cursor.
 *
 * Redis's consumer groups cannot hold an entry back until a time, which a retry needs, so the cursor
 * and the leases are kept here.
 *
 * Answers nil for an unknown group. Otherwise: the registry's version, the number of events removed
 * unhandled, 1 if it stopped early because it met ids whose events are gone, a flat list of id and text,
 * and the index in it and the marks of each event that is not plain and new. The marks are the attempts,
 * then "o" if orphaned, the lane's score, and "b" if backfilled.
 *
 * ARGV: group, member, count, bytes, lease, how many due ids to look at, and the lanes to skip.
 */
export const CLAIM: Script = drainingScript(
  GROUP_KEYS,
  CLOCK,
  READ,
  `
local recorded = redis.call('HMGET', registry, 'group:' .. group, 'version')
if not recorded[1] then return false end
local member, left, bytes, window = ARGV[2], tonumber(ARGV[3]), tonumber(ARGV[4]), ARGV[6]
local now = milliseconds()
local expiry = whole(now + ARGV[5])

local counters = redis.call('HMGET', state, 'cursor', 'size', 'removed')
local cursor, size, removed = counters[1] or '0-0', tonumber(counters[2] or 0), tonumber(counters[3] or 0)
local length = redis.call('XLEN', events)

local answer, marked, leases, holders, resumed = {}, {}, {}, {}, {}
local at, first_holder, met_gone = 0, '0 ' .. member, false
local function take(entry, marks, holder)
  local id, fields = entry[1], entry[2]
  leases[at + 1], leases[at + 2] = expiry, id
  holders[at + 1], holders[at + 2] = id, holder or first_holder
  answer[at + 1], answer[at + 2] = id, fields[2]
  if fields[1] == 'backfill' then marks = (marks or '0') .. 'b' end
  if marks then marked[#marked + 1] = { at, marks } end
  at, left, bytes = at + 2, left - 1, bytes - #fields[2]
end
local function has_room() return left > 0 and bytes > 0 end

local function take_id(id, set, mark)
  local entry = redis.call('XRANGE', events, id, id)[1]
  if entry then
    local attempts = string.match(redis.call('HGET', claims, id) or '0', '^%d+')
    take(entry, attempts .. mark, attempts .. ' ' .. member)
    if set == delayed then resumed[#resumed + 1] = id end
  else
    redis.call('ZREM', set, id)
    redis.call('HDEL', claims, id)
    met_gone = true
  end
end

local function scored(set, min, max) return redis.call('ZRANGE', set, min, max, 'BYSCORE', 'LIMIT', 0, window) end

local function take_scored(set, min, max, mark)
  if met_gone or not has_room() then return end
  for _, id in ipairs(scored(set, min, max)) do
    if has_room() then take_id(id, set, mark) end
  end
end

local function lowest(set, min)
  return redis.call('ZRANGE', set, min, whole(now), 'BYSCORE', 'LIMIT', 0, 1, 'WITHSCORES')[2]
end

-- Each score is the lowest that is due in its set, if there is one.
local function take_lanes(leased_score, delayed_score)
  if met_gone or not has_room() then return end
  local skipped, lanes, ids, places = {}, {}, {}, {}
  for index = 7, #ARGV do skipped[-ARGV[index]] = true end
  local function gather(set, score, mark)
    while score and tonumber(score) <= 0 do
      if not skipped[tonumber(score)] then
        lanes[#lanes + 1] = { set, score == '0' and mark or mark .. whole(score), ids = scored(set, score, score) }
      end
      score = lowest(set, '(' .. score)
    end
  end
  gather(leased, leased_score, 'o')
  gather(delayed, delayed_score, '')
  for _, lane in ipairs(lanes) do
    local head = #lanes > 1 and redis.call('XRANGE', events, lane.ids[1], lane.ids[1])[1]
    local rank = head and head[2][1] == 'backfill' and 'a' or 'b'
    for _, id in ipairs(lane.ids) do
      ids[#ids + 1] = rank .. id
      places[id] = lane
    end
  end
  table.sort(ids)
  for index = 1, math.min(#ids, tonumber(window)) do
    local id = string.sub(ids[index], 2)
    if has_room() then take_id(id, unpack(places[id])) end
  end
end

if redis.call('EXISTS', leased, delayed) == 0 then
  -- Whatever is behind the cursor is in one of the two sets. If they were evicted, this finds it again.
  cursor = '0-0'
else
  local leased_score, delayed_score = lowest(leased, '-inf'), lowest(delayed, '-inf')
  if leased_score then take_scored(leased, '(0', whole(now), 'o') end
  if leased_score or delayed_score then take_lanes(leased_score, delayed_score) end
  if delayed_score then
    take_scored(delayed, '(1', whole(now), '')
    take_scored(delayed, 1, 1, '')
  end
end

local first_new = at
if not met_gone then read(events, '(' .. cursor, '+', left, bytes, take) end

-- The leases come first, so that a script that fails halfway strands nothing. unpack is limited by Lua's stack.
for first = 1, #leases, 2000 do
  local last = math.min(first + 1999, #leases)
  redis.call('ZADD', leased, unpack(leases, first, last))
  redis.call('HSET', claims, unpack(holders, first, last))
end
for first = 1, #resumed, 2000 do
  redis.call('ZREM', delayed, unpack(resumed, first, math.min(first + 1999, #resumed)))
end
if at > first_new then redis.call('HSET', state, 'cursor', answer[at - 1]) end
if removed > 0 or size ~= length then
  removed = removed + math.max(size - length, 0)
  redis.call('HSET', state, 'size', length, 'removed', 0)
end
return { recorded[2] or '', removed, met_gone and has_room() and 1 or 0, answer, marked }
`,
);
