import { postgres } from "@hey-pubsub/adapter-postgres";
import { conformance } from "@hey-pubsub/core/conformance";
import { startProxy } from "@hey-pubsub/tools";
import pg from "pg";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { changed, collect, connect, count, expectNames, open, poolOf, serverForFile } from "./database.js";

const server = await serverForFile();

test("a caller's pool outlives the bus, with every client given back and one listener added", async () => {
  const pool = poolOf(await server.createDatabase());
  for (let round = 0; round < 3; round++) {
    const { hey } = open({ pool });
    const events = await collect(hey, "a", { group: "workers" });
    await hey.publish("a");
    await expectNames(events, ["a"]);
    await hey.close();
  }
  expect(pool.idleCount).toBe(pool.totalCount);
  expect(pool.listenerCount("error")).toBe(1);
  const client = await pool.connect();
  expect(client.listenerCount("error")).toBe(0);
  expect((await client.query("SELECT pg_listening_channels()")).rows).toEqual([]);
  client.release();
});

test("fifty subscriptions keep working on a pool of one client that is dropped when idle", async () => {
  const pool = poolOf(server.url, { max: 1, idleTimeoutMillis: 1 });
  const { hey, errors } = open({ pool });
  const lists = await Promise.all(Array.from({ length: 50 }, (_, i) => collect(hey, ["all", `own${i}`])));
  await hey.publish("all");
  await expect.poll(() => pool.totalCount).toBe(0);
  await Promise.all(lists.map((_, i) => hey.publish(`own${i}`)));
  for (const [i, events] of lists.entries()) await expectNames(events, ["all", `own${i}`]);
  expect(errors).toEqual([]);
});

test("a handler that holds the pool's only client for longer than its lease keeps the lease", async () => {
  const url = await server.createDatabase();
  const pool = poolOf(url, { max: 1 });
  const { hey, errors } = open({ pool });
  const admin = await connect(url);
  const leaseEnd = async () =>
    (await admin.query("SELECT due_at::text FROM hey_pubsub.deliveries")).rows[0].due_at;
  const ends = new Set();
  const handler = async () => {
    const client = await pool.connect();
    await expect
      .poll(async () => ends.add(await leaseEnd()).size)
      .toBeGreaterThan(5)
      .finally(() => client.release());
  };
  await hey.subscribe("job", handler, { group: "workers", lease: 3000, concurrency: 2 });
  await hey.publish("job");
  await expect.poll(() => count(admin, "hey_pubsub.deliveries")).toBe(0);
  expect(errors).toEqual([]);
});

test("a pool's password may be a function", async () => {
  const { hey } = open({ pool: poolOf(server.url, { password: async () => new URL(server.url).password }) });
  const events = await collect(hey, "a");
  await hey.publish("a");
  await expectNames(events, ["a"]);
});

test.each([
  ["a function", async () => new URL(server.url).password],
  ["text", new URL(server.url).password],
])("a listenUrl without a password takes the pool's, as %s", async (_, password) => {
  const { hey } = open({
    pool: poolOf(server.url, { password }),
    listenUrl: changed(server.url, { password: "" }),
  });
  const events = await collect(hey, "a");
  await hey.publish("a");
  await expectNames(events, ["a"]);
});

test("a pool's changed password is used for the next connection", async () => {
  const admin = await connect(server.url);
  await admin.query("CREATE ROLE rotating LOGIN PASSWORD 'first'");
  const pool = poolOf(server.url, { user: "rotating", password: "first" });
  const { hey, statuses } = open({ pool, bus: "rotating" });
  const events = await collect(hey, "a");
  pool.options.password = "second";
  await admin.query("ALTER ROLE rotating PASSWORD 'second'");
  await admin.query("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'rotating'");
  await expect.poll(() => statuses.at(-1).gap).toBeDefined();
  await hey.publish("a");
  await expectNames(events, ["a"]);
});

test("a client that was released inside a transaction is passed over, and its transaction is left alone", async () => {
  const pool = poolOf(await server.createDatabase(), { max: 2 });
  const { hey } = open({ pool });
  const events = await collect(hey, "**");
  await pool.query("BEGIN; CREATE TABLE forgotten ()");
  await hey.publish("sent");
  await expectNames(events, ["sent"]);

  const [forgetful, other] = [await pool.connect(), await pool.connect()];
  expect(forgetful.getTransactionStatus()).toBe("T");
  forgetful.release();
  await expect(hey.publish("refused")).rejects.toThrow(/only free client is inside a transaction/);
  other.release();
});

const onlyText = (oid) => (value) => (oid === pg.types.builtins.TEXT ? value : { parsed: oid });

test.each([
  ["parsers of its own for every type but text", { types: { getTypeParser: onlyText } }],
  ["binary results", { binary: true }],
  ["pipelining", { pipeline: true }],
  ["serializable transactions", { options: "-c default_transaction_isolation=serializable" }],
  ["odd session settings", { options: "-c search_path= -c DateStyle=German -c TimeZone=Asia/Kathmandu" }],
])("everything works on a pool with %s", async (bus, options) => {
  const pool = poolOf(server.url, options);
  const { hey } = open({ pool, bus }, { retain: {} });
  const first = await hey.publish("a", { text: "é🎉" });
  const attempts = [];
  const fail = (_, { attempt }) => Promise.reject(new Error(`attempt ${attempts.push(attempt)}`));
  await hey.subscribe("a", fail, { group: "failing", from: "start", retries: 1, backoff: 0 });
  await expect.poll(() => hey.groups.list()).toMatchObject([{ lag: 0, running: 0, dead: 1 }]);
  expect(attempts).toEqual([1, 2]);
  const [letter] = await hey.groups.deadLetters("failing");
  expect(letter).toMatchObject({ event: first, attempts: 2 });
  expect(Math.abs(Date.parse(letter.time) - Date.now())).toBeLessThan(60_000);
  expect(await hey.groups.discard("failing")).toBe(1);

  const client = await pool.connect();
  await client.query("BEGIN");
  const second = await hey.publish("b", {}, { transaction: client });
  await client.query("COMMIT");
  client.release();
  expect(await hey.history()).toEqual([first, second]);
});

test("a pool's idle client that the server ends does not crash the process", async () => {
  const pool = poolOf(server.url, { application_name: "doomed" });
  const { hey, statuses } = open({ pool });
  const events = await collect(hey, "**");
  await hey.publish("before");
  await expectNames(events, ["before"]);
  const admin = await connect(server.url);
  await admin.query(
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'doomed'",
  );
  await expect.poll(() => statuses.at(-1).gap).toBeDefined();
  await hey.publish("after");
  await expectNames(events, ["before", "after"]);
});

test.each([false, true])(
  "close cuts a borrowed client that gets no answer (pipeline: %s)",
  async (pipeline) => {
    const proxy = await startProxy(server.url);
    onTestFinished(() => proxy.stop());
    const pool = poolOf(proxy.url, { pipeline });
    const { hey } = open({ pool });
    await hey.publish("a");
    proxy.freeze();
    const unanswered = hey.publish("b");
    await expect.poll(() => pool.idleCount).toBe(0);
    await hey.close({ timeout: 10 });
    await expect(unanswered).rejects.toMatchObject({ code: "PUBLISH_UNCONFIRMED" });
    await expect.poll(() => proxy.connections).toBe(0);
  },
);

test("a pool that has been ended is named as the cause", async () => {
  const pool = poolOf(server.url);
  await pool.end();
  await expect(open({ pool }).hey.publish("a")).rejects.toThrow(/Close the bus before its pool/);
});

describe("the conformance suite on one shared pool", async () => {
  const pool = new pg.Pool({ connectionString: await server.createDatabase() });
  afterAll(() => pool.end());
  const cases = conformance({ adapter: (bus) => postgres({ pool, bus }) });
  for (const { name, run } of cases) {
    // Live cases log in by the dozen and send megabytes. At once they can starve a busy machine past a deadline.
    if (name.startsWith("live")) test(name, run);
    // Simulated faults never reach the pool.
    else if (!name.startsWith("simulated faults")) test.concurrent(name, run);
  }
});
