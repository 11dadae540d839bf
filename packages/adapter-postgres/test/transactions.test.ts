import { createHey } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import {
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
const otherDatabase = await server.createDatabase();
let buses = 0;

/** A bus of its own that hears everything, and a client that has begun a transaction. */
async function begin({ statement = "BEGIN", options = {}, database = server.url } = {}) {
  const url = `${database}?bus=bus${++buses}`;
  const { hey, errors } = open({ url }, options);
  const [live, client] = [await collect(hey, "**"), await connect(url)];
  await client.query(statement);
  return { url, hey, errors, live, client, inside: { transaction: client } };
}

test("an event goes out on commit and not before, however large, and equal ones are not folded", async () => {
  const { hey, live, client, inside } = await begin();
  const sent = await Promise.all(
    ["same", "same", "x".repeat(500_000)].map((data) => hey.publish("inside", data, inside)),
  );
  await hey.publish("outside");
  await expectNames(live, ["outside"]);
  await client.query("COMMIT");
  await expect.poll(() => live.slice(1)).toEqual(sent);
});

test.each([
  ["a rollback", "ROLLBACK", ["last"]],
  ["a rollback to a savepoint", "ROLLBACK TO middle; COMMIT", ["before", "last"]],
  ["a released savepoint", "RELEASE middle; COMMIT", ["before", "after", "last"]],
])("after %s, subscribers, groups and history agree with the caller's rows", async (_, end, names) => {
  const { hey, live, client, inside } = await begin({
    statement: "CREATE TEMPORARY TABLE orders (name text); COMMIT; BEGIN",
    options: { retain: {} },
  });
  const handled = await collect(hey, "**", { group: "mailer" });
  async function save(name) {
    await client.query("INSERT INTO orders VALUES ($1)", [name]);
    await hey.publish(name, {}, inside);
  }
  await save("before");
  await client.query("SAVEPOINT middle");
  await save("after");
  await client.query(`${end}; BEGIN`);
  await save("last");
  await client.query("COMMIT");
  const { rows } = await client.query("SELECT name FROM orders");
  for (const events of [rows, live, handled, await hey.history()]) await expectNames(events, names);
});

test("an event is stored by the caller's own commit, after its bus has closed", async () => {
  const { url, hey, client, inside } = await begin();
  await recordGroup(hey, "**", "mailer");
  await hey.publish("placed", {}, inside);
  await hey.close();
  expect(await open({ url }).hey.groups.list()).toMatchObject([{ lag: 0 }]);
  await client.query("COMMIT");
  await expectNames(await collect(open({ url }).hey, "**", { group: "mailer" }), ["placed"]);
});

test.each(["REPEATABLE READ", "SERIALIZABLE"])(
  "a %s transaction that is older than the group and its tables stores for it",
  async (level) => {
    const { url, hey, client, inside } = await begin({
      statement: `BEGIN ISOLATION LEVEL ${level}; SELECT to_regclass('hey_pubsub.deliveries')`,
      database: await server.createDatabase(),
    });
    await hey.publish("early", {}, inside);
    const handled = await collect(open({ url }).hey, "**", { group: "mailer" });
    await hey.publish("late", {}, inside);
    await client.query("COMMIT");
    await expectNames(handled, ["late"]);
  },
);

test("a group that copies the history at the moment of a publish in a transaction gets its event", async () => {
  const { url, hey, client } = await begin({ options: { retain: {} } });
  let joining: Promise<unknown[]> | undefined;
  const transaction = {
    async query(text, values) {
      joining ??= collect(open({ url }).hey, "**", { group: "mailer", from: "start" });
      await joining;
      return client.query(text, values);
    },
  };
  await hey.publish("placed", {}, { transaction });
  await client.query("COMMIT");
  await expectNames(await joining, ["placed"]);
});

test("a group that starts from the history waits for an open transaction that has added to it", async () => {
  const { url, hey, client, inside } = await begin({ options: { retain: {} } });
  await hey.publish("placed", {}, inside);
  const joining = collect(open({ url }).hey, "**", { group: "mailer", from: "start" });
  const admin = await connect(url);
  await expect
    .poll(() => count(admin, "pg_stat_activity WHERE query LIKE '/*%FROM pg_locks%'"))
    .toBeGreaterThan(0);
  await hey.publish("meanwhile");
  await client.query("COMMIT");
  await expectNames(await joining, ["placed", "meanwhile"]);
});

test("a transaction may hold the only client of the bus's pool, from the very first use", async () => {
  const url = await server.createDatabase();
  const pool = poolOf(url, { max: 1 });
  const { hey } = open({ pool }, { retain: {} });
  const client = await pool.connect();
  await client.query("BEGIN");
  const live = await collect(hey, "**");
  await hey.publish("first", {}, { transaction: client });
  const handled = await collect(open({ url }).hey, "**", { group: "mailer" });
  await hey.publish("second", {}, { transaction: client });
  await client.query("COMMIT");
  client.release();
  await expectNames(live, ["first", "second"]);
  await expectNames(handled, ["second"]);
});

test("a handler's follow-up does not go through the transaction of its cause", async () => {
  const { hey, live, client } = await begin();
  let queries = 0;
  const transaction = { query: (text, values) => ++queries && client.query(text, values) };
  await hey.subscribe("placed", () => hey.publish("followed"));
  await hey.subscribe("placed", () => hey.publish("followed"), { group: "mailer" });
  await hey.hold(() => hey.publish("placed"), { transaction });
  const atCommit = queries;
  await client.query("COMMIT; BEGIN");
  await expectNames(live, ["placed", "followed", "followed"]);
  expect(queries).toBe(atCommit);
});

test("a query function that gives the rows alone will do, and one that gives neither is refused", async () => {
  const { hey, live, client } = await begin();
  const giving = (key) => ({ transaction: { query: async (...all) => (await client.query(...all))[key] } });
  await expect(hey.publish("count", {}, giving("rowCount"))).rejects.toThrow(/must resolve to \{ rows \}/);
  await hey.publish("rows", {}, giving("rows"));
  await client.query("COMMIT");
  await expectNames(live, ["rows"]);
});

test.each([
  ["a client without BEGIN", connect],
  ["a pool", poolOf],
])("%s is refused, and nothing is sent or stored", async (_, make) => {
  const { url, hey, live } = await begin({ options: { retain: {} } });
  const handled = await collect(hey, "**", { group: "mailer" });
  await expect(hey.publish("refused", {}, { transaction: await make(url) })).rejects.toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringContaining("not in an open transaction"),
  });
  await hey.publish("next");
  for (const events of [live, handled, await hey.history()]) await expectNames(events, ["next"]);
});

test("a transaction on another database is refused, and stays usable", async () => {
  const { client, inside } = await begin();
  const { hey } = open({ url: otherDatabase }, { retain: {} });
  await expect(hey.publish("a", {}, inside)).rejects.toMatchObject({ code: "UNSUPPORTED" });
  expect((await client.query("COMMIT")).command).toBe("COMMIT");
});

test.each([
  ["has failed", (client) => client.query("SELECT 1 / 0").catch(() => {}), /is aborted/],
  ["has lost its connection", (client) => client.end(), /client failed/],
])("a transaction that %s is refused, and the bus stays connected", async (_, harm, message) => {
  const { hey, live, errors, client, inside } = await begin();
  await harm(client);
  await expect(hey.publish("refused", {}, inside)).rejects.toThrow(message);
  await hey.publish("next");
  await expectNames(live, ["next"]);
  expect(errors).toMatchObject([{ code: "BROKER_REFUSED" }]);
});

test("another adapter refuses a Postgres transaction, and names hold", async () => {
  const { inside } = await begin();
  await using hey = createHey({ onError() {} });
  await expect(hey.publish("a", {}, inside)).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("hey.hold()"),
  });
});

test("hold puts the events of a function that succeeds into the transaction, in order", async () => {
  const { hey, live, client, inside } = await begin();
  const failing = hey.hold(() => hey.publish("undone").then(() => Promise.reject(new Error("no"))), inside);
  await expect(failing).rejects.toThrow("no");
  await hey.hold(() => Promise.all([hey.publish("one"), hey.publish("two")]), inside);
  await hey.publish("outside");
  await client.query("COMMIT; BEGIN");
  await hey.hold(() => hey.publish("rolled-back"), inside);
  await client.query("ROLLBACK");
  await hey.publish("last");
  await expectNames(live, ["outside", "one", "two", "last"]);
});

test("hold rejects when its events cannot be put into the transaction", async () => {
  const { hey, inside } = await begin({ statement: "SELECT" });
  await expect(hey.hold(() => hey.publish("a"), inside)).rejects.toThrow(/not in an open transaction/);
});

test("events held for a transaction on another database pass to the enclosing hold", async () => {
  const { inside } = await begin();
  const { hey } = open({ url: otherDatabase });
  const live = await collect(hey, "**");
  await hey.hold(async () => {
    await hey.hold(() => hey.publish("held"), inside);
    await hey.publish("immediate", {}, { immediate: true });
  });
  await expectNames(live, ["immediate", "held"]);
});
