import assert from "node:assert/strict";
import { type Cases, range } from "../trial.js";
import { outlast } from "./leases.js";

const group = "workers";

export const boundCases: Cases = {
  async "past maxEvents the oldest go, and both publisher and member are told how many"(trial) {
    const [publisher, worker] = [trial.start(), trial.start()];
    await worker.declare("job", { group, maxEvents: 10 });
    await publisher.publishAll("job", range(25));
    assert.equal((await publisher.reported("EVENTS_DROPPED")).count, 15);
    await publisher.hey.flush();
    const heard = await worker.record("job", { group, maxEvents: 10 });
    await heard.exactly(range(25, 15));
    assert.deepEqual(
      worker.errors.map(({ code, count }) => [code, count]),
      [["EVENTS_DROPPED", 15]],
    );
  },

  async "past maxAge events go, and that is reported"(trial) {
    const service = trial.start();
    await service.declare("job", { group, maxAge: 50 });
    await trial.until("an event to expire", () =>
      service.hey.publish("job").then(() => service.errors.length > 0),
    );
    await service.reported("EVENTS_DROPPED");
  },

  async "dead letters are bounded too"(trial) {
    trial.allow("HANDLER_FAILED", "DEAD_LETTERED", "EVENTS_DROPPED");
    const service = trial.start();
    await service.record("job", { group, retries: 0, maxEvents: 2 }, ({ data }) =>
      assert.equal(data, "good"),
    );
    for (const index of range(4)) {
      await service.hey.publish("job", index);
      await trial.until("a dead letter", async () =>
        (await service.hey.groups.deadLetters(group)).some(({ event }) => event.data === index),
      );
    }
    await service.hey.flush();
    await service.hey.publish("job", "good");
    await service.counts(group, { dead: 2 });
    const letters = await service.hey.groups.deadLetters(group);
    assert.deepEqual(
      letters.map(({ event }) => event.data),
      [2, 3],
    );
  },

  async "a handler whose event the bounds remove is left to finish"(trial) {
    trial.allow("EVENTS_DROPPED");
    const service = trial.start();
    const gate = trial.gate();
    const signals: AbortSignal[] = [];
    const heard = await service.record("job", { group, maxEvents: 2, lease: 4000 }, (_, { signal }) => {
      signals.push(signal);
      return gate.promise;
    });
    await service.hey.publish("job", 0);
    await heard.atLeast(1);
    await service.publishAll("job", [1, 2]);
    await service.counts(group, { lag: 2 });
    await outlast(trial, 1600);
    gate.resolve();
    await heard.exactly([0, 1, 2]);
    assert.equal(signals[0]?.aborted, false);
  },

  async "handled events leave the storage, and do not count against the bounds"(trial) {
    const service = trial.start();
    const heard = await service.record("job", { group, maxEvents: 10 });
    for (const round of range(4)) {
      await service.publishAll("job", range(round * 10 + 10, round * 10));
      await service.counts(group);
    }
    await heard.exactly(range(40));
    assert.equal(await (await trial.probe()).storage.trim(group, { maxAge: 1, maxEvents: 1 }), 0);
  },

  async "a bus with no group and no retain stores nothing"(trial) {
    const service = trial.start();
    await service.publishAll("job", [1, 2]);
    assert.deepEqual(await service.hey.history(), []);
    assert.deepEqual(await service.hey.groups.list(), []);
    const heard = await service.record("job", { group, from: "start" });
    await service.hey.publish("job", 3);
    await heard.exactly([3]);
  },
};
