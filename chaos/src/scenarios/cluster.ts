import { startRedisCluster } from "@hey-pubsub/tools";
import { connectRedis, untilReplicated } from "../clients.js";
import { inRounds, type Scenario } from "../scenario.js";
import { Trial } from "../trial.js";

/** Stands for the slot of the default bus. */
const BUS = "{hey}";

/** The master of the bus dies while handlers run. It is the only node that the clients were told of. */
export const cluster: Scenario = inRounds(async ({ random, events, own }) => {
  const nodes = await own(startRedisCluster({ replicas: true, nodeTimeout: 1000 }));
  const seed = await nodes.masterOf(BUS);
  const toSeed = await own(connectRedis(seed.url));
  const before = Math.ceil(events * (0.3 + 0.4 * random()));

  return Trial.run(
    { url: seed.url, isCluster: true, servers: nodes.servers.map(({ url }) => url) },
    async (trial) => {
      await trial.startWorkers();
      await trial.traffic.publish(before);
      await trial.hold();
      // The replica has every accepted event, so none is forfeited.
      await nodes.replicaOf(BUS);
      await untilReplicated(toSeed);
      await seed.crash();
      await trial.traffic.during(() => nodes.masterOf(BUS));
      trial.release();
      await trial.untilMoving();
      await trial.traffic.publish(events - before);
    },
  );
});
