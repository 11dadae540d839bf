import { expect, test } from "vitest";
import { collect, connect, count, expectNames, open, recordGroup, serverForFile } from "./database.js";

const server = await serverForFile({ settings: { autovacuum: false } });
const { url } = server;

/** A plain client on the default bus's channel. */
async function plainClient() {
  const client = await connect(url);
  const payloads = [];
  await client.on("notification", ({ payload }) => payloads.push(payload)).query('LISTEN "hey:hey"');
  const notify = (payload) => client.query("SELECT pg_notify('hey:hey', $1)", [payload]);
  return { client, payloads, notify };
}

const foreign = (type, data) =>
  JSON.stringify({ specversion: "1.0", id: "1", source: "/python", type, data });

test("a frame of 7,999 bytes goes whole, and longer ones go in parts", async () => {
  const { payloads } = await plainClient();
  const { hey } = open({ url });
  const events = await collect(hey, "a");
  await hey.publish("a", "");
  await expect.poll(() => payloads.length).toBe(1);
  const texts = [7999, 8000, 8001].map((size) => "x".repeat(size - payloads[0].length));
  for (const text of texts) await hey.publish("a", text);

  await expect.poll(() => events.map(({ data }) => data)).toEqual(["", ...texts]);
  await expect.poll(() => payloads.length).toBe(6);
  expect(payloads[1]).toHaveLength(7999);
  expect(JSON.parse(payloads[1])).toMatchObject({ specversion: "1.0", type: "a" });
  const parts = payloads.slice(2).map((payload) => /^hey1 \w+ (\d\/\d) (.*)/.exec(payload));
  expect(parts.map((part) => part[1])).toEqual(["1/2", "2/2", "1/2", "2/2"]);
  expect([parts[0][2] + parts[1][2], parts[2][2] + parts[3][2]].map(({ length }) => length)).toEqual([
    8000, 8001,
  ]);
});

test("multibyte text across every boundary, and a mebibyte, arrive in order with small events", async () => {
  const { hey } = open({ url });
  const events = await collect(hey, "a");
  const shifted = ["é", "€", "🎉", "\ufeff"].flatMap((wide) =>
    [0, 1, 2, 3].map((n) => "x".repeat(n) + wide.repeat(5000)),
  );
  const texts = [...shifted, "€".repeat(349_000)].flatMap((text) => [text, "small"]);
  for (const text of texts) await hey.publish("a", text);
  await expect.poll(() => events.length).toBe(texts.length);
  expect(events.map(({ data }) => data)).toEqual(texts);
});

test("the parts of publishers that send at the same moment do not mix", async () => {
  const { hey, errors } = open({ url });
  const events = await collect(hey, "a");
  const publishers = ["w", "x", "y", "z"].map(async (letter) => {
    const publisher = open({ url }).hey;
    for (let i = 0; i < 10; i++) await publisher.publish("a", letter.repeat(100_000));
  });
  await Promise.all(publishers);
  await expect.poll(() => events.length).toBe(40);
  expect(events.filter(({ data }) => data !== data[0].repeat(100_000))).toEqual([]);
  expect(errors).toEqual([]);
});

test("a thousand events on ten topics cost one commit, with their group's rows", async () => {
  const url = await server.createDatabase();
  const client = await connect(url);
  const nextXid = async () => Number((await client.query("SELECT pg_current_xact_id() AS id")).rows[0].id);
  const { hey } = open({ url });
  const events = await collect(hey, "**");
  const burst = () => Promise.all(Array.from({ length: 1000 }, (_, i) => hey.publish(`topic${i % 10}`)));
  const before = await nextXid();
  await burst();
  expect((await nextXid()) - before - 1).toBe(1);

  await recordGroup(hey, "**", "absent");
  await burst();
  const { rows } = await client.query(
    "SELECT count(*)::integer FROM hey_pubsub.deliveries GROUP BY xmin::text",
  );
  expect(rows).toEqual([{ count: 1000 }]);
  await expect.poll(() => events.length).toBe(2000);
});

test("a bus with no group and no retain makes no tables, and writes to none that others made", async () => {
  const url = await server.createDatabase();
  const client = await connect(url);
  const { hey } = open({ url });
  const events = await collect(hey, "a");
  await hey.publish("a", "x".repeat(100_000));
  expect([await hey.groups.list(), await hey.history()]).toEqual([[], []]);
  expect(await count(client, "pg_namespace WHERE nspname LIKE 'hey%'")).toBe(0);

  await recordGroup(open({ url, bus: "other" }).hey, "**", "absent");
  await hey.publish("a");
  await expectNames(events, ["a", "a"]);
  for (const table of ["buses", "groups", "deliveries", "dead_letters", "history"]) {
    expect(await count(client, `hey_pubsub.${table} WHERE split_part(bus, ':', 1) <> 'other'`)).toBe(0);
  }
});

test("CloudEvents from another language are delivered: alone, in an array and in parts", async () => {
  const { client, notify } = await plainClient();
  const events = await collect(open({ url }).hey, "**");
  await notify(JSON.stringify(JSON.parse(foreign("alone", { n: 1 })), null, 2));
  await notify(`[${foreign("first")},${foreign("second")}]`);
  const text = foreign("parted", "x".repeat(9000));
  await client.query("SELECT pg_notify('hey:hey', unnest($1::text[]))", [
    [`hey1 abc 1/2 ${text.slice(0, 5000)}`, `hey1 abc 2/2 ${text.slice(5000)}`],
  ]);
  await expectNames(events, ["alone", "first", "second", "parted"]);
  expect(events[0]).toMatchObject({ id: "1", source: "/python", data: { n: 1 } });
});

test.each([
  ["plain text", "hello"],
  ["an empty payload", ""],
  ["null", "null"],
  ["a cut-off frame", foreign("cut").slice(0, 30)],
  ["a first part alone", `hey1 abc 1/2 ${foreign("cut")}`],
  ["a last part alone", `hey1 abc 2/2 ${foreign("cut")}`],
  ["a part of a newer format", `hey2 abc 1/1 ${foreign("cut")}`],
])("%s on the bus's channel is reported, and the next event arrives", async (_, payload) => {
  const { notify } = await plainClient();
  const { hey, errors } = open({ url });
  const events = await collect(hey, "**");
  await notify(payload);
  await hey.publish("good", "x".repeat(9000));
  await expectNames(events, ["good"]);
  expect(errors).toMatchObject([{ code: "BAD_FRAME" }]);
});

test("a trigger's notification reaches ordinary subscribers, sanitized, once it commits", async () => {
  const client = await connect(url);
  await client.query(`
    CREATE TABLE users (name text, password text);
    CREATE FUNCTION announce() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN PERFORM pg_notify('user.created', to_json(NEW)::text); RETURN NULL; END $$;
    CREATE TRIGGER announce AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION announce()`);
  const { hey } = open({ url, relay: ["user.created"] }, { sanitize: { keys: ["password"] } });
  const events = await collect(hey, "user.*");
  await client.query("BEGIN; INSERT INTO users VALUES ('undone', ''); ROLLBACK");
  await client.query("INSERT INTO users VALUES ('first', 'hunter2')");
  await expectNames(events, ["user.created"]);
  expect(events[0]).toMatchObject({ source: "postgres", data: { name: "first", password: "[REDACTED]" } });
});

test("relayed text stays text, and a channel's name is taken letter for letter", async () => {
  const client = await connect(url);
  const odd = 'Odd"; name';
  const { hey } = open({ url: `${url}?relay=hello&relay=${encodeURIComponent(odd)}` });
  const events = await collect(hey, "**");
  await client.query("NOTIFY other; NOTIFY hello, 'plain text'; NOTIFY hello");
  await client.query("SELECT pg_notify($1, '[1]')", [odd]);
  await expectNames(events, ["hello", "hello", odd]);
  expect(events.map(({ data }) => data)).toEqual(["plain text", "", [1]]);
});
