import { inspect } from "node:util";
import { startPgBouncer } from "@hey-pubsub/tools";
import { afterAll, expect, test } from "vitest";
import { changed, collect, connect, expectNames, open, poolOf, serverForFile } from "./database.js";

const server = await serverForFile();
const bouncer = await startPgBouncer(server.url);
afterAll(() => bouncer.stop());

const ways = [
  ["a URL", () => ({ url: bouncer.url })],
  ["a pool", () => ({ pool: poolOf(bouncer.url) })],
];
const deaf = { code: "LISTENER_DEAF", message: expect.stringContaining("listenUrl") };

test.each(ways)("by %s a subscriber finds out that it is deaf, and can still publish", async (_, way) => {
  const { hey } = open(way());
  await expect(hey.subscribe("a", () => {})).rejects.toMatchObject(deaf);
  await expect(hey.subscribe("a", () => {})).rejects.toMatchObject(deaf);
  const events = await collect(open({ url: server.url }).hey, "a");
  await hey.publish("a", "x".repeat(100_000));
  await expectNames(events, ["a"]);
});

test.each(ways)("by %s with listenUrl, live events arrive", async (_, way) => {
  const { hey, errors } = open({ ...way(), listenUrl: server.url });
  const events = await collect(hey, "a");
  await hey.publish("a");
  await expectNames(events, ["a"]);
  expect(errors).toEqual([]);
});

test("a listenUrl on another database is found to be deaf", async () => {
  const { hey } = open({ url: bouncer.url, listenUrl: await server.createDatabase() });
  await expect(hey.subscribe("a", () => {})).rejects.toMatchObject(deaf);
});

test("without listenUrl, groups work by polling, with the history and the outbox", async () => {
  const url = changed(await server.createDatabase(), { port: new URL(bouncer.url).port });
  const { hey } = open({ url }, { retain: {} });
  await hey.publish("retained");
  const member = open({ url });
  const handled = await collect(member.hey, "**", { group: "mailer", from: "start" });
  await expectNames(handled, ["retained"]);
  const client = await connect(url);
  await client.query("BEGIN");
  await hey.publish("committed", {}, { transaction: client });
  await client.query("COMMIT");
  await expectNames(handled, ["retained", "committed"]);
  expect(member.errors).toEqual([]);
});

test("a password that PgBouncer refuses is a clear error", async () => {
  const { hey } = open({ url: changed(bouncer.url, { password: "wr0ng-s3cret" }) });
  const error = await hey.publish("a").catch((error) => error);
  expect(error.code).toBe("AUTH_FAILED");
  expect(inspect(error, { depth: null })).not.toContain("wr0ng-s3cret");
});

test("a listener that hears, and no pooled session, has the server drop it if it stops reading", async () => {
  const url = await server.createDatabase();
  const client = await connect(url);
  // One session cannot see another's settings, so this takes the place of set_config.
  await client.query(`
    CREATE TABLE asked (name text, value text);
    CREATE FUNCTION set_config(text, text, boolean) RETURNS text LANGUAGE sql AS 'INSERT INTO asked VALUES ($1, $2) RETURNING value';
    ALTER DATABASE ${new URL(url).pathname.slice(1)} SET search_path = public, pg_catalog`);
  await collect(open({ url: changed(url, { port: new URL(bouncer.url).port }) }).hey, "a", {
    group: "polling",
  });
  await collect(open({ url }).hey, "a");
  expect((await client.query("TABLE asked")).rows).toEqual([{ name: "tcp_user_timeout", value: "60s" }]);
});
