import { chmod, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { afterAll, expect, test } from "vitest";
import { changed, collect, connect, count, expectNames, open, poolOf, serverForFile } from "./database.js";

const sockets = await mkdtemp(join(tmpdir(), "hey-sockets-"));
await chmod(sockets, 0o777);
afterAll(() => rm(sockets, { recursive: true }));
const server = await serverForFile({ settings: { unix_socket_directories: sockets } });
const { url, port } = server;
const { password } = new URL(url);

test.each([
  ["the host parameter", `postgres://postgres:${password}@/postgres?host=${sockets}&port=${port}`],
  [
    "parameters alone",
    `postgres:///postgres?host=${sockets}&port=${port}&user=postgres&password=${password}`,
  ],
  ["an encoded host", `postgres://postgres:${password}@${encodeURIComponent(sockets)}:${port}/postgres?`],
])("a URL reaches a Unix socket by %s", async (name, socketUrl) => {
  const { hey } = open({ url: `${socketUrl}&bus=local&application_name=${name}` });
  const events = await collect(hey, "**");
  await open({ url, bus: "local" }).hey.publish("hello");
  await expectNames(events, ["hello"]);
  const local = `pg_stat_activity WHERE application_name = '${name}' AND client_addr IS NULL`;
  expect(await count(await connect(url), local)).toBe(2);
});

test("connections do not grow with subscriptions, and none is left after close", async () => {
  const admin = await connect(url);
  const connections = () => count(admin, "pg_stat_activity WHERE application_name = 'counted'");
  const { hey } = open({ url: `${url}?application_name=counted` });
  await collect(hey, "first");
  expect(await connections()).toBe(2);
  await Promise.all(Array.from({ length: 200 }, (_, i) => collect(hey, `topic${i}.*`)));
  expect(await connections()).toBe(2);
  await Promise.all(Array.from({ length: 20 }, (_, i) => collect(hey, "job", { group: `group${i}` })));
  expect(await connections()).toBeLessThanOrEqual(5);
  await hey.close();
  await expect.poll(connections).toBe(0);
});

test.each([
  ["a URL", (wrong) => ({ url: wrong })],
  ["a pool", (wrong) => ({ pool: poolOf(wrong) })],
  ["listenUrl", (wrong) => ({ url, listenUrl: wrong })],
])("a wrong password in %s is a clear error that does not hold it", async (_, optionsFor) => {
  const { hey, errors } = open(optionsFor(changed(url, { password: "wr0ng-s3cret" })));
  const refusals = [
    await hey.subscribe("a", () => {}).catch((e) => e),
    await hey.publish("a").catch((e) => e),
  ];
  expect(refusals).toMatchObject([{ code: "AUTH_FAILED" }, { code: "AUTH_FAILED" }]);
  expect(inspect([refusals, errors], { depth: null, showHidden: true })).not.toContain("wr0ng-s3cret");
});

test("a missing password is refused like a wrong one", async () => {
  const { hey } = open({ url: changed(url, { password: "" }) });
  await expect(hey.publish("a")).rejects.toMatchObject({ code: "AUTH_FAILED" });
});

test("a password may hold the characters that mean something in a URL", async () => {
  const odd = "p@ss/w?rd#% :é";
  await (await connect(url)).query(`CREATE ROLE odd LOGIN PASSWORD '${odd}'`);
  const { hey } = open({ url: changed(url, { username: "odd", password: encodeURIComponent(odd) }) });
  await expect(hey.publish("a")).resolves.toMatchObject({ name: "a" });
});

test("a database that does not exist is named", async () => {
  const { hey } = open({ url: changed(url, { pathname: "/nowhere" }) });
  await expect(hey.publish("a")).rejects.toMatchObject({
    code: "BROKER_REFUSED",
    message: expect.stringContaining('"nowhere" does not exist'),
  });
});

test("asking for TLS of a server that has none is refused", async () => {
  const { hey } = open({ url: `${url}?sslmode=verify-full` });
  await expect(hey.subscribe("a", () => {})).rejects.toThrow(/does not support SSL.*sslmode/);
});
