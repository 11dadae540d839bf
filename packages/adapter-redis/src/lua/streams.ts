import { FORMAT } from "../names.js";

/**
 * An id is its microsecond, as "milliseconds-1xxx": such ids keep rising when a stream is deleted and
 * made again, and sort as text, which is how a sorted set breaks ties.
 */
export const ID_AT = `
local function id_at(stamp) return string.format('%d-%d', math.floor(stamp / 1000), 1000 + stamp % 1000) end
`;

/**
 * Needs `CLOCK`, and gives the last entry's microsecond. `counts` are the stream's `last` and `size`. The
 * size is what should be in the stream, so that a claim can tell when something else has removed entries.
 */
export const APPEND: string = `${ID_AT}
local function counts_in(counters) return redis.call('HMGET', counters, 'last', 'size') end
local function append(stream, counters, counts, field, texts, first, last)
  local stamp = math.max(microseconds(), tonumber(counts[1] or 0))
  local size = whole((counts[2] or 0) + last - first + 1)
  if not format then format = redis.call('SET', KEYS[1], '${FORMAT}') end
  for index = first, last do
    stamp = stamp + 1
    redis.call('XADD', stream, id_at(stamp), field, texts[index])
  end
  redis.call('HSET', counters, 'last', whole(stamp), 'size', size)
  return stamp
end
`;

/**
 * `read` visits entries up to a count and about a size, and gives whether there may be more. An entry's
 * size is known only once it has been read, so it asks for a few at a time, and for fewer after a large one.
 */
export const READ = `
local function read(stream, start, stop, count, bytes, visit)
  local wanted, largest = 4, 1
  while count > 0 and bytes > 0 do
    if wanted > count then wanted = count end
    local entries = redis.call('XRANGE', stream, start, stop, 'COUNT', wanted)
    for index = 1, #entries do
      if bytes <= 0 then return true end
      local entry = entries[index]
      local size = #entry[2][2]
      if size > largest then largest = size end
      bytes = bytes - size
      visit(entry)
    end
    if #entries < wanted then return false end
    start, count, wanted = '(' .. entries[wanted][1], count - wanted, math.min(math.ceil(bytes / largest), 32)
  end
  return true
end
local function read_ids(stream, start, stop, count, bytes)
  local ids = {}
  return ids, read(stream, start, stop, count, bytes, function(entry) ids[#ids + 1] = entry[1] end)
end
`;

/** Needs `GROUP_KEYS`. Removes events with their leases and retries, and gives how many there were. */
export const REMOVE = `
local function remove(...)
  local count = redis.call('XDEL', events, ...)
  if count > 0 then redis.call('HINCRBY', state, 'size', -count) end
  if redis.call('ZREM', leased, ...) < select('#', ...) then redis.call('ZREM', delayed, ...) end
  redis.call('HDEL', claims, ...)
  return count
end
`;
