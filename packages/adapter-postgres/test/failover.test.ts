import { startPostgres, startProxy } from "@hey-pubsub/tools";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import {
  collect,
  connect,
  expectNames,
  open,
  openStorage,
  poolOf,
  recordGroup,
  textsOf,
} from "./database.js";

async function proxyTo(url) {
  const proxy = await startProxy(url);
  onTestFinished(() => proxy.stop());
  return proxy;
}

test("after a lagging standby is promoted, keys from the old primary name none of its events", async () => {
  const primary = await startPostgres({ settings: { fsync: false } });
  const standby = await primary.startStandby();
  onTestFinished(() => Promise.all([primary.stop(), standby.stop()]));
  async function fill({ storage, send, claim }, texts) {
    await send({ mailer: texts });
    const [letter, ...events] = await claim("mailer");
    await storage.settle("mailer", "me", [{ key: letter.key, state: "dead", attempts: 1, error: "{}" }]);
    return { events, letters: await storage.deadLetters("mailer") };
  }
  const old = await openStorage({ url: primary.url });
  await old.record("mailer");
  await standby.catchUp();
  await standby.lag();
  const lost = await fill(old, ["1", "2", "3", "4"]);
  await standby.promote();
  const promoted = await openStorage({ url: standby.urlOf(primary.url) });
  const { storage } = promoted;
  const { events } = await fill(promoted, ["5", "6", "7", "8"]);

  const [done, dead] = lost.events.map(({ key }) => key);
  const outcomes = [
    { key: done, state: "done" },
    { key: dead, state: "dead", attempts: 1, error: "{}" },
    { key: events[2].key, state: "done" },
  ];
  expect(await storage.settle("mailer", "me", outcomes)).toEqual({ taken: [], gone: [dead] });
  await storage.discard("mailer", [lost.letters[0].key]);
  await storage.revive("mailer", [lost.letters[0].key]);
  expect(await storage.count("mailer")).toEqual({ lag: 0, running: 2, dead: 1 });
  expect(textsOf(await storage.deadLetters("mailer"))).toEqual(["5"]);
});

describe("beside a standby", async () => {
  const primary = await startPostgres({ settings: { fsync: false } });
  const standby = await primary.startStandby();
  afterAll(() => Promise.all([primary.stop(), standby.stop()]));

  async function replicated() {
    const url = await primary.createDatabase();
    const { hey } = open({ url }, { retain: {} });
    await recordGroup(hey, "**", "mailer");
    await hey.publish("before");
    await standby.catchUp();
    return url;
  }

  test.each([
    ["read committed", {}],
    ["serializable", { options: "-c default_transaction_isolation=serializable" }],
  ])(
    "a pool at %s loses the clients that it opened to the standby, and the bus carries on",
    async (_, options) => {
      const url = await replicated();
      const proxy = await proxyTo(standby.urlOf(url));
      const pool = poolOf(proxy.url, { ...options, idleTimeoutMillis: 0 });
      for (const client of await Promise.all(Array.from({ length: 8 }, () => pool.connect())))
        client.release();
      const { hey } = open({ pool }, { limits: { publishTimeout: 50_000 } });
      const published = hey.publish("during");
      await expect.poll(() => hey.status.state).toBe("disconnected");
      proxy.redirect(url);
      await published;
      await expectNames(await collect(hey, "**", { group: "mailer" }), ["before", "during"]);
      const answers = await Promise.all(
        Array.from({ length: 8 }, () =>
          pool.query("SELECT FROM pg_sleep(0.01) WHERE NOT pg_is_in_recovery()"),
        ),
      );
      expect(answers.map(({ rowCount }) => rowCount)).toEqual(Array(8).fill(1));
    },
  );

  test("a publish in a transaction waits until the listening connection has left the standby", async () => {
    const url = await replicated();
    const proxy = await proxyTo(standby.urlOf(url));
    const { hey } = open({ url: proxy.url });
    await hey.groups.list();
    proxy.redirect(url);
    const client = await connect(url);
    await client.query("BEGIN");
    await hey.publish("inside", {}, { transaction: client });
    await client.query("COMMIT");
    await expectNames(await collect(hey, "**", { group: "mailer" }), ["before", "inside"]);
  });

  test("an instance that only reads may do so on the standby", async () => {
    const { hey } = open({ url: standby.urlOf(await replicated()) });
    await expectNames(await hey.history(), ["before"]);
    expect(await hey.groups.list()).toMatchObject([{ name: "mailer", lag: 1 }]);
  });
});

test("a subscriber and a publisher leave a primary that has been made read-only", async () => {
  const [demoted, successor] = await Promise.all([startPostgres(), startPostgres()]);
  onTestFinished(() => Promise.all([demoted.stop(), successor.stop()]));
  const admin = await connect(demoted.url);
  await (await connect(successor.url)).query(
    `ALTER ROLE postgres PASSWORD '${new URL(demoted.url).password}'`,
  );
  const proxy = await proxyTo(demoted.url);
  const subscriber = open({ url: proxy.url }, { limits: { maxSilence: 2000 } });
  const publisher = open({ url: proxy.url }, { limits: { maxSilence: 600_000 } }).hey;
  const events = await collect(subscriber.hey, "**");
  await publisher.publish("before");
  await expectNames(events, ["before"]);

  proxy.redirect(successor.url);
  await admin.query("ALTER SYSTEM SET default_transaction_read_only = on");
  await admin.query("SELECT pg_reload_conf()");
  await expect.poll(() => subscriber.statuses.at(-1).gap).toBeDefined();
  await publisher.publish("after");
  await expectNames(events, ["before", "after"]);
});
