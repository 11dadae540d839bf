import { stretch } from "./in-order.js";

const after = (table: string, seq: string): string =>
  stretch(`hey_pubsub.${table} WHERE bus = $1 AND group_name = $2 AND seq > ${seq}::bigint`, "$5");

/** $1 bus, $2 group, $3 and $4 after which event and which dead letter, $5 how many of each to count. */
export const COUNT: string = `
SELECT * FROM (
  SELECT count(*)::text AS events, count(*) FILTER (WHERE member IS NOT NULL AND due_at > now())::text AS running,
    coalesce(max(seq), $3)::text AS "lastEvent"
  FROM ${after("deliveries", "$3")}
) queue, (
  SELECT count(*)::text AS dead, coalesce(max(seq), $4)::text AS "lastLetter" FROM ${after("dead_letters", "$4")}
) letters`;
