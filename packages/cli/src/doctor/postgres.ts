import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import type { Target } from "../bus/address.js";
import { CONNECT_TIMEOUT } from "../bus/bus.js";
import { type Finding, finding } from "./finding.js";

interface Facts {
  version: string;
  role: string;
  isStandby: boolean;
  mayNotify: boolean;
  queueUsage: number;
  unsafeSettings: string[];
  mayCreate: boolean;
  hasTables: boolean;
  deniedTables: string[];
}

/** Reads the catalogues only, which need no right on the schema. */
const FACTS = `
WITH space AS (SELECT oid FROM pg_namespace WHERE nspname = 'hey_pubsub'),
tables AS (SELECT oid, relname, relnamespace FROM pg_class WHERE relnamespace IN (TABLE space) AND relkind = 'r')
SELECT
  split_part(current_setting('server_version'), ' ', 1) AS version,
  quote_ident(current_user) AS role,
  pg_is_in_recovery() AS "isStandby",
  has_function_privilege('pg_notify(text, text)', 'EXECUTE') AS "mayNotify",
  pg_notification_queue_usage() AS "queueUsage",
  ARRAY(SELECT name FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit') AND setting = 'off')
    AS "unsafeSettings",
  coalesce(
    (SELECT has_schema_privilege(oid, 'CREATE') FROM space),
    has_database_privilege(current_database(), 'CREATE')
  ) AS "mayCreate",
  EXISTS (TABLE tables) AS "hasTables",
  ARRAY(
    SELECT DISTINCT relname::text FROM tables, unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) AS privilege
    WHERE (relname <> 'format' OR privilege = 'SELECT')
      AND NOT (has_schema_privilege(relnamespace, 'USAGE') AND has_table_privilege(oid, privilege))
    ORDER BY 1
  ) AS "deniedTables"`;

interface Backend {
  pid: number;
  transaction: string;
  description: string;
  /** Null where this role may not see what it does. */
  isBlocked: boolean | null;
}

/**
 * Postgres does not tell who listens. But a listener holds the queue of notifications back only while it is in
 * a transaction: its client's, or the one in which it sends notifications, to a client that may not be reading.
 */
const IN_TRANSACTION = `
SELECT pid, virtualxid AS transaction, CASE WHEN state IS NOT NULL THEN (state = 'idle' AND wait_event = 'ClientWrite') IS TRUE END AS "isBlocked",
  concat_ws(', ', usename || ' on ' || datname, nullif(application_name, ''), host(client_addr)) AS description
FROM pg_stat_activity JOIN pg_locks USING (pid)
WHERE locktype = 'virtualxid' AND mode = 'ExclusiveLock' AND usename IS NOT NULL AND pid <> pg_backend_pid()
ORDER BY xact_start, age(backend_xmin) DESC NULLS LAST`;

/** Of 8 GB by default, which no listener that keeps up comes near. */
const FILLING = 0.01;
const NEARLY_FULL = 0.5;
const SECOND_LOOK = 500;

export async function checkPostgres({ driverUrl }: Target): Promise<Finding[]> {
  const client = new pg.Client({
    connectionString: driverUrl.href,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    query_timeout: CONNECT_TIMEOUT,
  });
  // Each error also rejects the call that it concerns.
  client.on("error", () => {});
  await client.connect();
  try {
    const [facts] = (await client.query<Facts>(FACTS)).rows;
    if (!facts) return [];
    const suspects = await findSuspects(client, facts.queueUsage);
    return [checkRights(facts), checkServer(facts, suspects), checkPersistence(facts)];
  } finally {
    await client.end();
  }
}

/** The backends that may be holding the queue back. One that is only busy has moved on by the second look. */
async function findSuspects(client: pg.Client, queueUsage: number): Promise<Backend[]> {
  const look = async (): Promise<Backend[]> =>
    (await client.query<Backend>(IN_TRANSACTION)).rows.filter(
      ({ isBlocked }) => isBlocked || queueUsage >= FILLING,
    );
  const before = (await look()).map(({ transaction }) => transaction);
  if (before.length === 0) return [];
  await sleep(SECOND_LOOK);
  return (await look()).filter(({ transaction }) => before.includes(transaction));
}

function checkRights({ role, mayNotify, mayCreate, hasTables, deniedTables }: Facts): Finding {
  if (!mayNotify) {
    const message = `${role} may not notify, so it cannot publish or subscribe. Have a superuser run: GRANT EXECUTE ON FUNCTION pg_notify(text, text) TO ${role};`;
    return finding("rights", "problem", message);
  }
  const grant = `GRANT USAGE ON SCHEMA hey_pubsub TO ${role}; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA hey_pubsub TO ${role};`;
  if (deniedTables.length > 0) {
    const message = `${role} lacks rights on ${deniedTables.join(", ")}, so it cannot use groups or publish to them. Have the owner run: ${grant}`;
    return finding("rights", "problem", message);
  }
  if (hasTables) return finding("rights", "ok", `${role} may use the tables for groups and history.`);
  if (mayCreate)
    return finding("rights", "ok", `${role} may create the tables, once a group or retain needs them.`);
  const message = `${role} may not create the tables that groups and history need; live events need none. Have the owner run the adapter's schemaSql, then: ${grant}`;
  return finding("rights", "warning", message);
}

function checkServer({ version, isStandby, queueUsage }: Facts, suspects: Backend[]): Finding {
  if (isStandby) {
    return finding(
      "server",
      "problem",
      "This is a standby, which cannot notify. Point the URL at the primary.",
    );
  }
  if (queueUsage < FILLING && suspects.length === 0) return finding("server", "ok", `Postgres ${version}.`);
  const message = `The queue of notifications is ${Math.floor(queueUsage * 100)}% full, and every commit that notifies fails when it fills. ${blame(suspects)}`;
  return finding("server", queueUsage < NEARLY_FULL ? "warning" : "problem", message);
}

function blame(suspects: Backend[]): string {
  const name = ({ pid, description }: Backend): string => `backend ${pid} (${description})`;
  const blocked = suspects.filter(({ isBlocked }) => isBlocked);
  if (blocked.length > 0) {
    const cure = blocked.map(({ pid }) => `pg_terminate_backend(${pid})`).join(", ");
    return `A listener has stopped reading: ${blocked.map(name).join(", ")}. Restart its process, or run: SELECT ${cure};`;
  }
  if (suspects.length === 0) return "No backend holds it back now.";
  const hint = suspects.some(({ isBlocked }) => isBlocked === null)
    ? " A role with pg_read_all_stats is told more."
    : "";
  return `A listener has stopped reading, or stays in a transaction. The likeliest first: ${suspects.slice(0, 5).map(name).join(", ")}.${hint}`;
}

function checkPersistence({ unsafeSettings }: Facts): Finding {
  return unsafeSettings.length > 0
    ? finding(
        "persistence",
        "warning",
        `With ${unsafeSettings.join(" and ")} off, a crash can lose stored events.`,
      )
    : finding("persistence", "ok", "Commits are flushed to disk: stored events outlive a crash.");
}
