import { endOf, stretch } from "./in-order.js";
import { CAN_RUN_OUT, DELETED, DELETED_NAME, HAS_RUN_OUT, IS_DELETION, removeNotes } from "./notes.js";
import { IS_RECORDED } from "./registry.js";
import { IS_WRITABLE } from "./session.js";

const TABLES = ["deliveries", "dead_letters"];

/**
 * For each table: $1 bus, $2 group, $3 after which seq, $4 how many rows to delete. It gives the `last` of them.
 * It sees the group's record and its rows as of one moment, so it never takes those of a later namesake.
 */
export const PURGES: readonly string[] = TABLES.map((table) => {
  const rows = `hey_pubsub.${table} WHERE bus = $1 AND group_name = $2`;
  return `
WITH passed AS (SELECT max(seq) FROM ${stretch(`${rows} AND seq > $3::bigint`, "$4")} WHERE NOT ${IS_RECORDED}),
  gone AS (DELETE FROM ${rows} AND seq BETWEEN (SELECT $3 + 1) AND (TABLE passed))
SELECT max::text AS last FROM passed`;
});

/** $1 bus, $2 group. */
export const WAS_DELETED: string = `SELECT (SELECT 'yes' FROM hey_pubsub.buses WHERE bus = ${DELETED}) AS deleted WHERE ${IS_WRITABLE}`;

const anyRow = (table: string): string =>
  endOf(`hey_pubsub.${table} WHERE bus = $1 AND group_name = name`, "DESC");

/** $1 bus. The deleted groups of which something is left. */
export const FIND_REMAINS: string = `
SELECT name FROM (SELECT ${DELETED_NAME} AS name FROM hey_pubsub.buses WHERE ${IS_DELETION} OFFSET 0) deleted
WHERE coalesce(${TABLES.map(anyRow).join(", ")}) IS NOT NULL`;

/** $1 bus. */
export const REMOVE_OLD_NOTES: string = removeNotes(`${CAN_RUN_OUT} AND ${HAS_RUN_OUT}`);
