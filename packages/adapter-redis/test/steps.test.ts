import { redis } from "@hey-pubsub/adapter-redis";
import { expect, onTestFinished, test } from "vitest";
import { HOUR, openStorage, ownRedis, range, textsOf } from "./services.js";

const numbers = (length) => range(length).map(String);
const large = (length) => range(length).map((index) => `${index}`.padEnd(500_000));
const dead = { state: "dead", attempts: 1, error: "{}" };

async function openGroup() {
  const { url, admin } = await ownRedis();
  const probe = await openStorage(redis({ url }));
  await probe.register();
  /** Gives the commands of each script that runs during `work`. */
  async function scriptsOf(work) {
    const monitor = await admin.monitor();
    onTestFinished(() => monitor.disconnect());
    const scripts = [];
    let isOver = false;
    monitor.on("monitor", (_time, [name, ...values], source) => {
      if (source !== "lua") isOver ||= name === "echo";
      else if (name === "GET") scripts.push([]);
      else scripts.at(-1).push([name, ...values.map((value) => value.slice(0, 100))]);
    });
    await work();
    await admin.echo("over");
    await expect.poll(() => isOver).toBe(true);
    monitor.disconnect();
    return scripts;
  }
  return { ...probe, admin, scriptsOf };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const named = (script, name) => script.filter(([command]) => command === name);
/** The most entries that one of these scripts asks for. */
const mostRead = (scripts) =>
  Math.max(...scripts.map((script) => sum(named(script, "XRANGE").map((call) => Number(call[5] ?? 1)))));
const mostCommands = (scripts) => Math.max(...scripts.map(({ length }) => length));

test.for([
  ["count", { maxAge: HOUR, maxEvents: 0 }],
  ["age", { maxAge: 1, maxEvents: 1e6 }],
])(
  "trimming by %s removes a thousand entries a script, with their leases and retries",
  async ([, bounds]) => {
    const { storage, admin, send, claim, settle, scriptsOf } = await openGroup();
    await send({ kept: new Map([["g", numbers(8000)]]), retained: numbers(8000) });
    await settle(await claim({ count: 1500 }), dead);
    await settle(await claim({ count: 1500 }), { state: "waiting", attempts: 1, delay: HOUR });
    await claim({ count: 1500 });
    const [seconds, microseconds] = await admin.time();
    await expect
      .poll(() => admin.time().then(([s, us]) => (s - seconds) * 1e6 + (us - microseconds)))
      .toBeGreaterThan(20_000);

    const ofGroup = await scriptsOf(async () => expect(await storage.trim("g", bounds)).toBe(8000));
    const ofHistory = await scriptsOf(() => storage.trimHistory(bounds));
    for (const scripts of [ofGroup, ofHistory]) {
      const removed = scripts.flatMap((script) => named(script, "HINCRBY")).map((call) => Math.abs(call[3]));
      expect(Math.max(...removed)).toBeLessThanOrEqual(1000);
      expect(mostCommands(scripts)).toBeLessThan(100);
    }
    expect(ofGroup.flatMap((script) => named(script, "HKEYS"))).toEqual([]);
    expect((await admin.keys("*")).filter((key) => /leased|delayed|claims/.test(key))).toEqual([]);
    expect([await storage.count("g"), await storage.history(0)]).toEqual([
      { lag: 0, running: 0, dead: 0 },
      [],
    ]);
  },
);

test("large events are claimed, read, copied and revived a few to a script", async () => {
  const { storage, send, claim, claimAll, settle, version, scriptsOf } = await openGroup();
  await send({ kept: new Map([["g", large(24)]]), retained: large(24) });
  const pageKeys = async (read) => {
    const keys = [];
    while (keys.length < keys.push(...(await read(keys.at(-1))).map(({ key }) => key)));
    return keys;
  };
  const scripts = await scriptsOf(async () => {
    for (const _ of range(6)) await settle(await claim({ bytes: 2_000_000 }), dead);
    await storage.revive("g", await pageKeys((after) => storage.deadLetters("g", after)));
    const keys = await pageKeys((after) => storage.history(0, after));
    await storage.backfill(await version(), "g", { copy: 1, keys });
  });
  // A backfill may read a step's worth of the queue, and as much of the history.
  expect(mostRead(scripts)).toBeLessThanOrEqual(18);
  expect(textsOf(await claimAll()).map(Number)).toEqual([...range(24), ...range(24)]);
});

test("a new group is given a long history a thousand events to a script", async () => {
  const { storage, send, register, claimAll, scriptsOf } = await openGroup();
  await storage.unregister("g");
  await send({ retained: numbers(3500) });
  const scripts = await scriptsOf(() => register(0));
  expect(scripts.map((script) => named(script, "XADD").length).filter(Boolean)).toEqual([
    1000, 1000, 1000, 500,
  ]);
  expect(textsOf(await claimAll())).toEqual(numbers(3500));
});

test("a claim does no more work behind a deep lane that it skips than behind a shallow one", async () => {
  const { keep, claim, settle, scriptsOf } = await openGroup();
  const work = [];
  for (const depth of [1, 3000]) {
    await keep([...numbers(depth), "wanted"]);
    await settle(await claim({ count: depth, skip: [7] }), {
      state: "waiting",
      attempts: 0,
      delay: 0,
      lane: 7,
    });
    const scripts = await scriptsOf(async () =>
      expect(textsOf(await claim({ skip: [7] }))).toEqual(["wanted"]),
    );
    work.push([scripts.length, mostRead(scripts)]);
  }
  expect(work[1]).toEqual(work[0]);
});

test("one claim gets past thousands of retries whose events were removed by hand, in steps", async () => {
  const { admin, keep, claim, settle, scriptsOf } = await openGroup();
  await keep([...numbers(2500), "left", "new"]);
  await settle(await claim({ count: 2501 }), { state: "waiting", attempts: 1, delay: 0 });
  await admin.xtrim("hey:{hey}:v1:events:g", "MAXLEN", 2);
  const scripts = await scriptsOf(async () =>
    expect(textsOf(await claim({ count: 2 }))).toEqual(["left", "new"]),
  );
  expect(mostRead(scripts)).toBeLessThanOrEqual(1000);
});
