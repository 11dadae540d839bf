import assert from "node:assert/strict";
import { type Cases, range } from "../trial.js";
import { awkward } from "./delivery.js";

const group = "workers";

export const groupCases: Cases = {
  async "events are kept while no member runs, from a publisher that was there first"(trial) {
    const [publisher, worker] = [trial.start(), trial.start()];
    await publisher.hey.publish("job.a", "before");
    await worker.declare("job.*", { group });
    await worker.hey.close();
    await publisher.publishAll("job.a", [1, 2]);
    await publisher.hey.publish("other", "unmatched");
    await trial.start().hey.publish("job.b", 3);
    assert.deepEqual(
      (await publisher.hey.groups.list()).map(({ unserved, ...info }) => info),
      [{ name: group, patterns: ["job.*"], lag: 3, running: 0, dead: 0 }],
    );
    await (await trial.start().record("job.*", { group })).exactly([1, 2, 3]);
    await publisher.counts(group);
  },

  async "a lone member sees publish order, across names and batches"(trial) {
    const heard = await trial.start().record(["a", /^b/], { group });
    const { hey } = trial.start();
    for (const index of range(1500)) {
      const sent = hey.publish(index % 3 ? "a" : "b", index);
      if (index % 400 === 0) await sent;
    }
    await heard.exactly(range(1500));
  },

  async "each event goes to one member, and a busy member leaves it to the others"(trial) {
    const publisher = trial.start();
    const gate = trial.gate();
    const members = await Promise.all(
      range(3).map(() => trial.start().record("job", { group }, () => gate.promise)),
    );
    await publisher.publishAll("job", range(300));
    for (const member of members) await member.atLeast(1);
    gate.resolve();
    await publisher.counts(group);
    assert.deepEqual(
      members.flatMap(({ events }) => events.map(({ data }) => data)).sort((a, b) => a - b),
      range(300),
    );
  },

  async "groups are independent of each other and of live subscribers, whatever their names"(trial) {
    const service = trial.start();
    const names = ["a", "A", "a:dead", "{a} '\"\\,*", "é😀", "n".repeat(255), "__proto__"];
    await service.declare("job", { group: "absent" });
    const recordings = await Promise.all(names.map((name) => service.record("job", { group: name })));
    recordings.push(await service.record("job"));
    await trial.start().publishAll("job", [1, 2]);
    for (const heard of recordings) await heard.exactly([1, 2]);
    await service.counts("absent", { lag: 2 });
    const listed = (await service.hey.groups.list()).map(({ name }) => name);
    assert.deepEqual(listed.sort(), [...names, "absent"].sort());
  },

  async "concurrency is reached and never passed"(trial) {
    const service = trial.start();
    const gate = trial.gate();
    let running = 0;
    let most = 0;
    const heard = await service.record("job", { group, concurrency: 5 }, async () => {
      most = Math.max(most, ++running);
      await gate.promise;
      running--;
    });
    await service.publishAll("job", range(50));
    await service.counts(group, { lag: 45, running: 5 });
    gate.resolve();
    await heard.exactly(range(50));
    assert.equal(most, 5);
  },

  async "stored events come back whole, with NUL and lone surrogates, and at the size limit"(trial) {
    const service = trial.start({ retain: {}, context: { note: "a\0\ud800" } });
    const heard = await service.record("job", { group });
    const large = "€".repeat(349_000);
    const sent = await service.publishAll("job", [awkward.given, large]);
    await heard.exactly([awkward.delivered, large]);
    assert.deepEqual(heard.events, sent);
    assert.deepEqual(await service.hey.history(), sent);
  },

  async "what tags and filter leave out counts as done"(trial) {
    const service = trial.start();
    const heard = await service.record("job", { group, tags: ["vip"], filter: ({ data }) => data > 1 });
    await service.hey.publish("job", 1, { tags: ["vip"] });
    await service.hey.publish("job", 2);
    await service.hey.publish("job", 3, { tags: ["vip"] });
    await heard.exactly([3]);
    await service.counts(group);
  },

  async "a group that a newer release recorded is a clear error, and is left as it is"(trial) {
    trial.allow("STORAGE_TOO_NEW");
    const { storage } = await trial.probe();
    const record = { name: group, definition: '{"version":999}' };
    await storage.register(record);
    const service = trial.start();
    await assert.rejects(service.record("job", { group }), { code: "STORAGE_TOO_NEW" });
    await assert.rejects(service.hey.publish("job"), { code: "STORAGE_TOO_NEW" });
    assert.deepEqual((await storage.registry()).groups, [record]);
    await service.hey.groups.delete(group);
    await service.hey.publish("job");
  },

  async "a deleted group keeps nothing, and starts afresh"(trial) {
    const [publisher, admin] = [trial.start(), trial.start()];
    await admin.declare("job", { group });
    await publisher.hey.publish("job", 1);
    await admin.hey.groups.delete(group);
    await publisher.hey.publish("job", 2);
    assert.deepEqual(await admin.hey.groups.list(), []);
    await assert.rejects(admin.hey.groups.deadLetters(group), { code: "UNKNOWN_GROUP" });
    const heard = await admin.record("job", { group });
    await publisher.hey.publish("job", 3);
    await heard.exactly([3]);
  },

  async "a member whose group is deleted under it says so, and carries on"(trial) {
    const [worker, admin] = [trial.start(), trial.start()];
    const heard = await worker.record("job", { group });
    await admin.hey.groups.delete(group);
    await worker.reported("STORAGE_LOST");
    await admin.hey.publish("job", 1);
    await heard.exactly([1]);
  },
};
