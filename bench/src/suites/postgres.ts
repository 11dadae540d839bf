import { hey } from "../contenders/hey.js";
import { barePg, pgListen, pipelinedPg } from "../contenders/postgres.js";
import { report } from "../report.js";
import { throughput } from "../throughput.js";

report(
  "Postgres, live, 256 in flight",
  "events/s",
  await throughput([hey("postgres"), pgListen, pipelinedPg], { width: 256, turns: 5 }),
  {
    against: pgListen.name,
    atLeast: 8,
  },
);
report(
  "Postgres, live, 256 in flight, the subscriber in another process",
  "events/s",
  await throughput([hey("postgres", { name: "hey-pubsub on Postgres" }), pgListen, pipelinedPg], {
    width: 256,
    turns: 5,
    processes: 1,
  }),
);
report(
  "Postgres, live, one at a time",
  "events/s",
  await throughput([hey("postgres"), barePg, pgListen], { width: 1, turns: 5 }),
);
