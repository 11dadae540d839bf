import { redis } from "@hey-pubsub/adapter-redis";
import { startProxy, startRedis, startRedisCluster } from "@hey-pubsub/tools";
import { describe, expect, onTestFinished, test } from "vitest";
import { connect, drivers, startService } from "./services.js";

const slot = "{hey}";
const group = { group: "workers" };
const keyless = "--user keyless on >pw &* +ping +subscribe +cluster|slots".split(" ");
const addressOf = ({ port }) => ({ host: "127.0.0.1", port });

async function openCluster(options = {}) {
  const cluster = await startRedisCluster(options);
  onTestFinished(cluster.stop);
  return cluster;
}

/** One instance on each version of ioredis. */
function servicesOn(seeds, settings = {}, options = {}) {
  return drivers.map(({ Cluster }) =>
    startService(redis({ client: new Cluster(seeds, { lazyConnect: true, ...settings }) }), options),
  );
}

const publishFromEach = (services, name) =>
  Promise.all(services.map(({ hey }, index) => hey.publish(name, index)));

describe("on ioredis 5 and 6", () => {
  test("a bus is followed from a single seed that has crashed, through a failover and a planned one", async () => {
    const cluster = await openCluster({ replicas: true, nodeTimeout: 1000 });
    const seed = await cluster.masterOf(slot);
    const services = servicesOn([addressOf(seed)], {}, { limits: { publishTimeout: 50_000 } });
    const handled = await services[0].record("job", group);
    await services[1].hey.publish("other");
    await connect(seed.url).pipeline().set(`${slot}marker`, 1).wait(1, 0).exec();

    await seed.crash();
    await publishFromEach(services, "job");
    await expect.poll(() => handled.toSorted()).toEqual([0, 1]);

    // The next master is a node that did not exist at the start.
    const added = await cluster.add();
    const master = connect((await cluster.masterOf(slot)).url);
    await connect(added.url).cluster("REPLICATE", await master.cluster("MYID"));
    await services[0].drained();
    await cluster.failover(slot);
    await publishFromEach(services, "job");
    await expect.poll(() => handled.toSorted()).toEqual([0, 0, 1, 1]);
  });

  test("instances that only listen follow the bus to a new node, and outlive every node that they began with", async () => {
    const cluster = await openCluster({ args: ["--cluster-require-full-coverage", "no", ...keyless] });
    const first = cluster.servers;
    const seeds = [addressOf(first[0])];
    const limits = { maxSilence: 4000 };
    const listeners = [
      ...servicesOn(seeds, {}, { limits }),
      ...servicesOn(seeds, { redisOptions: { username: "keyless", password: "pw" } }, { limits }),
    ];
    const heard = await Promise.all(listeners.map(({ record }) => record("news")));

    const added = await cluster.add();
    await cluster.move(slot, added);
    const admin = connect(added.url);
    await expect.poll(() => admin.pubsub("NUMSUB", "hey:hey:news")).toEqual(["hey:hey:news", 4]);

    await Promise.all(first.map((server) => server.crash()));
    const ids = (await admin.cluster("NODES")).match(/^\w+(?=.* master )/gm);
    for (const id of ids) await admin.cluster("FORGET", id);
    await admin.client("KILL", "TYPE", "pubsub");
    await expect.poll(() => admin.pubsub("NUMSUB", "hey:hey:news")).toEqual(["hey:hey:news", 4]);
    await servicesOn([addressOf(added)])[0].hey.publish("news", 1);
    await expect.poll(() => heard).toEqual([[1], [1], [1], [1]]);
  });

  test("silent nodes hide no other, behind a natMap and a dnsLookup", async () => {
    const cluster = await openCluster();
    const master = await cluster.masterOf(slot);
    const proxies = new Map();
    const natMap = {};
    for (const server of cluster.servers) {
      const proxy = await startProxy(server.url);
      onTestFinished(proxy.stop);
      proxies.set(server, proxy);
      natMap[`127.0.0.1:${server.port}`] = addressOf({ port: Number(new URL(proxy.url).port) });
    }
    const others = cluster.servers.filter((server) => server !== master);
    // The second name does not resolve, and its port is closed.
    const gone = await startProxy(master.url);
    await gone.stop();
    const seeds = [
      { host: "seed", port: natMap[`127.0.0.1:${others[0].port}`].port },
      { host: "localhost", port: Number(new URL(gone.url).port) },
    ];
    const dnsLookup = (name, done) =>
      name === "seed" ? done(null, "127.0.0.1") : done(new Error("ENOTFOUND"));
    const services = servicesOn(seeds, { natMap, dnsLookup });
    await publishFromEach(services, "job");

    for (const server of others) proxies.get(server).freeze();
    proxies.get(master).cut();
    await Promise.all(services.map(({ gaps }) => expect.poll(gaps).not.toEqual([])));
    await publishFromEach(services, "job");
    await expect.poll(() => proxies.get(master).connections).toBe(2);
    await expect.poll(() => others.map((server) => proxies.get(server).connections)).toEqual([0, 0]);
  });

  test("a node that is remembered is reached with the client's TLS settings and password", async () => {
    const args = ["--cluster-enabled", "yes", "--tls-cluster", "yes", "--cluster-announce-ip", "127.0.0.1"];
    const node = await startRedis({ tls: true, args: [...args, "--requirepass", "sesame"] });
    onTestFinished(node.stop);
    const redisOptions = { tls: { ca: node.ca }, password: "sesame" };
    const admin = connect({ ...addressOf(node), ...redisOptions });
    await admin.cluster("ADDSLOTSRANGE", 0, 16_383);
    await expect.poll(() => admin.cluster("INFO")).toContain("cluster_state:ok");
    const seed = await startProxy(node.url);
    const services = servicesOn([addressOf({ port: Number(new URL(seed.url).port) })], { redisOptions });
    await publishFromEach(services, "job");

    await seed.stop();
    await admin.client("KILL", "TYPE", "normal");
    await Promise.all(services.map(({ gaps }) => expect.poll(gaps).not.toEqual([])));
    await publishFromEach(services, "job");
  });

  test("a client that is connected leads to the cluster though its seed has gone since", async () => {
    const cluster = await openCluster();
    const seed = await cluster.add();
    const clients = drivers.map(({ Cluster }) => new Cluster([addressOf(seed)]).on("error", () => {}));
    for (const client of clients) onTestFinished(() => client.disconnect());
    await Promise.all(clients.map((client) => client.get("key")));
    await cluster.remove(seed);
    const services = clients.map((client) => startService(redis({ client })));
    await publishFromEach(services, "job");
    expect(services.map(({ hey }) => hey.status.state)).toEqual(["connected", "connected"]);
  });
});
