import { postgres } from "@hey-pubsub/adapter-postgres";
import { expect, onTestFinished, test } from "vitest";
import { collect, connect, count, expectNames, open, recordGroup, serverForFile } from "./database.js";

const server = await serverForFile();

test("an event that commits after a later one was handled is not passed over", async () => {
  const url = await server.createDatabase();
  const { hey } = open({ url });
  const handled = await collect(hey, "**", { group: "mailer" });
  const [slow, unrelated] = [await connect(url), await connect(url)];
  await unrelated.query("BEGIN ISOLATION LEVEL REPEATABLE READ; CREATE TABLE unrelated ()");
  await slow.query("BEGIN");
  await hey.publish("early", {}, { transaction: slow });
  await hey.publish("late");
  await expectNames(handled, ["late"]);
  await slow.query("COMMIT");
  await expectNames(handled, ["late", "early"]);
  await expect.poll(() => count(slow, "hey_pubsub.deliveries")).toBe(0);
});

test("what jsonb refuses comes back whole from the queue, the dead letters and the history", async () => {
  const { hey } = open({ url: await server.createDatabase() }, { retain: {} });
  const text = "\0 \ud800 \udfff \\u0000 \t\r\n ' \" 🎉";
  const group = 'o\'brien "$1" \\ {a,b} 🎉';
  const seen = [];
  const fail = (event) => Promise.reject(new Error(seen.push(event) && text));
  await hey.subscribe("a", fail, { group, retries: 0 });
  const event = await hey.context({ text }, () => hey.publish("a", { [text]: text }));
  expect(event.data).toEqual({ [text]: text });
  await expect.poll(() => hey.groups.deadLetters(group)).toMatchObject([{ event, error: { message: text } }]);
  expect([seen, await hey.history()]).toEqual([[event], [event]]);
});

test("a connection that watches is told of a group's new event", async () => {
  const url = await server.createDatabase();
  const { hey } = open({ url });
  await recordGroup(hey, "a", "mailer");
  const woken = [];
  const connection = postgres({ url }).connect({ wake: (group) => woken.push(group) });
  onTestFinished(() => connection.close());
  await connection.ping();
  await connection.storage.watch();
  await hey.publish("a");
  await expect.poll(() => woken).toEqual(["mailer"]);
});

test("members and publishers all succeed at once where transactions are serializable", async () => {
  const url = `${await server.createDatabase()}?options=-c default_transaction_isolation=serializable`;
  const instances = [open({ url }), open({ url }), open({ url })];
  const lists = await Promise.all(instances.map(({ hey }) => collect(hey, "a", { group: "mailer" })));
  await Promise.all(
    instances.map(async ({ hey }) => {
      for (let i = 0; i < 50; i++) await hey.publish("a");
    }),
  );
  await expect.poll(() => lists.flat().length).toBe(150);
  expect(instances.flatMap(({ errors }) => errors)).toEqual([]);
});

test.each([
  ["dropped", "DROP SCHEMA hey_pubsub CASCADE"],
  ["truncated", "TRUNCATE hey_pubsub.buses, hey_pubsub.groups, hey_pubsub.deliveries"],
])("tables that are %s are reported, and the next event reaches the group", async (_, statement) => {
  const url = await server.createDatabase();
  const { hey, errors } = open({ url });
  await recordGroup(hey, "a", "mailer");
  await (await connect(url)).query(statement);
  await hey.publish("a");
  expect(errors).toMatchObject([{ code: "STORAGE_LOST" }]);
  await expectNames(await collect(hey, "a", { group: "mailer" }), ["a"]);
});

test("after a crash and a restart everything carries on, and no accepted event is lost", async () => {
  const url = await server.createDatabase();
  const { hey, statuses } = open({ url, relay: ["relayed"] }, { limits: { publishTimeout: 50_000 } });
  await recordGroup(hey, "order.*", "absent");
  const [live, handled] = [await collect(hey, "**"), await collect(hey, "order.*", { group: "present" })];
  await hey.publish("order.before");
  await expectNames(live, ["order.before"]);
  await expect.poll(() => hey.groups.list()).toMatchObject([{ lag: 1 }, { lag: 0, running: 0 }]);

  await server.crash();
  await expect.poll(() => hey.status.state).toBe("disconnected");
  const waiting = hey.publish("order.during");
  await server.start();
  await waiting;
  expect(statuses.at(-1)).toMatchObject({ state: "connected", gap: { from: expect.any(Date) } });
  const client = await connect(url);
  await client.query("BEGIN; NOTIFY relayed");
  await hey.publish("order.after", {}, { transaction: client });
  await client.query("COMMIT");

  await expectNames(live, ["order.before", "order.during", "relayed", "order.after"]);
  for (const events of [handled, await collect(hey, "order.*", { group: "absent" })]) {
    await expectNames(events, ["order.before", "order.during", "order.after"]);
  }
});

test("behind a long backlog of another member's, new events arrive in order, and so does one that commits late", async () => {
  const url = await server.createDatabase();
  const { hey } = open({ url });
  const [admin, slow] = [await connect(url), await connect(url)];
  await recordGroup(hey, "theirs", "mailer");
  const handled = await collect(hey, "ours.*", { group: "mailer" });
  await hey.publish("theirs");
  await expect
    .poll(() => count(admin, "hey_pubsub.deliveries WHERE due_at BETWEEN '1800-01-01' AND 'epoch'"))
    .toBe(1);
  await slow.query("BEGIN");
  await hey.publish("ours.late", {}, { transaction: slow });
  await admin.query(`INSERT INTO hey_pubsub.deliveries (bus, group_name, due_at, event)
    SELECT bus, group_name, due_at, '' FROM hey_pubsub.deliveries, generate_series(1, 200000)`);
  const names = ["ours.1", "ours.2", "ours.3", "ours.4"];
  for (const [index, name] of names.entries()) {
    await hey.publish(name);
    await expectNames(handled, names.slice(0, index + 1));
  }
  await slow.query("COMMIT");
  await expectNames(handled, [...names, "ours.late"]);
});
