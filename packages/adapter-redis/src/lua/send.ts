import { FORMAT } from "../names.js";
import { CLOCK, liveScript, type Script, script } from "./script.js";
import { APPEND } from "./streams.js";

const CHECK_VERSION = `
if (redis.call('HGET', registry, 'version') or '') ~= ARGV[1] then return redis.call('HGETALL', registry) end
`;

/** A script that fails halfway is not undone, so a refusal has to come first. */
function checkChannels(first: string, last: string): string {
  return `
for index = ${first}, ${last}, 2 do
  if redis.acl_check_cmd and not redis.acl_check_cmd('PUBLISH', ARGV[index], '') then return redis.error_reply('NOPERM to publish on ' .. ARGV[index]) end
end
`;
}

/**
 * Publishes a batch that stores nothing, and answers as `SEND` does, or 1 if it was published on a master
 * that takes no writes.
 *
 * ARGV: version, then each frame's channel and text.
 */
export const SEND_LIVE: Script = liveScript(
  CHECK_VERSION,
  `if #ARGV > 3 then ${checkChannels("2", "#ARGV")} end
-- A replica would take the frames and pass them to no other server. It refuses this write of nothing.
-- So does a master that cannot save or has too few replicas, which is no reason to hold live events back.
local written = redis.pcall('HDEL', registry, '')
local refusal = type(written) == 'table' and written.err or ''
if string.find(refusal, 'READONLY') then return redis.error_reply(string.match(refusal, 'READONLY.*')) end
for index = 2, #ARGV, 2 do redis.call('PUBLISH', ARGV[index], ARGV[index + 1]) end
return (string.find(refusal, 'MISCONF') or string.find(refusal, 'NOREPLICAS')) and 1 or false
`,
);

/**
 * Stores and publishes a batch, and answers nil. If the registry has another version it does
 * neither, and answers the registry's hash.
 *
 * ARGV: version, number of frames, each frame's channel and text, the wake channel; then for each pair
 * of further KEYS: the group ("" for the history), the number of events, and the events.
 */
export const SEND: Script = script(
  CHECK_VERSION,
  "local wake = 3 + 2 * ARGV[2]",
  checkChannels("3", "wake"),
  CLOCK,
  APPEND,
  `
-- These reads fail on a key of another type. So does the first write, which needs no such check.
local counts = {}
for key = 3, #KEYS, 2 do
  counts[key] = counts_in(KEYS[key + 1])
  if key > 3 then redis.call('XLEN', KEYS[key]) end
end

local function publish()
  for index = 3, wake - 1, 2 do redis.call('PUBLISH', ARGV[index], ARGV[index + 1]) end
end
if not redis.acl_check_cmd then
  -- Redis 6.2 cannot be asked about a channel. So the frames go first, after a write that a full server refuses.
  format = redis.call('SET', KEYS[1], '${FORMAT}')
  publish()
elseif not redis.acl_check_cmd('HSET', KEYS[4], '', '') then
  return redis.error_reply('NOPERM to run HSET')
end

local at = wake + 1
for key = 3, #KEYS, 2 do
  local group, last = ARGV[at], at + 1 + ARGV[at + 1]
  append(KEYS[key], KEYS[key + 1], counts[key], 'event', ARGV, at + 2, last)
  if group ~= '' then redis.pcall('PUBLISH', ARGV[wake], group) end
  at = last + 1
end
if redis.acl_check_cmd then publish() end
return false
`,
);
