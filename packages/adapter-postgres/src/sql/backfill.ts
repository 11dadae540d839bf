import { among, endOf } from "./in-order.js";
import { COPY_OFFSET } from "./keys.js";
import { groupNote, NOTE_TEXT, noteValue, put } from "./notes.js";
import { IS_RECORDED } from "./registry.js";
import { IS_WRITABLE } from "./session.js";

/**
 * The transactions that have a writer's lock on the history, or are on their way to one. A send locks
 * `deliveries` first. It reads the registry's version only once it has all its locks.
 */
export const FIND_WRITERS: string = `
SELECT string_agg(virtualtransaction, ' ') AS writers FROM pg_locks
WHERE mode = 'RowExclusiveLock' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
  AND (relation = to_regclass('hey_pubsub.history') OR relation = to_regclass('hey_pubsub.deliveries') AND NOT granted)
HAVING ${IS_WRITABLE}`;

/** $1 bus. */
export const HISTORY_END: string = `SELECT ${endOf("hey_pubsub.history WHERE bus = $1", "DESC")}::text AS key`;

/** $1 bus. Copies then take turns, and the registry stays as it is. Publishers only read this row. */
export const HOLD_VERSION = "SELECT version FROM hey_pubsub.buses WHERE bus = $1 FOR UPDATE";

const REACHED = groupNote("copy", "$3::text");

/** $1 bus, $2 group, $3 the copy's name, $4 to $6 the `seqValues`. A note says how far it has come, as its rows go once handled. */
export const COPY: string = `
WITH wanted AS (
  SELECT seq, event FROM hey_pubsub.history WHERE bus = $1 AND ${among("$4", "$5", "$6")} AND ${IS_RECORDED}
    AND seq > coalesce((SELECT ${NOTE_TEXT}::bigint FROM hey_pubsub.buses WHERE bus = ${REACHED}), 0)
), noted AS (${put(REACHED, noteValue("max(seq)::text"), "FROM wanted HAVING count(*) > 0")})
INSERT INTO hey_pubsub.deliveries (seq, bus, group_name, event, backfilled) OVERRIDING SYSTEM VALUE
SELECT seq - ${COPY_OFFSET}, $1, $2, event, true FROM wanted ORDER BY seq ON CONFLICT DO NOTHING`;

/** $1 bus, $2 group. It gives a row while the copy that `REGISTER` has promised is not complete. */
export const IS_STARTING: string = `SELECT FROM hey_pubsub.buses WHERE bus = ${groupNote("start")}`;
export const END_START: string = `DELETE FROM hey_pubsub.buses WHERE bus = ${groupNote("start")}`;
