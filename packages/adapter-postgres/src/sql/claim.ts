import { passing } from "./in-order.js";
import { KEY } from "./keys.js";
import { dueIn, LANE } from "./lanes.js";
import { FORMAT, STORED_FORMAT } from "./schema.js";
import { IS_FIT } from "./session.js";

/**
 * Leases a group's oldest due rows. It has no cursor, so a transaction that commits late is not
 * passed over. It gives a row for each event, one row without an event if none is due, and no row if
 * the group is unknown. The first has a head: the format, the count of removed events and the version.
 * The marks are the attempts, then "b" if backfilled, "o" if orphaned, and "l" with the lane if in one.
 *
 * A limit that the planner cannot see makes it walk the index, and rows are then found by their address.
 */
function claim(isDue: string): string {
  return `
WITH known AS (
  SELECT ${STORED_FORMAT} AS format FROM hey_pubsub.groups WHERE bus = $1 AND name = $2 AND ${IS_FIT}
), due AS (
  SELECT ctid, seq, octet_length(event) AS size,
    concat(CASE WHEN member IS NOT NULL THEN 'o' END, 'l' || (${LANE})::text) AS found
  FROM hey_pubsub.deliveries
  WHERE bus = $1 AND group_name = $2 AND ${passing(isDue)} AND (TABLE known) = ${FORMAT}
  ORDER BY seq LIMIT (SELECT $4::integer) FOR UPDATE SKIP LOCKED
), claimed AS (
  UPDATE hey_pubsub.deliveries SET member = $3, due_at = now() + $6::float8 * interval '1 ms'
  WHERE ctid = ANY (ARRAY(
    SELECT ctid FROM (SELECT ctid, sum(size) OVER (ORDER BY seq) - size AS before FROM due) sized WHERE before < $5::bigint
  ))
  RETURNING seq, ${KEY} AS key, event, concat(
    attempts,
    CASE WHEN backfilled THEN 'b' END,
    (SELECT jsonb_object_agg(seq, found) FROM due WHERE found <> '') ->> seq::text
  ) AS marks
), told AS (
  UPDATE hey_pubsub.groups SET removed = 0
  FROM (
    SELECT removed AS count FROM hey_pubsub.groups WHERE bus = $1 AND name = $2 AND removed > 0 FOR UPDATE SKIP LOCKED
  ) old
  WHERE bus = $1 AND name = $2 AND (TABLE known) = ${FORMAT} RETURNING count
)
SELECT key, event AS text, marks, CASE WHEN seq IS NULL OR seq = (SELECT seq FROM due LIMIT 1) THEN
  concat(format, ' ', (TABLE told), ' ', (SELECT version FROM hey_pubsub.buses WHERE bus = $1))
END AS head
FROM known LEFT JOIN claimed ON true ORDER BY seq`;
}

/** $1 bus, $2 group, $3 member, $4 count, $5 bytes, $6 lease. */
export const CLAIM: string = claim("due_at <= now()");

/** As `CLAIM`, and $7 the lanes to skip. */
export const CLAIM_SKIPPING: string = claim(
  `due_at <= now() AND due_at <> ALL (ARRAY(SELECT ${dueIn("lane")} FROM unnest($7::bigint[]) lane))`,
);
