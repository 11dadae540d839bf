import { passing } from "./in-order.js";
import { AMONG_KEYS, KEY } from "./keys.js";
import { dueIn } from "./lanes.js";
import { FORMAT_IS_KNOWN } from "./schema.js";
import { IS_READ_COMMITTED } from "./session.js";

const DONE = `DELETE FROM hey_pubsub.deliveries WHERE ${AMONG_KEYS} AND ${FORMAT_IS_KNOWN} AND ${IS_READ_COMMITTED}`;

/** As `AMONG_KEYS`, for the events that are done. */
export const FINISH: string = `WITH done AS (${DONE}) SELECT WHERE ${IS_READ_COMMITTED}`;

function settle(alsoSelect: string): string {
  return `
WITH done AS (${DONE}),
outcomes AS (
  SELECT * FROM json_to_recordset($8::json)
    AS outcome (key text, state text, attempts integer, delay float8, lane bigint, error text)
), held AS MATERIALIZED (
  SELECT outcomes.*, found.* FROM outcomes, LATERAL (
    SELECT ctid AS place, seq AS number FROM hey_pubsub.deliveries
    WHERE bus = $1 AND group_name = $2 AND seq = split_part(key, '@', 1)::bigint
      AND ${passing(`${KEY} = key`)} AND member = $7 AND ${FORMAT_IS_KNOWN} AND ${IS_READ_COMMITTED} FOR UPDATE
  ) found
), postponed AS (
  UPDATE hey_pubsub.deliveries SET attempts = held.attempts, member = CASE WHEN state = 'held' THEN $7 END,
    due_at = coalesce(${dueIn("lane")}, now() + delay * interval '1 ms')
  FROM held WHERE ctid = place AND ctid = ANY (ARRAY(SELECT place FROM held WHERE state <> 'dead'))
), died AS (
  DELETE FROM hey_pubsub.deliveries WHERE ctid = ANY (ARRAY(SELECT place FROM held WHERE state = 'dead')) RETURNING seq, event
), buried AS (
  INSERT INTO hey_pubsub.dead_letters (bus, group_name, event, attempts, error)
  SELECT $1, $2, event, attempts, error FROM died JOIN held ON number = seq ORDER BY seq
)
SELECT (SELECT string_agg(key, ' ') FROM held) AS settled, (
  SELECT string_agg(key, ' ') FROM outcomes, LATERAL (
    SELECT FROM hey_pubsub.deliveries
    WHERE bus = $1 AND group_name = $2 AND seq = split_part(key, '@', 1)::bigint AND ${passing(`${KEY} = key`)} LIMIT 1
  ) found WHERE (SELECT count(*) FROM held) < (SELECT count(*) FROM outcomes)
) AS present${alsoSelect} WHERE ${IS_READ_COMMITTED}`;
}

/** As `FINISH`, and $7 member, $8 the other outcomes as JSON. It gives the keys of those that the member held and, if that is not all, of those that were `present`. */
export const SETTLE: string = settle("");

/** As `SETTLE`, and $9 the wake channel. */
export const SETTLE_AND_WAKE: string = settle(", pg_notify($9, $2)::text");
