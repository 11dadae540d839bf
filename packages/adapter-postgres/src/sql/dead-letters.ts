import { AMONG_KEYS } from "./keys.js";

/** As `AMONG_KEYS`. */
export const DISCARD: string = `DELETE FROM hey_pubsub.dead_letters WHERE ${AMONG_KEYS}`;

/** As `DISCARD`, and $7 the wake channel. */
export const REVIVE: string = `
WITH gone AS (${DISCARD} RETURNING seq, event),
  revived AS (INSERT INTO hey_pubsub.deliveries (bus, group_name, event) SELECT $1, $2, event FROM gone ORDER BY seq)
SELECT pg_notify($7, $2)::text`;
