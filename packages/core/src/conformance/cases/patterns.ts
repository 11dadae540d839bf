import assert from "node:assert/strict";
import type { Service } from "../service.js";
import { type Cases, range } from "../trial.js";

const group = "workers";

function sorted(data: readonly unknown[]): unknown[] {
  return data.toSorted((a, b) => Number(a) - Number(b));
}

/** Publishes the numbers up to `end` under each name, the names by turns. */
function publishByTurns({ hey }: Service, names: readonly string[], end: number): Promise<unknown> {
  return Promise.all(range(end).flatMap((index) => names.map((name) => hey.publish(name, index))));
}

export const patternCases: Cases = {
  async "each handler of one instance gets its own events"(trial) {
    const service = trial.start();
    const heard = [await service.record("a", { group }), await service.record("b", { group })];
    await publishByTurns(trial.start(), ["a", "b"], 200);
    await service.counts(group);
    for (const { data, attempts } of heard) {
      assert.deepEqual([data, new Set(attempts)], [range(200), new Set([1])]);
    }
  },

  async "a handler that is stuck holds up no other of its group"(trial) {
    const service = trial.start();
    const gate = trial.gate();
    const stuck = await service.record("a", { group }, () => gate.promise);
    const other = await service.record("b", { group });
    await service.publishAll("a", range(300));
    await service.hey.publish("b", 1);
    // That takes the lanes of revision 1.
    if ((await trial.probe()).revised) await other.atLeast(1);
    gate.resolve();
    await service.counts(group);
    assert.deepEqual([sorted(stuck.data), other.data], [range(300), [1]]);
  },

  async "members with different patterns each get their own, at the first attempt"(trial) {
    const publisher = trial.start();
    const heard = [];
    for (const name of ["a", /^b/, "c"]) heard.push(await trial.start().record(name, { group, retries: 0 }));
    await publishByTurns(publisher, ["a", "b", "c"], 60);
    await publisher.counts(group);
    for (const { data, attempts } of heard)
      assert.deepEqual([sorted(data), new Set(attempts)], [range(60), new Set([1])]);
  },

  async "patterns that join at the same moment are all kept"(trial) {
    // A storage without revision 1 may lose one for a moment, which its member mends and reports.
    if (!(await trial.probe()).revised) trial.allow("STORAGE_LOST");
    const names = range(6).map((index) => `job${index}`);
    await Promise.all(names.map((name) => trial.start().record(name, { group })));
    const { groups } = trial.start().hey;
    await trial.until("all patterns", async () => (await groups.list())[0]?.patterns.length === names.length);
  },

  async "a member of the old version that restarts takes nothing from the new one"(trial) {
    const publisher = trial.start();
    await trial.start().declare(["a", "b"], { group });
    const old = await trial.start().record("a", { group, retries: 0 });
    await publishByTurns(publisher, ["b", "a"], 30);
    await old.atLeast(30);
    await publisher.counts(group, { lag: 30 });
    await old.unsubscribe();
    const heard = await trial.start().record(["a", "b"], { group });
    await publisher.counts(group);
    assert.deepEqual([sorted(heard.data), new Set(heard.attempts)], [range(30), new Set([1])]);
  },

  async "what one member's tags leave out is kept for another that wants it"(trial) {
    const service = trial.start();
    await trial.start().declare("job", { group, tags: ["bulk"] });
    const vip = await service.record("job", { group, tags: ["vip"] });
    for (const tag of ["bulk", "other", "vip"]) await service.hey.publish("job", tag, { tags: [tag] });
    await vip.exactly(["vip"]);
    await service.counts(group, { lag: 1 });
    const { revised } = await trial.probe();
    assert.deepEqual((await service.hey.groups.list())[0]?.unserved, revised && ["job with tags bulk"]);
    await (await trial.start().record("job", { group, tags: ["bulk"] })).exactly(["bulk"]);
  },

  async "an event is done unhandled only when every filter has left it out"(trial) {
    const [service, other] = [trial.start(), trial.start()];
    const withRemainder = (remainder: number) =>
      service.record("job", { group, filter: ({ data }) => data % 4 === remainder });
    const heard = [
      await withRemainder(0),
      await withRemainder(1),
      await other.record("job", { group, filter: ({ data }) => data % 4 === 2 }),
    ];
    // Without lanes, nothing records that the other member has declined.
    const end = (await trial.probe()).revised ? 40 : 3;
    await service.publishAll("job", range(end));
    await service.counts(group);
    assert.deepEqual(
      heard.map(({ data }) => sorted(data)),
      range(3).map((remainder) => range(end).filter((index) => index % 4 === remainder)),
    );
  },

  async "a group keeps as much as any of its subscriptions asks for"(trial) {
    const service = trial.start();
    await service.declare("a", { group, maxEvents: 50 });
    await service.declare("b", { group, maxEvents: 5 });
    await service.publishAll("a", range(50));
    await service.hey.flush();
    await service.counts(group, { lag: 50 });
  },

  async "a pattern that no member has is shown, and once retired leaves dead letters"(trial) {
    trial.allow("DEAD_LETTERED");
    const [admin, worker] = [trial.start(), trial.start()];
    const { groups } = admin.hey;
    await worker.declare("old", { group });
    const heard = await worker.record("new", { group });
    const kept = await admin.hey.publish("old", 1);
    await admin.counts(group, { lag: 1 });
    const [before] = await groups.list();
    const seesMembers = (await trial.probe()).revised !== undefined;
    assert.deepEqual(
      [before?.patterns, before?.unserved],
      [["old", "new"], seesMembers ? ["old"] : undefined],
    );

    await groups.retire(group, "old");
    await admin.reported("PATTERN_RETIRED");
    await admin.hey.publish("old", 2);
    await admin.hey.publish("new", 3);
    await heard.exactly([3]);
    await admin.counts(group, { dead: 1 });
    assert.deepEqual(await groups.list(), [{ name: group, patterns: ["new"], lag: 0, running: 0, dead: 1 }]);
    assert.deepEqual(
      (await groups.deadLetters(group)).map(({ event, attempts, error }) => [event, attempts, error.code]),
      [[kept, 0, "PATTERN_RETIRED"]],
    );
  },

  async "a publisher puts back the patterns that a member of the first release has replaced"(trial) {
    const publisher = trial.start();
    await publisher.declare("new", { group });
    const released = { version: 1, patterns: ["old"], delimiter: ":", maxAge: 1e9, maxEvents: 1e6 };
    await (await trial.probe()).storage.register({ name: group, definition: JSON.stringify(released) });
    await publishByTurns(publisher, ["old", "new"], 1);
    await publisher.reported("STORAGE_LOST");
    await publisher.counts(group, { lag: 2 });
  },
};
