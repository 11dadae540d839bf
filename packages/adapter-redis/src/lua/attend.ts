import { MEMBER_FIELD } from "../names.js";
import { CLOCK, EVEN_IF_FULL, GROUP_KEYS, type Script, script } from "./script.js";

/**
 * Notes a presence, as "expiry text", and answers the texts of those in force.
 *
 * ARGV: group; then member, text and duration, or nothing.
 */
export const ATTEND: Script = script(
  GROUP_KEYS,
  CLOCK,
  `
local now = milliseconds()
if ARGV[2] and redis.call('HEXISTS', registry, 'group:' .. group) == 1 then
  ${EVEN_IF_FULL}
  redis.call('HSET', state, '${MEMBER_FIELD}' .. ARGV[2], whole(now + ARGV[4]) .. ' ' .. ARGV[3])
end
local texts = {}
for _, field in ipairs(redis.call('HKEYS', state)) do
  if string.sub(field, 1, ${MEMBER_FIELD.length}) == '${MEMBER_FIELD}' then
    local expiry, text = string.match(redis.call('HGET', state, field), '^(%d+) (.*)')
    -- A server that takes no writes can still be asked who is there.
    if tonumber(expiry) > now then texts[#texts + 1] = text else redis.pcall('HDEL', state, field) end
  end
end
return texts
`,
);
