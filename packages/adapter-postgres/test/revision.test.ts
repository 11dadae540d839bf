import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { changed, connect, count, openStorage, serverForFile, textsOf } from "./database.js";

const server = await serverForFile();
const mailer = { name: "mailer", definition: "{}" };
const keysOf = (events) => events.map(({ key }) => key);

async function database() {
  const url = await server.createDatabase();
  return { url, client: await connect(url), ...(await openStorage({ url })) };
}

/** The sample is what revision 1 wrote on top of the sample of format 1. It is never made again. */
test("a database in revision 1 is read whole, and carries on, for a role with no DDL right", async () => {
  const ownerUrl = await server.createDatabase();
  const owner = await connect(ownerUrl);
  for (const name of ["format-1.sql", "revision-1.sql"]) {
    await owner.query(await readFile(new URL(`samples/${name}`, import.meta.url), "utf8"));
  }
  await owner.query(`CREATE ROLE service LOGIN PASSWORD 'pw';
    GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA hey_pubsub TO service`);
  const url = changed(ownerUrl, { username: "service", password: "pw" });
  const { storage, claim } = await openStorage({ url, bus: "revised" });

  const { version, ...registry } = await storage.registry();
  expect(registry).toEqual({ groups: [mailer], lineage: "first second" });
  expect(await storage.attend("mailer")).toEqual(["still here"]);
  expect(await storage.backfill(version, "mailer", { copy: 7, keys: keysOf(await storage.history(0)) })).toBe(
    true,
  );
  expect(await claim("mailer", { skip: [5, 2 ** 52] })).toMatchObject([
    { text: '"copied"', backfilled: true },
    { text: '"not yet copied"', backfilled: true },
  ]);
  expect(await claim("mailer")).toMatchObject([
    { text: '"waiting"', lane: 5, orphaned: false },
    { text: '"held"', lane: 2 ** 52, orphaned: true, attempts: 2 },
  ]);
  expect(await storage.amend(version, { name: "deleted", definition: "{}" }, "third")).toBe(true);
  expect(await claim("deleted")).toEqual([]);
});

test("of amendments to one version exactly one succeeds, and the others leave no trace", async () => {
  const { storage } = await database();
  for (const round of [1, 2]) {
    const { version } = await storage.registry();
    const names = [1, 2, 3, 4].map((n) => `group ${round}.${n}`);
    const results = await Promise.all(
      names.map((name) => storage.amend(version, { name, definition: "{}" }, name)),
    );
    const winners = names.filter((_, index) => results[index]);
    const { groups, lineage } = await storage.registry();
    expect([winners, groups.length]).toEqual([[lineage], round]);
  }
});

test("presences that have run out or left, and all notes of a deleted group, leave the table", async () => {
  const { client, storage, record, send } = await database();
  const notes = () => count(client, "hey_pubsub.buses WHERE bus LIKE '%:group:%'");
  const attend = (member, duration, group = "mailer") =>
    storage.attend(group, { member, text: member, duration });
  await record("mailer");
  expect(await attend("stranger", 60_000, "mail")).toEqual([]);
  await attend("dead", 1);
  await attend("leaving", 60_000);
  await attend("leaving", 0);
  await expect.poll(() => attend("staying", 60_000)).toEqual(["staying"]);
  expect(await notes()).toBe(1);

  await send({}, ["1"]);
  await storage.backfill((await storage.registry()).version, "mailer", {
    copy: 1,
    keys: [await storage.historyEnd()],
  });
  expect(await notes()).toBe(2);
  await storage.unregister("mailer");
  expect(await notes()).toBe(0);
});

test("a copy is not made again after its events were handled, nor under an old version", async () => {
  const { storage, record, send, claim } = await database();
  await record("mailer");
  await send({}, ["1", "2"]);
  const { version } = await storage.registry();
  const keys = keysOf(await storage.history(0));
  expect(await storage.backfill("old", "mailer", { copy: 1, keys })).toBe(false);
  await storage.backfill(version, "mailer", { copy: 1, keys: keys.slice(0, 1) });
  await storage.settle("mailer", "me", [{ key: (await claim("mailer"))[0].key, state: "done" }]);
  await storage.backfill(version, "mailer", { copy: 1, keys });
  expect(textsOf(await claim("mailer"))).toEqual(["2"]);
});

test("settling into a lane wakes the members", async () => {
  const { storage, record, send, claim, woken } = await database();
  await record("mailer");
  await send({ mailer: ["1"] });
  const [{ key }] = await claim("mailer");
  await storage.watch();
  await storage.settle("mailer", "me", [{ key, state: "waiting", attempts: 0, delay: 60_000, lane: 1 }]);
  await expect.poll(() => woken).toEqual(["mailer"]);
});

test("a register whose copy of the history was interrupted finishes it when repeated, with no event twice", async () => {
  const { url, client, storage, send, claim } = await database();
  await send({}, ["old"]);
  await client.query("BEGIN; INSERT INTO hey_pubsub.history (bus, event) VALUES ('hey', 'open')");
  const interrupted = await openStorage({ url });
  const registering = interrupted.storage.register(mailer, 0);
  await expect.poll(async () => (await storage.registry()).groups).toEqual([mailer]);
  interrupted.connection.close();
  await expect(registering).rejects.toThrow();
  await send({ mailer: ["new"] }, ["new"]);
  await client.query("COMMIT");

  await storage.register(mailer, 0);
  expect(textsOf(await claim("mailer"))).toEqual(["old", "open", "new"]);
  await send({}, ["unwanted"]);
  await storage.register(mailer, 0);
  expect(await claim("mailer")).toEqual([]);
});

test("historyEnd waits for a send that a lock holds up, and not for a later writer", async () => {
  const { url, client, storage, record, send } = await database();
  await record("mailer");
  await client.query("BEGIN; LOCK hey_pubsub.deliveries IN SHARE MODE");
  const sending = send({ mailer: ["held up"] }, ["held up"]);
  const later = await connect(url);
  await expect.poll(() => count(later, "pg_locks WHERE NOT granted")).toBe(1);
  const ending = storage.historyEnd();
  const hasLooked =
    "pg_stat_activity WHERE datname = current_database() AND state = 'idle' AND query LIKE '/*%pg_locks%'";
  await expect.poll(() => count(later, hasLooked)).toBe(1);
  await later.query("BEGIN; LOCK hey_pubsub.history IN ROW EXCLUSIVE MODE");
  await client.query("COMMIT");
  await sending;
  expect([await ending]).toEqual(keysOf(await storage.history(0)));
});
