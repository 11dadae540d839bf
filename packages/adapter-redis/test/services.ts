import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createHey } from "@hey-pubsub/core";
import { startRedis } from "@hey-pubsub/tools";
import * as ioredis6 from "ioredis";
import * as ioredis5 from "ioredis5";
import { afterAll, expect, onTestFinished } from "vitest";

export const drivers = [
  { version: 5, Redis: ioredis5.Redis, Cluster: ioredis5.Cluster },
  { version: 6, Redis: ioredis6.Redis, Cluster: ioredis6.Cluster },
];

export const manual = readFileSync(new URL("../../../docs/redis.md", import.meta.url), "utf8");
export const manualsAcl = /^ACL SETUSER .*$/m.exec(manual)[0].split(" ").slice(1);

export const newBus = () => `bus-${randomUUID().slice(0, 8)}`;
export const range = (length) => Array.from({ length }, (_, index) => index);

/** A server for a whole file, and a plain client to look into it. */
export async function sharedRedis() {
  const server = await startRedis();
  const admin = new ioredis5.Redis(server.url);
  afterAll(() => {
    admin.disconnect();
    return server.stop();
  });
  return { url: server.url, admin };
}

/** The same, for one test that needs settings of its own or harms the server. */
export async function ownRedis(...args) {
  const server = await startRedis({ args });
  onTestFinished(server.stop);
  return { ...server, admin: connect(server.url) };
}

export function connect(address) {
  const client = new ioredis5.Redis(address).on("error", () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

/** An instance that lasts for the test, with a record of what it is told. */
export function startService(adapter, options = {}) {
  const errors = [];
  const statuses = [];
  const hey = createHey({
    adapter,
    onError: (error) => errors.push(error),
    onStatus: (status) => statuses.push(status),
    ...options,
  });
  onTestFinished(() => hey.close({ timeout: 0 }));
  return {
    hey,
    errors,
    codes: () => errors.map(({ code }) => code),
    gaps: () => statuses.filter(({ gap }) => gap),
    /** Gives the list to which each event's data is added. */
    async record(pattern, subscribeOptions?) {
      const data = [];
      await hey.subscribe(pattern, (event) => void data.push(event.data), subscribeOptions);
      return data;
    },
    /** Records a group and leaves it with no member. */
    async declare(pattern, subscribeOptions) {
      await (await hey.subscribe(pattern, () => {}, subscribeOptions)).unsubscribe();
    },
    publishAll: (name, items) => Promise.all(items.map((item) => hey.publish(name, item))),
    drained: (counts = {}) =>
      expect.poll(() => hey.groups.list()).toMatchObject([{ lag: 0, running: 0, dead: 0, ...counts }]),
  };
}

export const HOUR = 3_600_000;
export const textsOf = (events) => events.map(({ text }) => text);
const outcomesFor = (events, outcome) => events.map(({ key }) => ({ key, ...outcome }));

/** One connection's storage, without core. The shorthands are for the group "g". */
export async function openStorage(adapter) {
  const woken = [];
  const connection = adapter.connect({ wake: (group) => woken.push(group), lost() {} });
  onTestFinished(() => connection.close());
  await connection.ping();
  const { storage } = connection;
  const version = async () => (await storage.registry()).version;
  const send = async (batch) =>
    connection.send({ frames: [], kept: new Map(), retained: [], version: await version(), ...batch });
  const claim = async (request = {}) =>
    (await storage.claim("g", { member: "a", count: 1000, bytes: 2 ** 23, lease: HOUR, ...request })).events;
  return {
    storage,
    woken,
    version,
    send,
    claim,
    register: (since?) => storage.register({ name: "g", definition: "{}" }, since),
    keep: (texts) => send({ kept: new Map([["g", texts]]) }),
    settle: (events, outcome) => storage.settle("g", "a", outcomesFor(events, outcome)),
    async claimAll(request = {}) {
      const events = [];
      while (events.length < events.push(...(await claim(request))));
      return events;
    },
  };
}

/** Every key of a bus, with all that it holds. */
export async function contentsOf(admin, bus) {
  const readers = {
    string: (key) => admin.get(key),
    hash: (key) => admin.hgetall(key),
    zset: (key) => admin.zrange(key, 0, -1, "WITHSCORES"),
    stream: (key) => admin.xrange(key, "-", "+"),
  };
  const contents = {};
  for (const key of await admin.keys(`hey:{${bus}}:*`))
    contents[key] = await readers[await admin.type(key)](key);
  return contents;
}

/** Uses every command that the adapter has, and fails if anything is refused. */
export async function useEverything(adapter) {
  const { hey, codes, record, declare, publishAll, drained } = startService(adapter, { retain: {} });
  const heard = await record("order.*");
  await (await hey.subscribe("**", () => {})).unsubscribe();
  await hey.publish("order.placed", 1);
  const refuse = () => Promise.reject(new Error("no"));
  await hey.subscribe("order.*", refuse, { group: "mailer", from: "start", retries: 1, backoff: 1 });
  await hey.publish("order.paid", 2);
  await drained({ dead: 2 });
  expect(await hey.groups.retry("mailer")).toBe(2);
  await drained({ dead: 2 });
  expect(await hey.groups.discard("mailer")).toBe(2);
  expect(await hey.history()).toHaveLength(2);
  await hey.groups.delete("mailer");
  await declare("job", { group: "idle", maxEvents: 1 });
  await publishAll("job", [1, 2]);
  await drained({ lag: 1 });
  await hey.groups.delete("idle");
  await hey.close();
  const { storage, register, version } = await openStorage(adapter);
  await register();
  expect(await storage.attend("g", { member: "a", text: "here", duration: HOUR })).toEqual(["here"]);
  const keys = [await storage.historyEnd()];
  expect(await storage.backfill(await version(), "g", { copy: 1, keys })).toBe(true);
  await storage.unregister("g");
  expect(heard).toEqual([1, 2]);
  expect(new Set(codes())).toEqual(new Set(["HANDLER_FAILED", "DEAD_LETTERED", "EVENTS_DROPPED"]));
}
