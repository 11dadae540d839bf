import { redis } from "@hey-pubsub/adapter-redis";
import { conformance } from "@hey-pubsub/core/conformance";
import { startProxy, startRedisSentinel } from "@hey-pubsub/tools";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { connect, drivers, newBus, range, startService } from "./services.js";

const { sentinels, name, failover, addSentinel, stop } = await startRedisSentinel();
afterAll(stop);

const adapterOn = (Redis, bus, settings = {}) =>
  redis({ client: new Redis({ sentinels, name, lazyConnect: true, ...settings }), bus });

describe("conformance through Sentinel, with instances on ioredis 5 and 6 by turns", () => {
  let made = 0;
  const adapter = (bus) => adapterOn(drivers[made++ % 2].Redis, bus);
  for (const { name, run } of conformance({ adapter })) test.concurrent(name, run);
});

test("a silent sentinel is passed over", async () => {
  const proxy = await startProxy(`redis://127.0.0.1:${sentinels[0].port}`);
  onTestFinished(proxy.stop);
  proxy.freeze();
  const settings = {
    sentinels: [{ host: "127.0.0.1", port: Number(new URL(proxy.url).port) }, ...sentinels],
  };
  const services = drivers.map(({ Redis }) => startService(adapterOn(Redis, newBus(), settings)));
  await Promise.all(services.map(({ hey }) => hey.publish("job")));
  expect(services.map(({ hey }) => hey.status.state)).toEqual(["connected", "connected"]);
});

test("after a failover, subscriptions and groups carry on at the new master", async () => {
  const bus = newBus();
  // A client that is meant for reading still leads the adapter to the master.
  const services = drivers.map(({ Redis }) => startService(adapterOn(Redis, bus, { role: "slave" })));
  const [five, six] = services;
  const live = await Promise.all(services.map(({ record }) => record("news")));
  await five.declare("job", { group: "workers" });
  await six.publishAll("job", range(10));
  const master = connect({ sentinels, name });
  // WAIT is for this client's own writes, which come after the events.
  await master.set("marker", bus);
  expect(await master.wait(1, 30_000)).toBe(1);

  await failover();
  await Promise.all(services.map(({ gaps }) => expect.poll(gaps).not.toEqual([])));
  const handled = await five.record("job", { group: "workers" });
  await six.record("other");
  await six.hey.publish("job", 10);
  await five.publishAll("news", range(50));
  await expect.poll(() => ({ handled, live })).toEqual({ handled: range(11), live: [range(50), range(50)] });
  expect(new Set(services.flatMap(({ codes }) => codes()))).toEqual(new Set(["CONNECTION_FAILED"]));
});

test("the other sentinels are remembered, so the one that was given need not last", async () => {
  const seed = await addSentinel();
  const settings = { sentinels: [{ host: "127.0.0.1", port: seed.port }] };
  const services = drivers.map(({ Redis }) => startService(adapterOn(Redis, newBus(), settings)));
  await Promise.all(services.map(({ hey }) => hey.publish("job")));

  await seed.stop();
  await connect({ sentinels, name }).client("KILL", "TYPE", "normal");
  await Promise.all(services.map(({ gaps }) => expect.poll(gaps).not.toEqual([])));
  await Promise.all(services.map(({ hey }) => hey.publish("job")));
});
