import { type Script, STEP_BYTES, STEP_ENTRIES, script } from "./script.js";
import { ID_AT, READ } from "./streams.js";

/** Answers a step's worth of a stream's entries. ARGV: where to start. */
export const READ_PAGE: Script = script(
  READ,
  `
local page = {}
read(KEYS[3], ARGV[1], '+', ${STEP_ENTRIES}, ${STEP_BYTES}, function(entry) page[#page + 1] = entry end)
return page
`,
);

/**
 * Answers the registry's version, and the texts of a stream's entries, with nil for one that is gone.
 * It stops early if they are large. ARGV: ids.
 */
export const READ_TEXTS: Script = script(`
local texts, bytes = {}, ${STEP_BYTES}
for index, id in ipairs(ARGV) do
  local entry = redis.call('XRANGE', KEYS[3], id, id)[1]
  texts[index] = entry and entry[2][2] or false
  if entry then bytes = bytes - #entry[2][2] end
  if bytes <= 0 then break end
end
return { redis.call('HGET', registry, 'version') or '', texts }
`);

/** Answers the id that was last written to the history, or nil if that entry is not there. */
export const READ_HISTORY_END: Script = script(
  ID_AT,
  `
local id = id_at(tonumber(redis.call('HGET', KEYS[4], 'last') or 0))
return redis.call('XRANGE', KEYS[3], id, id)[1] and id or false
`,
);
