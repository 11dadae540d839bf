import { startPgBouncer } from "@hey-pubsub/tools";
import { afterAll, expect, test, vi } from "vitest";
import {
  changed,
  collect,
  connect,
  count,
  open,
  openStorage,
  poolOf,
  recordGroup,
  serverForFile,
} from "./database.js";

const server = await serverForFile({ settings: { deadlock_timeout: "50ms" } });
const bouncer = await startPgBouncer(server.url);
afterAll(() => bouncer.stop());

async function databaseAt(level) {
  const url = await server.createDatabase();
  const name = new URL(url).pathname.slice(1);
  await (await connect(server.url)).query(
    `ALTER DATABASE ${name} SET default_transaction_isolation = '${level}'`,
  );
  return url;
}

const strictPool = (url) =>
  poolOf(url, { onConnect: (client) => client.query("SET default_transaction_isolation = serializable") });

test.each([
  ["the database", "serializable", (url) => ({ url })],
  [
    "the database, behind PgBouncer",
    "serializable",
    (url) => ({ url: changed(url, { port: new URL(bouncer.url).port }) }),
  ],
  ["a pool's hook", "read committed", (url) => ({ pool: strictPool(url) })],
])(
  "where serializable is set by %s, members and publishers take no predicate lock",
  async (_, level, way) => {
    const url = await databaseAt(level);
    const client = await connect(url);
    // While it is open, the predicate locks of all that overlap with it are kept.
    await client.query("BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT pg_current_xact_id()");
    const { hey } = open(way(url), { retain: {} });
    let handled = 0;
    const handler = () => (++handled === 1 ? Promise.reject(new Error("once")) : undefined);
    await hey.subscribe("a", handler, { group: "mailer", from: "start", backoff: 0 });
    await hey.publish("a");
    await hey.publish("a", {}, { transaction: client });
    await expect.poll(() => handled).toBe(2);
    await expect.poll(() => hey.groups.list()).toMatchObject([{ lag: 0, running: 0 }]);
    // The open transaction's snapshot is older than the tables, so another client looks.
    const locks =
      "pg_locks JOIN pg_class ON oid = relation WHERE mode = 'SIReadLock' AND relname ~ 'deliveries|history|dead'";
    expect(
      await count(
        await connect(url),
        `${locks} AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
      ),
    ).toBe(0);
    await client.query("COMMIT");
    await expect.poll(() => handled).toBe(3);
  },
);

test("a member does not abort a serializable transaction that publishes", async () => {
  const url = await databaseAt("serializable");
  const { hey } = open({ url });
  const handled = await collect(hey, "**", { group: "mailer" });
  const [business, other] = [await connect(url), await connect(url)];
  await other.query("CREATE TABLE prices AS SELECT 1 AS price");
  await business.query("BEGIN; TABLE prices");
  await other.query("UPDATE prices SET price = 2");
  await hey.publish("outside");
  await expect.poll(() => handled.length).toBe(1);
  await hey.publish("inside", {}, { transaction: business });
  expect((await business.query("COMMIT")).command).toBe("COMMIT");
  await expect.poll(() => handled.length).toBe(2);
});

test.each(["repeatable read", "serializable"])(
  "at %s, a group that starts from the history amid publishes gets each event",
  async (level) => {
    const url = await databaseAt(level);
    const publisher = open({ url }, { retain: {} }).hey;
    const sent = [(await publisher.publish("a")).id];
    let isJoining = true;
    const publishing = (async () => {
      while (isJoining) sent.push((await publisher.publish("a")).id);
    })();
    const { hey } = open({ url });
    const lists = [];
    for (const group of ["one", "two", "three"])
      lists.push(await collect(hey, "a", { group, from: "start" }));
    isJoining = false;
    await publishing;
    for (const events of lists) await expect.poll(() => events.map(({ id }) => id)).toEqual(sent);
  },
);

test("at read committed a send, a claim and a settle are one statement each, and no setting stays behind", async () => {
  const pool = poolOf(await server.createDatabase(), { max: 1 });
  const settings = async () =>
    (await pool.query("SELECT name FROM pg_settings WHERE source = 'session'")).rows;
  const { connection, storage, record, claim } = await openStorage({ pool });
  await record("mailer");
  const { version } = await storage.registry();
  const client = await pool.connect();
  const query = vi.spyOn(client, "query");
  client.release();
  await connection.send({
    frames: [{ text: "{}" }],
    version,
    kept: new Map([["mailer", ["{}"]]]),
    retained: [],
  });
  const [{ key }] = await claim("mailer");
  await storage.settle("mailer", "me", [{ key, state: "done" }]);
  expect(query).toHaveBeenCalledTimes(3);
  expect(await settings()).toEqual([]);
});

const ways = [
  ["publish", (hey, transaction) => hey.publish("a", {}, { transaction })],
  ["hold", (hey, transaction) => hey.hold(() => hey.publish("a"), { transaction })],
];

test.each(ways)(
  "a serialization failure in the caller's transaction keeps its code through %s",
  async (_, use) => {
    const url = await server.createDatabase();
    const { hey } = open({ url });
    await recordGroup(hey, "a", "mailer");
    const [business, other] = [await connect(url), await connect(url)];
    await other.query("CREATE TABLE prices AS SELECT 1 AS price");
    await business.query("BEGIN ISOLATION LEVEL SERIALIZABLE; TABLE prices");
    await other.query(
      "BEGIN ISOLATION LEVEL SERIALIZABLE; TABLE hey_pubsub.deliveries; UPDATE prices SET price = 2; COMMIT",
    );
    await expect(use(hey, business)).rejects.toMatchObject({
      name: "HeyError",
      code: "40001",
      cause: { code: "40001" },
    });
  },
);

test.each(ways)(
  "a deadlock keeps its code through %s, also where a query builder wraps it",
  async (_, use) => {
    const url = await server.createDatabase();
    const { hey } = open({ url });
    await recordGroup(hey, "a", "mailer");
    const [business, other] = [await connect(url), await connect(url)];
    await business.query("BEGIN; SELECT pg_advisory_xact_lock(1)");
    await other.query("SET deadlock_timeout = '1min'; BEGIN; LOCK hey_pubsub.deliveries IN SHARE MODE");
    const waiting = other.query("SELECT pg_advisory_xact_lock(1); COMMIT");
    await expect.poll(() => count(business, "pg_locks WHERE NOT granted")).toBe(1);
    const wrapping = {
      query: (text, values) =>
        business.query(text, values).catch((cause) => Promise.reject(new Error("Failed", { cause }))),
    };
    await expect(use(hey, wrapping)).rejects.toMatchObject({ code: "40P01" });
    await waiting;
  },
);
