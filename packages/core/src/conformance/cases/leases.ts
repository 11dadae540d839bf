import assert from "node:assert/strict";
import { HOUR } from "../probe.js";
import { type Cases, range, type Trial } from "../trial.js";

const group = "workers";

/** Waits until the broker's clock has run out a lease of this length, on a group of its own. */
export async function outlast(trial: Trial, lease: number): Promise<void> {
  const [service, probe] = [trial.start(), await trial.probe()];
  await service.declare("tick", { group: "clock" });
  await service.hey.publish("tick");
  assert.equal((await probe.claim("clock", { lease })).length, 1);
  await trial.until("a lease to run out", async () => (await probe.claim("clock")).length > 0);
}

export const leaseCases: Cases = {
  async "a slow handler, and what was fetched behind it, outlive the lease and run once"(trial) {
    const lease = 2400;
    const [slow, other] = [trial.start(), trial.start()];
    const gate = trial.gate();
    await slow.declare("job", { group });
    await slow.publishAll("job", range(40));
    const first = await slow.record("job", { group, lease }, ({ data }) => data === 20 && gate.promise);
    await first.atLeast(21);
    const second = await other.record("job", { group, lease });
    await outlast(trial, lease * 1.25);
    await other.counts(group, { running: 1 });
    gate.resolve();
    await other.counts(group);
    // The other may take the events that nobody had fetched before those that are given back.
    const handled = [...first.data, ...second.data.toSorted((a, b) => Number(a) - Number(b))];
    assert.deepEqual(handled, range(40));
    assert.deepEqual(new Set(second.attempts), new Set([1]));
  },

  async "the event of a member that died in its handler goes to another"(trial) {
    trial.allow("CLOSE_TIMEOUT", "LEASE_LOST");
    const [doomed, other] = [trial.start(), trial.start()];
    const gate = trial.gate();
    const first = await doomed.record("job", { group, lease: 300 }, () => gate.promise);
    await other.hey.publish("job", 1);
    await first.atLeast(1);
    await doomed.hey.close({ timeout: 0 });
    const second = await other.record("job", { group });
    await second.exactly([1]);
    assert.deepEqual(second.attempts, [2]);
    await other.counts(group);
  },

  async "an event that kills every member is a dead letter, and its neighbours are handled"(trial) {
    trial.allow("CLOSE_TIMEOUT", "DEAD_LETTERED", "LEASE_LOST");
    const admin = trial.start();
    const gate = trial.gate();
    const handled = new Set<unknown>();
    await admin.declare("job", { group });
    await admin.publishAll("job", [1, "poison", 2, 3]);
    const join = async (lease: number): Promise<boolean> => {
      const member = trial.start();
      let isKilled = false;
      await member.record("job", { group, retries: 2, lease }, ({ data }) => {
        if (data !== "poison") return handled.add(data);
        isKilled = true;
        return gate.promise;
      });
      await trial.until("the poison", () => isKilled || member.errors.length > 0);
      if (isKilled) await member.hey.close({ timeout: 0 });
      return isKilled;
    };
    let deaths = 0;
    while (await join(600)) deaths++;
    await admin.counts(group, { dead: 1 });
    assert(deaths >= 1 && deaths <= 3, `It killed ${deaths} members in 3 attempts.`);
    assert.equal((await admin.hey.groups.deadLetters(group))[0]?.event.data, "poison");
    assert.deepEqual(handled, new Set([1, 2, 3]));
  },

  async "a member that closes finishes its handler, and gives back the rest at once"(trial) {
    const [leaver, other] = [trial.start(), trial.start()];
    const gate = trial.gate();
    await leaver.declare("job", { group });
    await leaver.publishAll("job", range(40));
    const first = await leaver.record(
      "job",
      { group, lease: HOUR },
      ({ data }) => data === 20 && gate.promise,
    );
    await first.atLeast(21);
    const closed = leaver.hey.close({ timeout: HOUR });
    const second = await other.record("job", { group });
    await second.exactly(range(40, 21));
    gate.resolve();
    await closed;
    await other.counts(group);
    assert.deepEqual(first.data, range(21));
    assert.deepEqual(new Set(second.attempts), new Set([1]));
  },
};
