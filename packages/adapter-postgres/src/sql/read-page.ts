import { stretch } from "./in-order.js";
import { KEY } from "./keys.js";

/** Of the thousand rows after the `seq` $2, those that pass the filter, or fewer if they are large. */
function page(rows: string, columns: string, filter = "true"): string {
  return `
SELECT event AS text, ${columns} FROM (
  SELECT *, sum(octet_length(event)) OVER (ORDER BY seq) - octet_length(event) AS before
  FROM ${stretch(`hey_pubsub.${rows} AND seq > $2::bigint`, "1000")} WHERE ${filter}
) sized WHERE before < 4194304 ORDER BY seq`;
}

/** $1 bus, $2 after, $3 group. */
export const READ_DEAD_LETTERS: string = page(
  "dead_letters WHERE bus = $1 AND group_name = $3",
  `${KEY} AS key, attempts::text, error, floor(extract(epoch FROM stored_at) * 1000)::text AS time`,
);

/** $1 bus, $2 after, $3 group. */
export const READ_QUEUE: string = page("deliveries WHERE bus = $1 AND group_name = $3", "seq::text AS key");

const IS_SINCE = "stored_at >= to_timestamp($3::float8 / 1000)";

/** $1 bus, $2 after, $3 since. */
export const READ_HISTORY: string = page("history WHERE bus = $1", "seq::text AS key", IS_SINCE);

/** As `READ_HISTORY`, and $4 how many rows to look at. It gives where the first since then follows, and the last. */
export const SEEK_HISTORY: string = `
SELECT (min(seq) FILTER (WHERE ${IS_SINCE}) - 1)::text AS found, max(seq)::text AS last
FROM ${stretch("hey_pubsub.history WHERE bus = $1 AND seq > $2::bigint", "$4")}`;
