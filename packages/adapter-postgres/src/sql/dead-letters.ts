import { AMONG_KEYS } from "./settle.js";

/** As `AMONG_KEYS`. */
export const DISCARD: string = `DELETE FROM hey_pubsub.dead_letters WHERE ${AMONG_KEYS}`;

/** As `DISCARD`, and $5 the wake channel. */
export const REVIVE: string = `
WITH gone AS (${DISCARD} RETURNING seq, event),
  revived AS (INSERT INTO hey_pubsub.deliveries (bus, group_name, event) SELECT $1, $2, event FROM gone ORDER BY seq)
SELECT pg_notify($5, $2)::text`;
