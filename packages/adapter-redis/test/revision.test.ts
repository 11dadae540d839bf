import { redis } from "@hey-pubsub/adapter-redis";
import { expect, test } from "vitest";
import { contentsOf, HOUR, newBus, openStorage, ownRedis, range, sharedRedis, textsOf } from "./services.js";

const { url, admin } = await sharedRedis();
const numbers = (length) => range(length).map(String);

async function openGroup(address = url, bus = newBus()) {
  const probe = await openStorage(redis({ url: address, bus }));
  await probe.register();
  return { ...probe, bus, keyOf: (kind) => `hey:{${bus}}:v1:${kind}:g` };
}

test("only an amendment of the current version changes the lineage, and a stale send is told it", async () => {
  const { storage, version, send } = await openGroup();
  const [before, record] = [await version(), { name: "g", definition: "new" }];
  expect(await storage.amend(before, record, "first")).toBe(true);
  expect(await storage.amend(before, { ...record, definition: "stale" }, "second")).toBe(false);
  await storage.register({ name: "other", definition: "{}" });
  await storage.unregister("other");
  expect(await send({ version: before })).toEqual({
    version: await version(),
    groups: [record],
    lineage: "first",
  });
});

test("presences that have run out are removed, and a group that is not recorded gets none", async () => {
  const { storage, bus, keyOf } = await openGroup();
  await storage.attend("g", { member: "a", text: "stays here", duration: HOUR });
  await storage.attend("g", { member: "b", text: "dies", duration: 1 });
  await storage.attend("g", { member: "c", text: "leaves", duration: HOUR });
  await storage.attend("g", { member: "c", text: "leaves", duration: 0 });
  await expect.poll(() => storage.attend("g")).toEqual(["stays here"]);
  expect(await admin.hlen(keyOf("state"))).toBe(1);

  const before = await contentsOf(admin, bus);
  expect(await storage.attend("unknown", { member: "a", text: "", duration: HOUR })).toEqual([]);
  expect(await contentsOf(admin, bus)).toEqual(before);
});

test("lanes are merged with what was given back, oldest first, and a skipped lane stays", async () => {
  const { storage, keep, claim, settle, woken } = await openGroup();
  await storage.watch();
  await keep(numbers(8));
  const lanes = [2 ** 52, 1, 2 ** 52 - 1, undefined, 1, 2 ** 52, 2 ** 52 - 1];
  for (const [index, event] of (await claim({ count: 7 })).entries()) {
    const state = index === 4 ? "held" : "waiting";
    await settle([event], { state, attempts: index, lane: lanes[index], delay: lanes[index] ? HOUR : 0 });
  }
  await expect.poll(() => woken).toHaveLength(7);
  expect(await storage.count("g")).toEqual({ lag: 8, running: 0, dead: 0 });

  const skip = [2 ** 52 - 1];
  const events = [...(await claim({ skip, count: 2 })), ...(await claim({ skip })), ...(await claim())];
  expect(events.map(({ text, lane, attempts, orphaned }) => [text, lane, attempts, orphaned])).toEqual([
    ["0", 2 ** 52, 0, false],
    ["1", 1, 1, false],
    ["3", undefined, 3, false],
    ["4", 1, 4, true],
    ["5", 2 ** 52, 5, false],
    ["7", undefined, 0, false],
    ["2", 2 ** 52 - 1, 2, false],
    ["6", 2 ** 52 - 1, 6, false],
  ]);
});

test("settle gives the keys of events that another member holds", async () => {
  const { keep, claim, settle } = await openGroup();
  await keep(numbers(2));
  const [own, others] = [await claim({ count: 1 }), await claim({ member: "b" })];
  expect(await settle([...own, ...others], { state: "dead", attempts: 1, error: "{}" })).toEqual({
    taken: [others[0].key],
    gone: [],
  });
});

test("a backfill goes ahead of a backlog, each event once, however many make the copy", async () => {
  const { storage, send, keep, claim, claimAll, version } = await openGroup();
  await send({ retained: ["a", "b", "c", "d"] });
  await keep(numbers(4500));
  await claim({ count: 1 });
  const keys = (await storage.history(0)).map(({ key }) => key);
  expect(await storage.historyEnd()).toBe(keys[3]);
  expect(await storage.backfill("stale", "g", { copy: 2, keys })).toBe(false);
  for (const page of [keys.slice(0, 2), keys.slice(0, 1), keys, keys]) {
    expect(await storage.backfill(await version(), "g", { copy: 1, keys: page })).toBe(true);
    await keep(["later"]);
  }
  const events = await claimAll();
  expect(textsOf(events)).toEqual([..."abcd", ...numbers(4500).slice(1), ...Array(4).fill("later")]);
  expect(textsOf(events.filter(({ backfilled }) => backfilled))).toEqual([..."abcd"]);
});

test("the history's end is found without its counters, and an empty history has none", async () => {
  const { storage, send, bus } = await openGroup();
  expect(await storage.historyEnd()).toBeUndefined();
  await send({ retained: ["a", "b"] });
  await admin.del(`hey:{${bus}}:v1:history-state`);
  expect(await storage.historyEnd()).toBe((await storage.history(0))[1].key);
  await storage.trimHistory({ maxAge: HOUR, maxEvents: 0 });
  expect(await storage.historyEnd()).toBeUndefined();
});

test("a copy by register that a full server refused is finished by the next call", async () => {
  const server = await ownRedis();
  const { send, keep, register, claimAll } = await openStorage(redis({ url: server.url }));
  await send({ retained: numbers(2500) });
  await server.admin.config("SET", "maxmemory", 1);
  await expect(register(0)).rejects.toMatchObject({ code: "BROKER_REFUSED" });
  await server.admin.config("SET", "maxmemory", 0);
  await send({ retained: ["not for the group"] });
  await keep(["new"]);
  await register(0);
  expect(textsOf(await claimAll())).toEqual([...numbers(2500), "new"]);
});

/** As after a failover to a server whose clock is behind: the next ids follow from `last` alone. */
const setAhead = (client, key) => client.hset(key, "last", "4000000000000000");

test("after a restart from a snapshot, a late outcome spares the event that has the same id", async () => {
  const server = await ownRedis();
  const before = await openGroup(server.url);
  await setAhead(server.admin, before.keyOf("state"));
  await before.keep(["survivor"]);
  await server.admin.save();
  await before.keep(["lost 1", "lost 2"]);
  const [survivor, done, dead] = await before.claim();
  await server.crash();
  await server.start();

  const { storage, keep, claim, settle } = await openGroup(server.url, before.bus);
  await keep(["new 1", "new 2"]);
  const again = await claim();
  expect(again[0].key).toBe(survivor.key);
  await settle([survivor, done], { state: "done" });
  expect(await settle([dead], { state: "dead", attempts: 1, error: "{}" })).toEqual({
    taken: [],
    gone: [dead.key],
  });
  expect(await storage.count("g")).toEqual({ lag: 0, running: 2, dead: 0 });
});

test("after a group was deleted and recorded again, a late done spares the event that has the same id", async () => {
  const { storage, keyOf, register, keep, claim, settle } = await openGroup();
  await setAhead(admin, keyOf("state"));
  await keep(["old"]);
  const old = await claim();
  await storage.unregister("g");
  await register();
  await setAhead(admin, keyOf("state"));
  await keep(["new"]);
  await settle(old, { state: "done" });
  expect(textsOf(await claim())).toEqual(["new"]);
});

test("the key of a dead letter that is gone neither revives nor discards one that has the same id", async () => {
  const { storage, keyOf } = await openGroup();
  const bury = (text) => admin.xadd(keyOf("dead"), "5-0", "event", text, "attempts", 1, "error", "{}");
  await bury("old");
  const [{ key }] = await storage.deadLetters("g");
  await admin.del(keyOf("dead"));
  await bury("new");
  await storage.revive("g", [key]);
  await storage.discard("g", [key]);
  expect(textsOf(await storage.deadLetters("g"))).toEqual(["new"]);
});
