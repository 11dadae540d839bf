import { expect, test } from "vitest";
import {
  collect,
  connect,
  count,
  expectNames,
  open,
  openStorage,
  recordGroup,
  serverForFile,
  textsOf,
} from "./database.js";

const server = await serverForFile();
const DAY = 24 * 3600 * 1000;

const fill = (rows, age = "0") => `
  INSERT INTO hey_pubsub.deliveries (bus, group_name, event, stored_at) SELECT 'hey', 'mailer', n, now() - interval '${age}' FROM generate_series(1, ${rows}) n;
  INSERT INTO hey_pubsub.dead_letters (bus, group_name, event, attempts, error, stored_at) SELECT 'hey', 'mailer', n, 1, '{}', now() - interval '${age}' FROM generate_series(1, ${rows}) n;
  INSERT INTO hey_pubsub.history (bus, event, stored_at) SELECT 'hey', n, now() - interval '${age}' FROM generate_series(1, ${rows}) n`;

async function database() {
  const url = await server.createDatabase();
  const opened = await openStorage({ url });
  await opened.record("mailer");
  return { url, client: await connect(url), ...opened };
}

/** Fails any statement that deletes more than 700 rows as statement_timeout does, however fast the machine is. */
const TIME_OUT = `
  CREATE FUNCTION time_out() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN IF (SELECT count(*) FROM gone) > 700 THEN RAISE query_canceled; END IF; RETURN NULL; END $$;
  ${["deliveries", "dead_letters", "history"]
    .map(
      (table) =>
        `CREATE TRIGGER time_out AFTER DELETE ON hey_pubsub.${table} REFERENCING OLD TABLE AS gone EXECUTE FUNCTION time_out()`,
    )
    .join(";")}`;

test("trimming and deleting finish, with exact counts, where a large statement would time out", async () => {
  const { client, storage } = await database();
  await client.query(`${fill(3000, "2 days")}; ${fill(22_000)}; ${TIME_OUT}`);
  expect(await storage.count("mailer")).toEqual({ lag: 25_000, running: 0, dead: 25_000 });

  expect(await storage.trim("mailer", { maxAge: DAY, maxEvents: 1e6 })).toBe(6000);
  expect(await storage.trim("mailer", { maxAge: DAY, maxEvents: 20_001 })).toBe(3998);
  const claim = await storage.claim("mailer", { member: "me", count: 1, bytes: 1, lease: 60_000 });
  expect(claim).toMatchObject({ removed: 9998, events: [{ text: "2000" }] });
  await storage.trimHistory({ maxAge: DAY, maxEvents: 20_000 });
  expect(await count(client, "hey_pubsub.history")).toBe(20_000);

  await storage.unregister("mailer");
  expect(await storage.count("mailer")).toEqual({ lag: 0, running: 0, dead: 0 });
});

test("the history since a time is found behind, and between, long runs of older events", async () => {
  const { client, storage } = await database();
  await client.query([fill(12_000, "2 days"), fill(2), fill(1500, "2 days"), fill(1)].join(";"));
  const since = Date.now() - DAY;
  const first = await storage.history(since);
  const second = await storage.history(since, first.at(-1).key);
  expect([first, second, await storage.history(since, second.at(-1).key)].map(textsOf)).toEqual([
    ["1", "2"],
    ["1"],
    [],
  ]);
});

test("fresh copies from the history do not keep the old events behind them from being trimmed", async () => {
  const { client, storage, claim } = await database();
  await client.query(`${fill(3, "2 days")}; ${fill(1)}; DELETE FROM hey_pubsub.dead_letters`);
  const keys = (await storage.history(0)).slice(1, 3).map(({ key }) => key);
  await storage.backfill((await storage.registry()).version, "mailer", { copy: 1, keys });
  expect(await storage.trim("mailer", { maxAge: DAY, maxEvents: 3 })).toBe(3);
  expect(await storage.trim("mailer", { maxAge: DAY, maxEvents: 2 })).toBe(1);
  expect(await claim("mailer")).toMatchObject([
    { text: "3", backfilled: true },
    { text: "1", backfilled: false },
  ]);
});

async function interruptDelete({ url, client }) {
  await client.query(fill(5000));
  await client.query("BEGIN; SELECT FROM hey_pubsub.deliveries WHERE event = '4000' FOR UPDATE");
  const { connection, storage } = await openStorage({ url });
  const deleting = storage.unregister("mailer");
  const waiting = () => count(client, "pg_locks WHERE NOT granted");
  await expect.poll(waiting).toBe(1);
  connection.close();
  await expect(deleting).rejects.toThrow();
  await expect.poll(waiting).toBe(0);
  await client.query("COMMIT");
  expect(await count(client, "hey_pubsub.deliveries")).toBe(3000);
}

test("a delete that was interrupted leaves nothing to a later group of that name", async () => {
  const opened = await database();
  await interruptDelete(opened);
  const { hey } = open({ url: opened.url });
  await recordGroup(hey, "a", "mailer");
  expect(await hey.groups.list()).toMatchObject([{ lag: 0, dead: 0 }]);
});

test("a delete that was interrupted is finished when any group is trimmed", async () => {
  const opened = await database();
  await interruptDelete(opened);
  await opened.record("other");
  await opened.storage.trim("other", { maxAge: DAY, maxEvents: 1 });
  expect(await opened.storage.count("mailer")).toEqual({ lag: 0, running: 0, dead: 0 });
});

test("an event that commits after its group was deleted does not reach a later group of that name", async () => {
  const url = await server.createDatabase();
  const { hey } = open({ url });
  await recordGroup(hey, "**", "mailer");
  const client = await connect(url);
  await client.query("BEGIN");
  await hey.publish("late", {}, { transaction: client });
  await hey.groups.delete("mailer");
  await client.query("COMMIT");
  const handled = await collect(hey, "**", { group: "mailer" });
  await hey.publish("next");
  await expectNames(handled, ["next"]);
});

test("a group whose record alone was lost keeps its events, even if a namesake was once deleted", async () => {
  const { client, storage, record, send, claim } = await database();
  await storage.unregister("mailer");
  await record("mailer");
  await send({ mailer: ["kept"] });
  await client.query("TRUNCATE hey_pubsub.groups");
  await record("mailer");
  expect(textsOf(await claim("mailer"))).toEqual(["kept"]);
});
