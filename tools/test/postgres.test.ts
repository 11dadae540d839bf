import { dumpAndRestore, type PostgresServer, startPgBouncer, startPostgres } from "@hey-pubsub/tools";
import { Client } from "pg";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

async function query(connectionString, sql, ssl = undefined) {
  const client = new Client({ connectionString, ssl });
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

let postgres: PostgresServer;
beforeAll(async () => {
  postgres = await startPostgres({ settings: { cluster_name: "it's ours" } });
});
afterAll(() => postgres.stop());

test("Postgres is durable, speaks UTF8 and takes settings", async () => {
  const sql = "SELECT current_setting(unnest(ARRAY['fsync', 'server_encoding', 'cluster_name'])) AS value";
  expect((await query(postgres.url, sql)).map((row) => row.value)).toEqual(["on", "UTF8", "it's ours"]);
});

test("a crash keeps what was committed and empties unlogged tables", async () => {
  const url = await postgres.createDatabase();
  await query(url, "CREATE TABLE kept AS SELECT 1 AS n; CREATE UNLOGGED TABLE lost AS SELECT 2 AS n");
  await postgres.crash();
  await expect(query(url, "SELECT 1")).rejects.toThrow(/ECONNREFUSED/);
  await postgres.start();
  expect(await query(url, "TABLE kept UNION TABLE lost")).toEqual([{ n: 1 }]);
});

test("PgBouncer serves two open clients from one backend", async () => {
  const bouncer = await startPgBouncer(await postgres.createDatabase());
  onTestFinished(bouncer.stop);
  const first = new Client(bouncer.url);
  await first.connect();
  onTestFinished(() => first.end());
  const { rows } = await first.query("SELECT pg_backend_pid()");
  expect(await query(bouncer.url, "SELECT pg_backend_pid()")).toEqual(rows);
});

test("Postgres with TLS refuses plain connections", async () => {
  const secure = await startPostgres({ tls: true });
  onTestFinished(secure.stop);
  const url = await secure.createDatabase();
  expect(await query(url, "SHOW ssl", { ca: secure.ca })).toEqual([{ ssl: "on" }]);
  await expect(query(url, "SHOW ssl")).rejects.toThrow(/pg_hba/);
});

// The long limit leaves time to fetch Postgres on a fresh machine.
test("a dump carries a database's rows to another", { timeout: 300_000 }, async () => {
  const dumpable = await startPostgres({ dumpable: true });
  onTestFinished(dumpable.stop);
  await query(dumpable.url, "CREATE TABLE carried AS SELECT 1 AS n");
  const copy = await dumpable.createDatabase();
  await dumpAndRestore(dumpable.url, copy);
  expect(await query(copy, "TABLE carried")).toEqual([{ n: 1 }]);
});

test("a standby follows its primary, lags on request, and is promoted without what it missed", async () => {
  const primary = await startPostgres();
  onTestFinished(primary.stop);
  const standby = await primary.startStandby();
  onTestFinished(standby.stop);
  const url = await primary.createDatabase();
  await query(url, "CREATE TABLE numbers AS SELECT 1 AS n");
  await standby.lag();
  await query(url, "INSERT INTO numbers VALUES (2)");
  await standby.catchUp();
  await expect(query(standby.urlOf(url), "INSERT INTO numbers VALUES (0)")).rejects.toThrow(/read-only/);

  await standby.lag();
  await query(url, "INSERT INTO numbers VALUES (3)");
  await standby.promote();
  await query(standby.urlOf(url), "INSERT INTO numbers VALUES (4)");
  expect(await query(standby.urlOf(url), "TABLE numbers")).toEqual([{ n: 1 }, { n: 2 }, { n: 4 }]);
});
