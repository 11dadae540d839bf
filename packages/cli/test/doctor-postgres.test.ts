import { startPostgres } from "@hey-pubsub/tools";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { jsonLines, run } from "./command.js";

/** Its queue of notifications holds 80 MB. */
const server = await startPostgres({ settings: { fsync: false, max_notify_queue_pages: 10_000 } });
afterAll(() => server.stop());

async function connect(url) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  onTestFinished(() => void client.connection.stream.destroy());
  const { rows } = await client.query("SELECT pg_backend_pid() AS pid");
  return { client, pid: rows[0].pid };
}

async function doctor(url, name) {
  const { stdout } = await run(["doctor", "--json", "-u", url]);
  const { level, message } = jsonLines(stdout).find(({ check }) => check === name);
  return `${level}: ${message}`;
}

async function createRole(client, url, name) {
  await client.query(`CREATE ROLE ${name} LOGIN PASSWORD 'pw'`);
  return url.replace(/\/\/.*@/, `//${name}:pw@`);
}

const notify = (client, megabytes) =>
  client.query("SELECT pg_notify('busy', repeat('x', 7990) || n) FROM generate_series(1, $1) n", [
    megabytes * 125,
  ]);

test("a frozen listener is named while the queue has room, and the advice cures it", async () => {
  const { client } = await connect(server.url);
  const frozen = await connect(`${server.url}?application_name=sleeper`);
  await frozen.client.query("LISTEN busy");
  frozen.client.connection.stream.pause();
  await notify(client, 20);

  const told = await doctor(server.url, "server");
  expect(told).toMatch(/^warning: .*stopped reading: backend/);
  expect(told).toContain(`backend ${frozen.pid} (postgres on postgres, sleeper, 127.0.0.1)`);
  const toStranger = await doctor(await createRole(client, server.url, "stranger"), "server");
  expect(toStranger).toMatch(new RegExp(`^warning: .*first: backend ${frozen.pid} .*pg_read_all_stats`));

  await client.query(told.slice(told.indexOf("SELECT")));
  await expect.poll(() => doctor(server.url, "server")).toMatch(/^ok/);
});

test("a listener that stays in a transaction is named, as a problem once the queue is half full", async () => {
  const { client } = await connect(server.url);
  const stuck = await connect(server.url);
  await stuck.client.query("LISTEN other");
  await stuck.client.query("BEGIN");
  await notify(client, 45);
  expect(await doctor(server.url, "server")).toMatch(
    new RegExp(`^problem: .* 5\\d% full.*first: backend ${stuck.pid} `),
  );
});

test("a role that may not notify is given the grant that cures it", async () => {
  const url = await server.createDatabase();
  const { client } = await connect(url);
  await client.query("REVOKE EXECUTE ON FUNCTION pg_notify FROM PUBLIC");
  const asMute = await createRole(client, url, "mute");
  const told = await doctor(asMute, "rights");
  expect(told).toMatch(/^problem: mute may not notify/);
  await client.query(told.slice(told.indexOf("GRANT")));
  expect(await doctor(asMute, "round trip")).toMatch(/^ok/);
});
