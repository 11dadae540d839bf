import assert from "node:assert/strict";
import { type Cases, range } from "../trial.js";
import { setUp } from "./faults.js";

const group = "workers";

export const groupFaultCases: Cases = {
  async "a member gets what was published while it was cut off"(trial) {
    const { faults, victim, direct } = await setUp(trial);
    await faults.refuse();
    const joining = victim.record("job", { group, lease: 4000 });
    await victim.reaches("disconnected");
    await faults.restore();
    const heard = await joining;
    await victim.hey.flush();
    await faults.refuse();
    await victim.reaches("disconnected");
    await direct.publishAll("job", range(20));
    await faults.restore();
    await heard.exactly(range(20));
    await direct.counts(group);
  },

  async "a handler that ends in an outage is recorded after it, and does not run again"(trial) {
    const { faults, victim, direct } = await setUp(trial);
    const gate = trial.gate();
    const heard = await victim.record("job", { group }, () => gate.promise);
    await direct.hey.publish("job", 1);
    await heard.atLeast(1);
    await faults.refuse();
    await victim.reaches("disconnected");
    gate.resolve();
    await faults.restore();
    await direct.counts(group);
    await heard.exactly([1]);
  },

  async "the work of a member that has gone silent moves on, and its signal aborts"(trial) {
    const { faults, victim, direct } = await setUp(trial);
    const gate = trial.gate();
    const signals: AbortSignal[] = [];
    const stuck = await victim.record("job", { group, lease: 500 }, (_, { signal }) => {
      signals.push(signal);
      return gate.promise;
    });
    await direct.hey.publish("job", 1);
    await stuck.atLeast(1);
    await faults.freeze();
    const heard = await direct.record("job", { group });
    await heard.exactly([1]);
    await direct.counts(group);
    await victim.reported("LEASE_LOST");
    assert.equal(signals[0]?.reason?.code, "LEASE_LOST");
  },

  async "a member whose event another has finished makes no dead letter of it"(trial) {
    trial.allow("HANDLER_FAILED", "LEASE_LOST");
    const { faults, victim, direct } = await setUp(trial);
    const gate = trial.gate();
    const late = await victim.record("job", { group, lease: 500, retries: 0 }, () =>
      gate.promise.then(() => assert.fail("too late")),
    );
    await direct.hey.publish("job", 1);
    await late.atLeast(1);
    await faults.refuse();
    await victim.reaches("disconnected");
    gate.resolve();
    await (await direct.record("job", { group })).exactly([1]);
    await faults.restore();
    await victim.reaches("connected");
    await victim.hey.close();
    await direct.counts(group);
    // A storage without revision 1 does not tell what it has ignored.
    if (!(await trial.probe()).revised) trial.allow("DEAD_LETTERED");
  },

  async "an event whose answer was lost reaches its group under one id, and the history once"(trial) {
    const faults = await trial.faults();
    const victim = trial.start({ adapter: faults.adapter(trial.bus), retain: {} });
    const direct = trial.start();
    const heard = await direct.record("job", { group });
    const first = await victim.hey.publish("job", 1);
    await victim.hey.flush();
    await faults.dropReplies();
    const sending = victim.hey.publish("job", 2);
    await heard.atLeast(2);
    await faults.restore();
    await faults.cut();
    const second = await sending;
    await direct.counts(group);
    assert.deepEqual([...new Set(heard.events.map(({ id }) => id))], [first.id, second.id]);
    assert.deepEqual(await direct.hey.history(), [first, second]);
  },

  async "nothing that publish accepted is lost while connections are cut"(trial) {
    trial.allow("LEASE_LOST");
    const { faults, victim, direct } = await setUp(trial);
    const heard = await victim.record("job", { group, lease: 1000, concurrency: 4 });
    for (const round of range(4)) {
      await victim.publishAll("job", range(round * 100 + 50, round * 100));
      const sent = victim.publishAll("job", range(round * 100 + 100, round * 100 + 50));
      await faults.cut();
      await sent;
    }
    await direct.counts(group);
    assert.deepEqual(new Set(heard.data), new Set(range(400)));
  },
};
