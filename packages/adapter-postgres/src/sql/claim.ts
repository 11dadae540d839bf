import { endOf, passing } from "./in-order.js";
import { KEY } from "./keys.js";
import { dueIn, LANE } from "./lanes.js";
import { FORMAT, STORED_FORMAT } from "./schema.js";
import { IS_READ_COMMITTED } from "./session.js";

/**
 * Leases a group's oldest due rows. It has no cursor, so a transaction that commits late is not
 * passed over. It gives a row for each event, whose marks are the attempts, then "b" if backfilled, "o" if
 * orphaned, and "l" with the lane if in one. The last row has the registry's version as its text, and as
 * marks the format and the count of removed events. If the group is unknown there is no row at all.
 *
 * A limit that the planner cannot see makes it walk the index, and rows are then found by their address.
 * It takes each such limit to leave a tenth. With only one, a backlog of a million has it compile every claim.
 */
function claim(isDue: string, range = ""): string {
  return `
WITH known AS (
  SELECT ${STORED_FORMAT} AS format, removed FROM hey_pubsub.groups WHERE bus = $1 AND name = $2 AND ${IS_READ_COMMITTED}
), due AS (
  SELECT ctid, seq, octet_length(event) AS size,
    concat(CASE WHEN member IS NOT NULL THEN 'o' END, 'l' || (${LANE})::text) AS found
  FROM (
    SELECT ctid, * FROM hey_pubsub.deliveries
    WHERE bus = $1 AND group_name = $2${range} AND ${passing(isDue)} AND (SELECT format FROM known) = ${FORMAT}
    ORDER BY seq LIMIT (SELECT $4::integer) FOR UPDATE SKIP LOCKED
  ) locked LIMIT (SELECT $4::integer)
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
)
SELECT key, text, marks FROM (
  SELECT NULL AS seq, NULL AS key, (SELECT version FROM hey_pubsub.buses WHERE bus = $1) AS text,
    concat(format, ' ', removed) AS marks
  FROM known UNION ALL TABLE claimed
) answer ORDER BY seq`;
}

/** $1 bus, $2 group, $3 member, $4 count, $5 bytes, $6 lease. */
export const CLAIM: string = claim("due_at <= now()");

const isOutside = (lanes: string): string =>
  `due_at <> ALL (ARRAY(SELECT ${dueIn("lane")} FROM unnest(${lanes}::bigint[]) lane))`;

/** As `CLAIM`, and $7 the lanes to skip, $8 the seq at which to begin. */
export const CLAIM_SKIPPING: string = claim(
  `due_at <= now() AND ${isOutside("$7")}`,
  " AND seq >= (SELECT $8::bigint)",
);

const FROM_START = "hey_pubsub.deliveries WHERE bus = $1 AND group_name = $2 AND seq >= (SELECT $4::bigint)";

/** $1 bus, $2 group, $3 lanes, $4 a seq. Gives the first from there on that is in none of them and waits for no retry, or else the last. */
export const FIND_START: string = `SELECT coalesce(
  ${endOf(`${FROM_START} AND ${passing(`(member IS NOT NULL OR due_at <= now()) AND ${isOutside("$3")}`)}`, "ASC")},
  ${endOf(FROM_START, "DESC")}, $4
)::text AS start`;

/** $1 bus, $2 group. Gives the count of removed events to one member alone. */
export const TAKE_REMOVED = `
UPDATE hey_pubsub.groups SET removed = 0
FROM (SELECT removed AS count FROM hey_pubsub.groups WHERE bus = $1 AND name = $2 FOR UPDATE SKIP LOCKED) old
WHERE bus = $1 AND name = $2 RETURNING count::text`;
