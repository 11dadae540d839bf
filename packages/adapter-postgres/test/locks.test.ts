import { startPgBouncer, startProxy } from "@hey-pubsub/tools";
import { afterAll, expect, onTestFinished, test } from "vitest";
import {
  changed,
  collect,
  connect,
  count,
  expectNames,
  open,
  poolOf,
  recordGroup,
  serverForFile,
} from "./database.js";

const server = await serverForFile();
const bouncer = await startPgBouncer(server.url);
afterAll(() => bouncer.stop());
const pooled = (url) => changed(url, { port: new URL(bouncer.url).port });
const impatient = { limits: { maxSilence: 600, publishTimeout: 50_000 } };

/** A database with a group, and the means to lock a table and to see who waits for it. */
async function database() {
  const url = await server.createDatabase();
  const first = open({ url }).hey;
  await recordGroup(first, "**", "mailer");
  await first.close();
  const [locker, admin] = [await connect(url), await connect(url)];
  const waiting = "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  return {
    url,
    admin,
    lock: (table) => locker.query(`BEGIN; LOCK hey_pubsub.${table}`),
    unlock: () => locker.query("COMMIT"),
    waiters: async () => (await admin.query(`SELECT pid FROM ${waiting}`)).rows.map(({ pid }) => pid),
  };
}

test.each([
  ["a URL", (url) => ({ url })],
  ["a pool", (url) => ({ pool: poolOf(url) })],
  ["a pool with query_timeout", (url) => ({ pool: poolOf(url, { query_timeout: 300 }) })],
  ["PgBouncer", (url) => ({ url: pooled(url), listenUrl: url })],
])("by %s, sends that a lock holds up do not pile up, and do not all land afterwards", async (_, way) => {
  const { url, admin, lock, unlock, waiters } = await database();
  const { hey } = open(way(url), impatient);
  await hey.publish("before");
  await lock("deliveries");
  const published = hey.publish("during");
  const seen = new Set();
  // Each connection has a send and perhaps a trim.
  await expect
    .poll(async () => (await waiters()).reduce((all, pid) => all.add(pid), seen).size)
    .toBeGreaterThan(5);
  await expect.poll(async () => (await waiters()).length).toBe(1);
  await unlock();
  await published;
  // One may be given up on in the very moment in which it gets the lock.
  expect(await count(admin, "hey_pubsub.deliveries WHERE event LIKE '%during%'")).toBeLessThanOrEqual(2);
});

test("close ends the statements of the bus, and none of the application's on the same pool", async () => {
  const { url, lock, unlock, waiters } = await database();
  const pool = poolOf(url);
  const { hey } = open({ pool });
  await Promise.all([hey.publish("before"), hey.groups.list()]);
  await hey.flush();
  await lock("deliveries");
  const own = pool.query("SELECT count(*) FROM hey_pubsub.deliveries");
  await expect.poll(waiters).toHaveLength(1);
  const application = await waiters();
  hey.publish("abandoned");
  await expect.poll(waiters).toHaveLength(2);
  await hey.close({ timeout: 0 });
  await expect.poll(waiters).toEqual(application);
  await unlock();
  expect((await own).rows).toEqual([{ count: "1" }]);
});

test("a statement on the listening connection is ended too", async () => {
  const { url, lock, waiters } = await database();
  const { hey } = open({ url });
  const client = await connect(url);
  await hey.groups.list();
  await lock("groups");
  await client.query("BEGIN");
  hey.publish("a", {}, { transaction: client }).catch(() => {});
  await expect.poll(waiters).toHaveLength(1);
  await hey.close({ timeout: 0 });
  await expect.poll(waiters).toEqual([]);
});

test("a statement is ended where listenUrl names another role", async () => {
  const { url, admin, lock, waiters } = await database();
  await admin.query("CREATE ROLE listener LOGIN PASSWORD 'pw'");
  const { hey } = open({ url, listenUrl: changed(url, { username: "listener", password: "pw" }) });
  await lock("deliveries");
  hey.publish("a");
  await expect.poll(waiters).toHaveLength(1);
  await hey.close({ timeout: 0 });
  await expect.poll(waiters).toEqual([]);
});

test("a statement behind a network that has gone silent is ended by the next connection", async () => {
  const { url, lock, unlock, waiters } = await database();
  const proxy = await startProxy(url);
  onTestFinished(() => proxy.stop());
  const { hey } = open({ url: proxy.url }, { limits: { maxSilence: 2000, publishTimeout: 50_000 } });
  await lock("deliveries");
  const published = hey.publish("a");
  await expect.poll(waiters).toHaveLength(1);
  const [stranded] = await waiters();
  proxy.freeze();
  proxy.restore();
  await expect.poll(waiters).not.toContain(stranded);
  await unlock();
  await published;
});

test("a group starts from the history during a vacuum of it, and makes no publisher wait", async () => {
  const { url, lock } = await database();
  const { hey } = open({ url }, { retain: {} });
  await hey.publish("retained");
  await lock("history IN SHARE UPDATE EXCLUSIVE MODE");
  const business = await connect(url);
  await business.query("BEGIN");
  await hey.publish("open", {}, { transaction: business });
  const joining = collect(open({ url }).hey, "**", { group: "audit", from: "start" });

  const hasty = await connect(`${url}?lock_timeout=1`);
  await expect.poll(() => count(hasty, "hey_pubsub.groups")).toBe(2);
  await hasty.query("BEGIN");
  await hey.publish("hasty", {}, { transaction: hasty });
  await hasty.query("COMMIT");
  await business.query("COMMIT");
  await expectNames(await joining, ["retained", "open", "hasty"]);
});
