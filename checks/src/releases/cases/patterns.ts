import assert from "node:assert/strict";
import type { Hey } from "@hey-pubsub/core";
import {
  type Call,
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

async function patternsOf(hey: Hey): Promise<string[]> {
  return (await hey.groups.list()).flatMap(({ patterns }) => patterns).sort();
}

/** Where members hand events to each other, they come in any order. */
function byId(calls: readonly Call[]): Call[] {
  return calls.toSorted((one, other) => (one.event.id < other.event.id ? -1 : 1));
}

function lossIsReported(trial: Trial): Promise<void> {
  return eventually(() => trial.errors.some(({ code }) => code === "STORAGE_LOST"), true);
}

export const patterns: readonly Case[] = [
  {
    name: "B feeds both patterns of a group of A",
    isForTodaysCore: true,
    async run(trial, a, b) {
      const publisher = trial.start(b);
      const placed = await collect(trial.start(a), "order.placed", { group });
      // It knows the first pattern before there is a second.
      const early = await publishMany(publisher, "order.placed", 5);
      const cancelled = await collect(trial.start(a), /^order\.cancel+ed$/, { group });
      const others = await publishMany(publisher, "order.cancelled", 5);
      const late = await publishMany(publisher, "order.placed", 5);
      await eventually(() => [placed, cancelled].map(byId), [[...early, ...late], others].map(firstTries));
    },
  },
  {
    name: "a running member of A mends the record that a restart of B overwrites",
    isForTodaysCore: true,
    reports: ["STORAGE_LOST"],
    async run(trial, a, b) {
      const [member, old] = [trial.start(a), trial.start(b)];
      await recordGroup(old, "order.placed", group);
      const refunded = await collect(member, "order.refunded", { group });
      await recordGroup(old, "order.placed", group);
      await lossIsReported(trial);
      assert.deepEqual(await patternsOf(old), ["order.placed", "order.refunded"]);
      const event = await old.publish("order.refunded");
      await eventually(() => refunded, firstTries([event]));
    },
  },
  {
    name: "a publisher of A mends the record that a restart of B overwrites, and misses nothing",
    isForTodaysCore: true,
    reports: ["STORAGE_LOST"],
    async run(trial, a, b) {
      const [member, publisher, old] = [trial.start(a), trial.start(a), trial.start(b)];
      await recordGroup(member, ["order.placed", "order.refunded"], group);
      await member.close();
      await publisher.publish("order.opened");
      await recordGroup(old, "order.placed", group);
      const event = await publisher.publish("order.refunded");
      await lossIsReported(trial);
      assert.deepEqual(await patternsOf(old), ["order.placed", "order.refunded"]);
      const refunded = await collect(trial.start(a), "order.refunded", { group });
      await eventually(() => refunded, firstTries([event]));
    },
  },
  {
    name: "the events that a member of A leaves reach a member of B that matches them, as attempt 1",
    isForTodaysCore: true,
    reports: ["STORAGE_LOST"],
    async run(trial, a, b) {
      const old = trial.start(b);
      await recordGroup(old, "order.*", group);
      const placed = await collect(trial.start(a), "order.placed", { group });
      const cancelled = await publishMany(old, "order.cancelled", 10);
      // To reach this one, the member has had to get past the others.
      const last = await old.publish("order.placed");
      await eventually(() => placed, firstTries([last]));
      const rest = await collect(old, "order.*", { group });
      await eventually(() => counts(old), ["mailer 0 0 0"]);
      assert.deepEqual(byId(rest), firstTries(cancelled));
    },
  },
  {
    name: "a publisher of A does not bring back the groups that B deletes",
    async run(trial, a, b) {
      const [member, publisher, admin] = [trial.start(a), trial.start(a), trial.start(b)];
      await recordGroup(admin, "order.*", "audit");
      await recordGroup(member, "order.*", group);
      await member.close();
      await publisher.publish("order.placed");
      await admin.groups.delete(group);
      await publisher.publish("order.placed");
      assert.deepEqual(await counts(admin), ["audit 2 0 0"]);
      await admin.groups.delete("audit");
      await publisher.publish("order.placed");
      await publisher.close();
      assert.deepEqual(await counts(admin), []);
    },
  },
];
