import assert from "node:assert/strict";
import type { HeyEvent } from "@hey-pubsub/core";
import type { Kit } from "../kit.js";
import {
  type Case,
  collect,
  counts,
  eventually,
  firstTries,
  publishMany,
  recordGroup,
  type Trial,
} from "../trial.js";

const group = "mailer";

/** Joins the group, and expects to get just these events, on this attempt, and to leave nothing behind. */
async function finish(trial: Trial, kit: Kit, events: readonly HeyEvent[], attempt: number): Promise<void> {
  const hey = trial.start(kit);
  const calls = await collect(hey, "order.*", { group });
  await eventually(() => calls.length, events.length);
  await eventually(() => counts(hey), ["mailer 0 0 0"]);
  assert.deepEqual(
    calls,
    events.map((event) => ({ event, attempt })),
  );
  await hey.close();
}

/** Leaves three dead letters in the group, and no member. */
async function leaveDeadLetters(trial: Trial, kit: Kit): Promise<HeyEvent[]> {
  const hey = trial.start(kit);
  const refuse = (): Promise<never> => Promise.reject(new RangeError("No such mailbox → 550"));
  await hey.subscribe("order.*", refuse, { group, retries: 0 });
  const sent = await publishMany(hey, "order.placed", 3);
  await eventually(async () => (await hey.groups.deadLetters(group)).length, 3);
  await hey.close();
  return sent;
}

/** Retains more than a page of events, of which it gives those that match `order.*`. */
async function leaveHistory(trial: Trial, kit: Kit): Promise<HeyEvent[]> {
  const hey = trial.start(kit, { retain: {} });
  const early = await publishMany(hey, "order.placed", 600);
  await publishMany(hey, "cart.filled", 20);
  const late = await publishMany(hey, "order.paid", 600);
  await hey.close();
  return [...early, ...late];
}

export const stored: readonly Case[] = [
  {
    name: "B finishes the events that A left waiting",
    async run(trial, a, b) {
      const hey = trial.start(a);
      await recordGroup(hey, "order.*", group);
      const sent = await publishMany(hey, "order.placed", 50);
      await hey.close();
      const [listed] = await trial.start(b).groups.list();
      assert.deepEqual([listed?.name, listed?.patterns, listed?.lag], [group, ["order.*"], 50]);
      await finish(trial, b, sent, 1);
    },
  },
  {
    name: "B makes the retry that A left due, as attempt 2",
    reports: ["HANDLER_FAILED"],
    async run(trial, a, b) {
      const hey = trial.start(a);
      const leaving = new AbortController();
      const failAndLeave = (): never => {
        leaving.abort();
        throw new Error("Not now");
      };
      await hey.subscribe("order.*", failAndLeave, { group, backoff: () => 300, signal: leaving.signal });
      const event = await hey.publish("order.placed");
      await eventually(() => leaving.signal.aborted, true);
      await hey.close();
      await finish(trial, b, [event], 2);
    },
  },
  {
    name: "B takes over the orphan of A, as attempt 2",
    reports: ["CLOSE_TIMEOUT", "LEASE_LOST"],
    async run(trial, a, b) {
      const hey = trial.start(a);
      let isRunning = false;
      const hang = (): Promise<never> => {
        isRunning = true;
        return new Promise(() => {});
      };
      await hey.subscribe("order.*", hang, { group, lease: 1000 });
      const event = await hey.publish("order.placed");
      await eventually(() => isRunning, true);
      await hey.close({ timeout: 0 });
      await finish(trial, b, [event], 2);
    },
  },
  {
    name: "B lists, discards and retries the dead letters of A",
    reports: ["HANDLER_FAILED", "DEAD_LETTERED"],
    async run(trial, a, b) {
      const sent = await leaveDeadLetters(trial, a);
      const { groups } = trial.start(b);
      assert.deepEqual(
        (await groups.deadLetters(group)).map(({ event, error, attempts }) => [
          event,
          error.name,
          error.message,
          attempts,
        ]),
        sent.map((event) => [event, "RangeError", "No such mailbox → 550", 1]),
      );
      assert.deepEqual([await groups.discard(group, sent[0]?.id), await groups.retry(group)], [1, 2]);
      await finish(trial, b, sent.slice(1), 1);
    },
  },
  {
    name: "A, which kept running, still publishes, handles, lists, retries and deletes after B has used the bus",
    reports: ["HANDLER_FAILED", "DEAD_LETTERED"],
    async run(trial, a, b) {
      const hey = trial.start(a, { retain: {} });
      const audited = await collect(hey, "order.*", { group: "audit" });
      const first = await hey.publish("order.opened");
      const dead = await leaveDeadLetters(trial, b);
      const visitor = trial.start(b);
      const copied = await collect(visitor, "order.opened", { group: "visitor", from: "start" });
      await eventually(() => copied, firstTries([first]));
      await visitor.close();

      const last = await hey.publish("order.closed");
      await eventually(() => audited, firstTries([first, ...dead, last]));
      await eventually(() => counts(hey), ["audit 0 0 0", "mailer 1 0 3", "visitor 0 0 0"]);
      assert.equal(await hey.groups.retry(group), 3);
      const member = trial.start(a);
      const retried = await collect(member, "order.*", { group });
      await eventually(() => retried, firstTries([last, ...dead]));
      await member.close();
      await hey.groups.delete(group);
      await hey.groups.delete("visitor");
      assert.deepEqual(await counts(trial.start(b)), ["audit 0 0 0"]);
    },
  },
  {
    name: "B reads the history of A, and begins a group from it",
    async run(trial, a, b) {
      const orders = await leaveHistory(trial, a);
      const hey = trial.start(b);
      assert.deepEqual(await hey.history({ pattern: "order.*" }), orders);
      const calls = await collect(hey, "order.*", { group, from: "start" });
      const later = await trial.start(a).publish("order.shipped");
      await eventually(() => calls.at(-1)?.event, later);
      await eventually(() => counts(hey), ["mailer 0 0 0"]);
      assert.deepEqual(calls, firstTries([...orders, later]));
    },
  },
  {
    name: "B drains a group that A began with from, each event once",
    async run(trial, a, b) {
      const orders = await leaveHistory(trial, b);
      const hey = trial.start(a);
      const begun: HeyEvent[] = [];
      const leaving = new AbortController();
      const handleOne = (event: HeyEvent): void => {
        begun.push(event);
        leaving.abort();
      };
      await hey.subscribe("order.*", handleOne, { group, from: "start", signal: leaving.signal });
      await eventually(() => begun, orders.slice(0, 1));
      await hey.close();
      await finish(trial, b, orders.slice(1), 1);
    },
  },
];
