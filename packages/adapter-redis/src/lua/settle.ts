import { CLOCK, drainingScript, GROUP_KEYS, type Script } from "./script.js";
import { REMOVE } from "./streams.js";

/**
 * Records outcomes, and answers the ids of those that it ignored: the taken, and the gone. If the registry has another version,
 * the ids may name other events by now: then it records nothing, and answers nil.
 *
 * `claims` holds "attempts member" for a leased event, and "attempts" for a delayed one.
 *
 * ARGV: group, member, version, wake channel, the number of events that are done, their ids; then for
 * each other outcome: id, state, attempts, and the error, the delay or the lane's negative score.
 */
export const SETTLE: Script = drainingScript(
  GROUP_KEYS,
  CLOCK,
  REMOVE,
  `
if (redis.call('HGET', registry, 'version') or '') ~= ARGV[3] then return false end
local member, done_end = ARGV[2], 5 + ARGV[5]
for first = 6, done_end, 2000 do remove(unpack(ARGV, first, math.min(first + 1999, done_end))) end
if done_end == #ARGV then return { {}, {} } end

local now, taken, gone, has_lanes = milliseconds(), {}, {}, false
for at = done_end + 1, #ARGV, 4 do
  local id, outcome, attempts, detail = ARGV[at], ARGV[at + 1], ARGV[at + 2], ARGV[at + 3]
  if string.match(redis.call('HGET', claims, id) or '', ' (.*)') ~= member then
    table.insert(redis.call('XRANGE', events, id, id)[1] and taken or gone, id)
  elseif outcome == 'dead' then
    local entry = redis.call('XRANGE', events, id, id)[1]
    if entry then
      redis.call('XADD', dead, '*', 'event', entry[2][2], 'attempts', attempts, 'error', detail)
    else
      gone[#gone + 1] = id
    end
    remove(id)
  else
    local is_lane = tonumber(detail) < 0
    local score = is_lane and detail or whole(now + detail)
    has_lanes = has_lanes or is_lane
    if outcome == 'held' then
      redis.call('ZADD', leased, score, id)
      redis.call('HSET', claims, id, attempts .. ' ' .. member)
    else
      -- Events that are given back share a score, and so keep their order.
      redis.call('ZADD', delayed, detail == '0' and 0 or score, id)
      redis.call('ZREM', leased, id)
      redis.call('HSET', claims, id, attempts)
    end
  end
end
if has_lanes then redis.pcall('PUBLISH', ARGV[4], group) end
return { taken, gone }
`,
);
