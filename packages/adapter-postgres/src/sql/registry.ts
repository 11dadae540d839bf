import { DELETED, groupNote, IS_OF_GROUP, LINEAGE, noteValue, put } from "./notes.js";
import { STORED_FORMAT } from "./schema.js";
import { IS_WRITABLE } from "./session.js";

/** Tells one database from all others, and needs no right to read. */
export const IDENTITY = "current_database() || ' ' || extract(epoch FROM pg_postmaster_start_time())";

export const FIND_TABLES: string = `SELECT to_regclass('hey_pubsub.format')::text AS found, ${IDENTITY} AS identity WHERE ${IS_WRITABLE}`;

export const READ_FORMAT: string = `SELECT ${STORED_FORMAT}::text AS format`;

/** $1 bus. */
export const READ_REGISTRY: string = `${READ_FORMAT}, ${IDENTITY} AS identity,
  (SELECT version FROM hey_pubsub.buses WHERE bus = $1) AS version,
  (SELECT version FROM hey_pubsub.buses WHERE bus = ${LINEAGE}) AS lineage,
  (SELECT json_agg(json_build_object('name', name, 'definition', definition))::text FROM hey_pubsub.groups WHERE bus = $1) AS groups
WHERE ${IS_WRITABLE}`;

/** $1 bus, $2 group. */
export const IS_RECORDED = "EXISTS (SELECT FROM hey_pubsub.groups WHERE bus = $1 AND name = $2)";

// Every statement here locks the group's row, then the bus's, then notes, as format 1 has always done.
// A WITH query that nothing reads runs after the main one.

const WRITE_GROUP = `INSERT INTO hey_pubsub.groups AS old (bus, name, definition) VALUES ($1, $2, $3)
  ON CONFLICT (bus, name) DO UPDATE SET definition = excluded.definition`;

const FORGET_NAMESAKE = `DELETE FROM hey_pubsub.buses
  WHERE (bus = ${DELETED} OR ${IS_OF_GROUP}) AND EXISTS (SELECT FROM written WHERE is_new)`;

/** $1 bus, $2 group, $3 definition, $4 a new version, $5 whether a new group is to start from the history. */
export const REGISTER: string = `
WITH written AS (${WRITE_GROUP} WHERE old.definition <> excluded.definition RETURNING xmax = 0 AS is_new),
  forgotten AS (${FORGET_NAMESAKE} AND NOT ($5 AND bus = ${groupNote("start")})),
  starting AS (${put(groupNote("start"), noteValue("''"), "FROM written WHERE is_new AND $5")})
${put("$1", "$4", "FROM written")}`;

/**
 * $1 bus, $2 group, $3 definition, $4 a new version, $5 the version to replace, $6 lineage.
 * If it gives no row, it must be rolled back.
 */
export const AMEND: string = `
WITH written AS (${WRITE_GROUP} RETURNING xmax = 0 AS is_new),
  begun AS (
    INSERT INTO hey_pubsub.buses (bus, version) SELECT $1, $4 FROM written WHERE $5 = '' ON CONFLICT DO NOTHING RETURNING 1
  ),
  replaced AS (
    UPDATE hey_pubsub.buses SET version = $4 WHERE bus = $1 AND version = $5 AND EXISTS (TABLE written) RETURNING 1
  ),
  amended AS (TABLE begun UNION ALL TABLE replaced),
  forgotten AS (${FORGET_NAMESAKE} AND EXISTS (TABLE amended)),
  noted AS (${put(LINEAGE, "$6", "FROM amended")})
SELECT FROM amended`;

/** $1 bus, $2 group, $3 a new version. The bus's row stays: without it, publishers would take the group for lost. */
export const UNREGISTER: string = `
WITH gone AS (DELETE FROM hey_pubsub.groups WHERE bus = $1 AND name = $2 RETURNING 1),
  forgotten AS (DELETE FROM hey_pubsub.buses WHERE ${IS_OF_GROUP}),
  noted AS (${put(DELETED, noteValue("''"), "FROM gone")})
UPDATE hey_pubsub.buses SET version = $3 WHERE bus = $1 AND EXISTS (TABLE gone)`;
