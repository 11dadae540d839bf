import { rm } from "node:fs/promises";
import { redis } from "@hey-pubsub/adapter-redis";
import { startProxy } from "@hey-pubsub/tools";
import { describe, expect, onTestFinished, test } from "vitest";
import { drivers, HOUR, manualsAcl, openStorage, ownRedis, startService, textsOf } from "./services.js";

const group = { group: "workers" };
const refused = (cause) => ({ code: "BROKER_REFUSED", message: expect.stringMatching(cause) });

test("on a full server that has forgotten the scripts, all works but what would store more events", async () => {
  const { url, admin } = await ownRedis();
  const before = await openStorage(redis({ url }));
  await before.register();
  await before.send({ kept: new Map([["g", [..."abcdef"]]]), retained: ["a", "b"] });
  const [early] = await before.claim({ count: 1 });
  await admin.config("SET", "maxmemory", 1);
  await admin.script("FLUSH");

  const { storage, keep, claim, settle, version } = await openStorage(redis({ url }));
  await storage.watch();
  await storage.register({ name: "g", definition: "changed" }, 0);
  expect(await storage.amend(await version(), { name: "new", definition: "{}" }, "lineage")).toBe(true);
  expect(await storage.attend("g", { member: "a", text: "here", duration: HOUR })).toEqual(["here"]);
  await settle([early], { state: "done" });
  await settle(await claim({ count: 1 }), { state: "waiting", attempts: 1, delay: 0, lane: 1 });
  await settle(await claim({ count: 1 }), { state: "held", attempts: 1, delay: 0 });
  await settle(await claim({ count: 3 }), { state: "dead", attempts: 1, error: "{}" });
  const [first, second] = await storage.deadLetters("g");
  await storage.revive("g", [first.key]);
  await storage.discard("g", [second.key]);
  expect(await storage.count("g")).toEqual({ lag: 3, running: 0, dead: 1 });

  const keys = [await storage.historyEnd()];
  await expect(storage.backfill(await version(), "g", { copy: 1, keys })).rejects.toMatchObject(
    refused(/OOM/),
  );
  await expect(keep(["more"])).rejects.toMatchObject(refused(/OOM.*Raise maxmemory/));
  await storage.trimHistory({ maxAge: HOUR, maxEvents: 1 });
  expect(textsOf(await storage.history(0))).toEqual(["b"]);
  expect(await storage.trim("g", { maxAge: HOUR, maxEvents: 0 })).toBe(4);
  await storage.unregister("g");
  expect((await storage.registry()).groups).toEqual([{ name: "new", definition: "{}" }]);
});

test.for(["events", "state"])(
  "a batch is stored for no group if one has a foreign key as its %s",
  async (kind) => {
    const { url, admin } = await ownRedis();
    const { storage, register, send } = await openStorage(redis({ url }));
    await register();
    await admin.set(`hey:{hey}:v1:${kind}:other`, "foreign");
    const kept = new Map([
      ["g", ["a"]],
      ["other", ["a"]],
    ]);
    await expect(send({ kept })).rejects.toMatchObject(refused(/WRONGTYPE.*hey:\{<bus>\}/));
    expect(await storage.count("g")).toMatchObject({ lag: 0 });
  },
);

test("a user who lacks a command loses no event halfway through a script", async () => {
  const { url, admin } = await ownRedis();
  await admin.acl(...manualsAcl);
  const { storage, register, keep, claim, settle } = await openStorage(
    redis({ url: url.replace("//", "//shop:change-me@"), bus: "shop" }),
  );
  const without = async (command, call) => {
    await admin.acl("SETUSER", "shop", `-${command}`);
    await expect(call()).rejects.toMatchObject(refused(/Its user needs/));
    await admin.acl("SETUSER", "shop", `+${command}`);
  };
  await register();
  await without("hset", () => keep(["refused"]));
  await keep(["held", "dead", "retried"]);
  await claim({ count: 1 });
  await settle(await claim({ count: 1 }), { state: "dead", attempts: 1, error: "{}" });
  await without("zadd", claim);
  await settle(await claim(), { state: "waiting", attempts: 1, delay: 0 });
  await without("zadd", claim);
  expect(textsOf(await claim())).toEqual(["retried"]);
  const [{ key }] = await storage.deadLetters("g");
  await without("xadd", () => storage.revive("g", [key]));
  expect(textsOf(await storage.deadLetters("g"))).toEqual(["dead"]);
});

const callsOf = async (admin, command, kind) =>
  Number(new RegExp(`cmdstat_${command}:.*${kind}=(\\d+)`).exec(await admin.info("commandstats"))?.[1] ?? 0);

describe.for(drivers)("on ioredis $version", ({ Redis }) => {
  const start = (url, options?) =>
    startService(redis({ client: new Redis(url, { lazyConnect: true }) }), options);

  test("a failed snapshot stops what must be stored, and live events flow without a gap", async () => {
    const { url, admin } = await ownRedis("--save", "3600", "1", "--shutdown-on-sigterm", "nosave");
    const { hey, record, gaps, errors } = start(url, { limits: { maxSilence: 4000 } });
    const [live, handled] = [await record("news"), await record("job", group)];
    await rm((await admin.config("GET", "dir"))[1], { recursive: true });
    await admin.bgsave();
    // A heartbeat on each socket, and then another.
    await expect.poll(() => callsOf(admin, "ping", "rejected_calls")).toBeGreaterThan(2);

    await expect(hey.publish("job", 1)).rejects.toMatchObject(refused(/MISCONF.*its disk/));
    await start(url).hey.publish("news", 1);
    await hey.publish("news", 2);
    await expect.poll(() => live).toEqual([1, 2]);
    expect(await hey.groups.list()).toMatchObject([{ lag: 0 }]);

    await admin.config("SET", "save", "");
    await hey.publish("job", 2);
    await expect.poll(() => handled).toEqual([2]);
    expect(gaps()).toEqual([]);
    expect(errors).toMatchObject(errors.map(() => refused(/MISCONF/)));
  });

  test("with too few replicas, live events flow without a gap, and what must be stored waits", async () => {
    const { url, admin } = await ownRedis();
    const [member, publisher] = [start(url), start(url)];
    const [live, handled] = [await member.record("news"), await member.record("job", group)];
    await admin.config("SET", "min-replicas-to-write", 1);
    await expect.poll(() => member.errors[0]).toMatchObject(refused(/NOREPLICAS.*min-replicas-to-write/));
    await publisher.hey.publish("news", 1);
    const stored = publisher.hey.publish("job", 1);
    await expect.poll(() => publisher.errors[0]?.message).toContain("NOREPLICAS");

    await admin.config("SET", "min-replicas-to-write", 0);
    await stored;
    await expect.poll(() => ({ live, handled })).toEqual({ live: [1], handled: [1] });
    expect(member.gaps()).toEqual([]);
  });

  test("a master that has lost its replicas is left once its address leads to another", async () => {
    const [old, successor] = [await ownRedis(), await ownRedis()];
    const proxy = await startProxy(old.url);
    onTestFinished(proxy.stop);
    const { hey, gaps } = start(proxy.url);
    const heard = await start(successor.url).record("news");
    await hey.publish("news", "before");
    await old.admin.config("SET", "min-replicas-to-write", 1);
    proxy.redirect(successor.url);
    await hey.publish("news", "astray");
    await expect.poll(gaps).toHaveLength(1);
    await hey.publish("news", "after");
    await expect.poll(() => heard).toEqual(["after"]);
  });
});
