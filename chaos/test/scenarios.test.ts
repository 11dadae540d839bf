import { scenarios } from "@hey-pubsub/chaos";
import { expect, test, vi } from "vitest";

// Each round starts servers and processes, which a busy machine is slow to do.
vi.setConfig({ testTimeout: 300_000 });

test.for([
  ["two versions take turns on Redis", scenarios.deploy.redis],
  ["two versions take turns on Postgres", scenarios.deploy.postgres],
  ["a Cluster fails over", scenarios.cluster.redis],
  ["a lagging Redis replica is promoted", scenarios.promotion.redis],
  ["a lagging Postgres standby is promoted", scenarios.promotion.postgres],
  ["a table is locked", scenarios.lock.postgres],
  ["Redis is full", scenarios.full.redis],
  ["transactions are serializable", scenarios.serializable.postgres],
])("groups lose nothing, move again and keep to their connections when %s", async ([, scenario]) => {
  const reports = [];
  for await (const report of scenario({ seed: 1, events: 1200, rounds: 1 })) reports.push(report);
  expect(reports, JSON.stringify(reports)).toMatchObject([{ failures: [] }]);
});
