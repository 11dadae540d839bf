import { hey } from "../contenders/hey.js";
import { boringnodeBus, ioredis, mqemitterRedis, pipelinedIoredis } from "../contenders/redis.js";
import { report } from "../report.js";
import { throughput } from "../throughput.js";

const fresh = hey("redis", { name: "hey-pubsub, a new context each time", contextEachTime: true });
report(
  "Redis, live, 256 in flight",
  "events/s",
  await throughput([hey("redis"), pipelinedIoredis, fresh, mqemitterRedis, boringnodeBus], {
    width: 256,
    turns: 5,
  }),
  { against: pipelinedIoredis.name, atLeast: 1.25 },
);
report(
  "Redis, live, 256 in flight, the subscriber in another process",
  "events/s",
  await throughput([hey("redis", { name: "hey-pubsub on Redis" }), pipelinedIoredis], {
    width: 256,
    turns: 5,
    processes: 1,
  }),
);
report(
  "Redis, live, one at a time",
  "events/s",
  await throughput([hey("redis"), ioredis], { width: 1, turns: 5 }),
);
