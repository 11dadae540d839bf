import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { brokers, Trial, tally, wastedAttempts } from "@hey-pubsub/chaos";
import { startRedis } from "@hey-pubsub/tools";
import { Redis } from "ioredis";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";

const handler = { member: "one", group: "workers", pattern: "order.*" };
const published = (at, fate = "accepted", name = "order.placed") => ({ name, at, fate });
const subscribed = (at, rest = {}) => ({ kind: "subscribed", ...handler, isFromStart: false, at, ...rest });
const handled = (index, rest = {}) => {
  return { kind: "handled", ...handler, index, name: "order.placed", attempt: 1, at: 9, ...rest };
};

test("an event is lost only if it was accepted after a subscription with its pattern had resolved", () => {
  const publications = [
    published(1),
    published(3),
    published(3, "accepted", "user.created"),
    published(3, "forfeited"),
    published(3, "unconfirmed"),
    published(3, "refused"),
  ];
  expect(tally(publications, [subscribed(2)])).toMatchObject({ accepted: 3, forfeited: 1, lost: 1 });
  expect(tally(publications, [subscribed(2), handled(1)])).toMatchObject({ handled: 1, lost: 0 });
});

test("a group that joins from the start is owed the earlier events, whatever other groups did with them", () => {
  const audit = subscribed(5, { group: "audit", isFromStart: true });
  const entries = [subscribed(0), audit, handled(0), handled(0)];
  expect(tally([published(1)], entries)).toMatchObject({ handled: 1, duplicated: 1, lost: 1 });
});

test("an event that only a handler with another pattern got is misrouted, and lost", () => {
  const entries = [subscribed(0), handled(0, { pattern: "user.created" })];
  expect(tally([published(1)], entries)).toMatchObject({ misrouted: 1, lost: 1 });
});

test("a handled event is a phantom if it was refused, and not if it was unconfirmed", () => {
  const publications = [published(1, "refused"), published(1, "unconfirmed")];
  expect(tally(publications, [subscribed(0), handled(0), handled(1)]).phantoms).toBe(1);
});

test("only a kill in an event's time explains an attempt, and only one", () => {
  const wasted = (at, attempt) =>
    wastedAttempts([published(2)], [{ kind: "killed", member: "one", at }, handled(0, { attempt })]);
  expect([wasted(3, 2), wasted(3, 3), wasted(1, 2), wasted(10, 2)]).toEqual([0, 1, 1, 1]);
});

test.for([
  ["redis", 2, (url) => new Redis(url, { connectionName: "greedy", lazyConnect: true }), "quit"],
  ["postgres", 7, (url) => new pg.Client({ connectionString: url, application_name: "greedy" }), "end"],
])(
  "on %s a trial fails if an instance has more than %i connections",
  async ([name, allowed, create, end]) => {
    const broker = await brokers[name]();
    onTestFinished(broker.stop);
    const { failures } = await Trial.run({ url: broker.url }, async (trial) => {
      const clients = Array.from({ length: allowed + 1 }, () => create(broker.url));
      await Promise.all(clients.map((client) => client.connect()));
      trial.crew.start();
      await trial.untilMoving();
      await Promise.all(clients.map((client) => client[end]()));
    });
    expect(failures).toContain(`greedy had ${allowed + 1} connections, and may have ${allowed}.`);
  },
);

test("a trial fails if one member is stuck, though the others do its work", async () => {
  const broker = await startRedis();
  onTestFinished(broker.stop);
  const { failures } = await Trial.run({ url: broker.url }, async (trial) => {
    await trial.startWorkers();
    trial.crew.members[0].process.kill("SIGSTOP");
    trial.patience = 500;
    await trial.untilMoving();
  });
  expect(failures).toContain("Gave up waiting for every member to handle a new event.");
});

test.for([
  [["--scenario", "flood"], "--scenario takes one of crashes, deploy,"],
  [["--scenario", "lock", "--broker", "redis"], "The scenario lock does not run on redis."],
])("the command refuses %j", ([flags, message]) => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [main, ...flags], { encoding: "utf8" });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
