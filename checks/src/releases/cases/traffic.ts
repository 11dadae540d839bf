import assert from "node:assert/strict";
import type { Hey, HeyEvent } from "@hey-pubsub/core";
import { type Case, collect, counts, eventually, firstTries, publishMany } from "../trial.js";

/** A plain event, one with every field, one that Postgres must send in parts, and a batch. */
async function publishEveryKind(hey: Hey): Promise<HeyEvent[]> {
  const plain = await hey.publish("order.placed");
  const data = { text: "\u0000 \ud800 → 😀", when: new Date(0), list: [1.5, null, { deep: true }] };
  const full = await hey.resume({ chainId: plain.chainId, parentId: plain.id, context: { user: 7 } }, () =>
    hey.publish("order.refused", data, {
      tags: ["audit"],
      duration: 12.5,
      error: new RangeError("Too much"),
    }),
  );
  const large = await hey.publish("order.exported", "語".repeat(20_000));
  return [plain, full, large, ...(await publishMany(hey, "order.paid", 20))];
}

export const traffic: readonly Case[] = [
  {
    name: "A publishes to the live subscribers and the groups of B",
    async run(trial, a, b) {
      const [publisher, subscriber] = [trial.start(a), trial.start(b)];
      const live = await collect(subscriber, "order.*");
      // It has sent before there was a group, so it must learn of them.
      const first = await publisher.publish("order.opened");
      const byGlob = await collect(subscriber, "order.*", { group: "mailer" });
      const byRegExp = await collect(subscriber, /^ORDER\./i, { group: "audit" });
      const sent = firstTries(await publishEveryKind(publisher));
      await eventually(() => [live, byGlob, byRegExp], [[...firstTries([first]), ...sent], sent, sent]);
    },
  },
  {
    name: "A publishes in a transaction to the live subscribers and the groups of B",
    isForPostgres: true,
    async run(trial, a, b) {
      const [publisher, subscriber] = [trial.start(a, { retain: {} }), trial.start(b)];
      const live = await collect(subscriber, "order.*");
      const kept = await collect(subscriber, "order.*", { group: "mailer" });
      const transaction = await trial.pool.connect();
      const publishAnd = async (ending: string): Promise<HeyEvent> => {
        await transaction.query("BEGIN");
        const event = await publisher.publish("order.placed", ending, { transaction });
        await transaction.query(ending);
        return event;
      };
      const committed = await publishAnd("ROLLBACK")
        .then(() => publishAnd("COMMIT"))
        .finally(() => transaction.release());
      await eventually(() => [live, kept], [firstTries([committed]), firstTries([committed])]);
      assert.deepEqual(await subscriber.history(), [committed]);
    },
  },
  {
    name: "A gathers the reply of B",
    async run(trial, a, b) {
      await trial.start(b).subscribe("price.asked", ({ data }) => data * 2);
      const replies = await trial.start(a).gather("price.asked", 21, { limit: 1, timeout: 30_000 });
      assert.deepEqual(
        replies.map(({ value }) => value),
        [42],
      );
    },
  },
  {
    name: "B joins a group of A, and between them they handle every event once",
    async run(trial, a, b) {
      const services = [trial.start(a), trial.start(b)] as const;
      const handled: string[] = [];
      const working = new Set<Hey>();
      for (const hey of services) {
        // Neither goes on until both have an event, so that the quicker one cannot take them all.
        const handler = async ({ id }: HeyEvent): Promise<void> => {
          await eventually(() => working.add(hey).size, 2);
          handled.push(id);
        };
        await hey.subscribe("order.*", handler, { group: "mailer" });
      }
      const sent = await Promise.all(services.map((hey) => publishMany(hey, "order.placed", 100)));
      await eventually(() => counts(services[0]), ["mailer 0 0 0"]);
      assert.deepEqual(
        handled.sort(),
        sent
          .flat()
          .map(({ id }) => id)
          .sort(),
      );
    },
  },
];
