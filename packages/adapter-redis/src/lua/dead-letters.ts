import { CLOCK, drainingScript, GROUP_KEYS, type Script } from "./script.js";
import { APPEND } from "./streams.js";

/** Moves dead letters to the queue. ARGV: group, wake channel, a step's worth of ids. */
export const REVIVE: Script = drainingScript(
  GROUP_KEYS,
  CLOCK,
  APPEND,
  `
local texts = {}
for index = 3, #ARGV do
  local entry = redis.call('XRANGE', dead, ARGV[index], ARGV[index])[1]
  if entry then texts[#texts + 1] = entry[2][2] end
end
if #texts == 0 then return false end
-- In this order, a script that fails halfway loses none.
append(events, state, counts_in(state), 'event', texts, 1, #texts)
redis.call('XDEL', dead, unpack(ARGV, 3))
redis.pcall('PUBLISH', ARGV[2], group)
return false
`,
);

/** Removes dead letters. ARGV: group, a step's worth of ids. */
export const DISCARD: Script = drainingScript(GROUP_KEYS, "return redis.call('XDEL', dead, unpack(ARGV, 2))");
