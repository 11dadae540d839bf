import { among, passing } from "./in-order.js";
import { KEY } from "./keys.js";
import { dueIn } from "./lanes.js";
import { FORMAT_IS_KNOWN } from "./schema.js";
import { IS_FIT } from "./session.js";

/** $1 bus, $2 group, $3 and $4 the `keyValues`. */
export const AMONG_KEYS: string = `bus = $1 AND group_name = $2 AND ${among("$3::bigint[]")}
  AND ${passing(`${KEY} = ANY ($4::text[])`)}`;

const DONE = `DELETE FROM hey_pubsub.deliveries WHERE ${AMONG_KEYS} AND ${FORMAT_IS_KNOWN} AND ${IS_FIT}`;

/** As `AMONG_KEYS`, for the events that are done. */
export const FINISH: string = `WITH done AS (${DONE}) SELECT WHERE ${IS_FIT}`;

function settle(alsoSelect: string): string {
  return `
WITH done AS (${DONE}),
outcomes AS (
  SELECT * FROM json_to_recordset($6::json)
    AS outcome (key text, state text, attempts integer, delay float8, lane bigint, error text)
), held AS MATERIALIZED (
  SELECT outcomes.*, found.* FROM outcomes, LATERAL (
    SELECT ctid AS place, seq AS number FROM hey_pubsub.deliveries
    WHERE bus = $1 AND group_name = $2 AND seq = split_part(key, '@', 1)::bigint
      AND ${passing(`${KEY} = key`)} AND member = $5 AND ${FORMAT_IS_KNOWN} AND ${IS_FIT} FOR UPDATE
  ) found
), postponed AS (
  UPDATE hey_pubsub.deliveries SET attempts = held.attempts, member = CASE WHEN state = 'held' THEN $5 END,
    due_at = coalesce(${dueIn("lane")}, now() + delay * interval '1 ms')
  FROM held WHERE ctid = place AND ctid = ANY (ARRAY(SELECT place FROM held WHERE state <> 'dead'))
), died AS (
  DELETE FROM hey_pubsub.deliveries WHERE ctid = ANY (ARRAY(SELECT place FROM held WHERE state = 'dead')) RETURNING seq, event
), buried AS (
  INSERT INTO hey_pubsub.dead_letters (bus, group_name, event, attempts, error)
  SELECT $1, $2, event, attempts, error FROM died JOIN held ON number = seq ORDER BY seq
)
SELECT (SELECT string_agg(key, ' ') FROM held) AS settled${alsoSelect} WHERE ${IS_FIT}`;
}

/** As `FINISH`, and $5 member, $6 the other outcomes as JSON. It gives the keys of those that the member held. */
export const SETTLE: string = settle("");

/** As `SETTLE`, and $7 the wake channel. */
export const SETTLE_AND_WAKE: string = settle(", pg_notify($7, $2)::text");
