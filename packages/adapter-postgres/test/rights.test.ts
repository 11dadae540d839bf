import { schemaSql } from "@hey-pubsub/adapter-postgres";
import pg from "pg";
import { beforeAll, expect, test } from "vitest";
import {
  changed,
  collect,
  connect,
  count,
  expectNames,
  open,
  recordGroup,
  serverForFile,
} from "./database.js";

const server = await serverForFile();

beforeAll(async () => {
  const pool = new pg.Pool({ connectionString: server.url });
  await pool.query("CREATE ROLE service LOGIN PASSWORD 'service'").finally(() => pool.end());
});

/** An empty database, as its owner and as a role that may only connect. */
async function database() {
  const ownerUrl = await server.createDatabase();
  const url = changed(ownerUrl, { username: "service", password: "service" });
  return { ownerUrl, owner: await connect(ownerUrl), url };
}

const needsRights = {
  code: "BROKER_REFUSED",
  message: expect.stringMatching(/permission denied.*schemaSql/),
};

test.each([
  ["there are no tables", async () => {}],
  ["another bus has made the tables", (url) => recordGroup(open({ url, bus: "other" }).hey, "**", "absent")],
])("where %s, a role with no rights has live events, and is told what groups need", async (_, prepare) => {
  const { ownerUrl, url } = await database();
  await prepare(ownerUrl);
  const { hey } = open({ url });
  const [live, client] = [await collect(hey, "**"), await connect(url)];
  await expect(hey.subscribe("**", () => {}, { group: "mailer" })).rejects.toMatchObject(needsRights);
  await expect(open({ url }, { retain: {} }).hey.publish("retained")).rejects.toMatchObject(needsRights);
  await hey.publish("large", "x".repeat(100_000));
  await client.query("BEGIN");
  await hey.publish("committed", {}, { transaction: client });
  await client.query("COMMIT");
  await expectNames(live, ["large", "committed"]);
});

test("a role that may not store is refused only the events that a group wants", async () => {
  const { ownerUrl, url } = await database();
  const { hey } = open({ url });
  const live = await collect(hey, "**");
  await recordGroup(open({ url: ownerUrl }).hey, "wanted", "mailer");
  const results = await Promise.allSettled(["before", "wanted", "after"].map((name) => hey.publish(name)));
  expect(results[1]).toMatchObject({ reason: needsRights });
  await expectNames(live, ["before", "after"]);
});

test("a role with no rights cannot read stored events", async () => {
  const { owner, url } = await database();
  await owner.query(schemaSql);
  const client = await connect(url);
  for (const table of ["deliveries", "dead_letters", "history"]) {
    await expect(count(client, `hey_pubsub.${table}`)).rejects.toThrow(/permission denied/);
  }
});

test("after schemaSql and one grant, a role with no DDL right has groups and history", async () => {
  const { owner, url } = await database();
  await owner.query(schemaSql);
  await owner.query("GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA hey_pubsub TO service");
  const { hey, errors } = open({ url }, { retain: {} });
  const event = await hey.publish("a");
  await hey.subscribe("a", () => Promise.reject(new Error("no")), { group: "g", from: "start", retries: 0 });
  await expect.poll(() => hey.groups.deadLetters("g")).toMatchObject([{ event }]);
  expect(await hey.groups.retry("g")).toBe(1);
  await hey.groups.delete("g");
  expect(await hey.history()).toEqual([event]);
  expect(errors.filter(({ code }) => code === "BROKER_REFUSED")).toEqual([]);
});

test("a role that was given the empty schema makes the tables in it", async () => {
  const { owner, url } = await database();
  await owner.query("CREATE SCHEMA hey_pubsub AUTHORIZATION service");
  const { hey } = open({ url });
  const handled = await collect(hey, "a", { group: "mailer" });
  await hey.publish("a");
  await expectNames(handled, ["a"]);
});

test("schemaSql rolls back with its migration, and running it again keeps what is stored", async () => {
  const { owner, ownerUrl } = await database();
  await owner.query(`BEGIN; ${schemaSql}; ROLLBACK`);
  expect(await count(owner, "pg_namespace WHERE nspname = 'hey_pubsub'")).toBe(0);
  const { hey } = open({ url: ownerUrl }, { retain: {} });
  const event = await hey.publish("a");
  await owner.query(schemaSql);
  expect(await hey.history()).toEqual([event]);
});

test("a role that may not notify is advised that grant", async () => {
  const { owner, url } = await database();
  await owner.query("REVOKE EXECUTE ON FUNCTION pg_notify FROM PUBLIC");
  const { hey } = open({ url });
  for (const use of [() => hey.publish("a"), () => hey.subscribe("a", () => {})]) {
    await expect(use()).rejects.toThrow(/pg_notify\. [^.]*GRANT EXECUTE ON FUNCTION pg_notify\(text, text\)/);
  }
});

test("a role that is read-only by default has live events", async () => {
  const { owner, url } = await database();
  await owner.query(
    `ALTER ROLE service IN DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_read_only = on`,
  );
  const { hey, errors } = open({ url });
  const live = await collect(hey, "a");
  await hey.publish("a");
  await expectNames(live, ["a"]);
  expect(errors).toEqual([]);
});
