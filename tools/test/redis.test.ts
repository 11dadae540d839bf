import { startRedis, startRedisCluster, startRedisSentinel } from "@hey-pubsub/tools";
import { Cluster, Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";

function kept(client) {
  onTestFinished(() => client.disconnect());
  return client.on("error", () => {});
}

test("Redis comes back from a crash with its port, arguments and data", async () => {
  const redis = await startRedis({ args: ["--appendonly", "yes", "--requirepass", "sesame"] });
  onTestFinished(redis.stop);
  const client = kept(new Redis(redis.url, { password: "sesame", maxRetriesPerRequest: null }));
  await client.set("key", "kept");
  await redis.crash();
  await expect.poll(() => client.status).not.toBe("ready");
  await redis.start();
  expect(await client.get("key")).toBe("kept");
});

test("Redis with TLS presents the certificate that it hands out", async () => {
  const redis = await startRedis({ tls: true });
  onTestFinished(redis.stop);
  expect(redis.url).toMatch(/^rediss:/);
  expect(await kept(new Redis(redis.url, { tls: { ca: redis.ca } })).ping()).toBe("PONG");
});

test("a bad argument fails with what Redis said", async () => {
  await expect(startRedis({ args: ["--no-such-setting", "1"] })).rejects.toThrow(/no-such-setting/);
});

test("a cluster spreads keys over three masters", async () => {
  const { nodes, stop } = await startRedisCluster();
  onTestFinished(stop);
  const cluster = kept(new Cluster(nodes));
  for (const key of ["a", "b", "c"]) await cluster.set(key, "1");
  expect(await Promise.all(cluster.nodes("master").map((node) => node.dbsize()))).toEqual([1, 1, 1]);
});

test("a failover moves a sentinel's clients to the other server", async () => {
  const { sentinels, name, failover, stop } = await startRedisSentinel();
  onTestFinished(stop);
  const client = kept(new Redis({ sentinels, name }));
  const before = await client.config("GET", "port");
  await failover();
  expect(await client.config("GET", "port")).not.toEqual(before);
  expect(await client.set("key", "1")).toBe("OK");
});

test("a cluster with replicas keeps a key through a failover, a crash, a move and a removal", async () => {
  const cluster = await startRedisCluster({ replicas: true, nodeTimeout: 1000 });
  onTestFinished(cluster.stop);
  const first = await cluster.masterOf("key");
  await kept(new Redis(first.url)).pipeline().set("key", "kept").wait(1, 0).exec();

  const second = await cluster.failover("key");
  expect(await cluster.replicaOf("key")).toBe(first);
  await second.crash();
  expect(await cluster.masterOf("key")).toBe(first);
  await second.start();
  expect(await cluster.replicaOf("key")).toBe(second);

  const added = await cluster.add();
  await cluster.move("key", added);
  await cluster.remove(first);
  expect(cluster.servers).not.toContain(first);
  expect(await cluster.masterOf("key")).toBe(added);
  expect(await kept(new Redis(added.url)).get("key")).toBe("kept");
});
