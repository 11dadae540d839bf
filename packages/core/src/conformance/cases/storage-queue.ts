import assert from "node:assert/strict";
import type { ClaimedEvent, Outcome, StoredEvent } from "../../adapters/storage.js";
import { pages } from "../../groups/stored.js";
import { HOUR, type Probe } from "../probe.js";
import { type Cases, range, type Trial } from "../trial.js";

export const textsOf = (events: readonly StoredEvent[]): string[] => events.map(({ text }) => text);
export const numbers = (end: number, first = 0): string[] => range(end, first).map(String);
export const kill = ({ key }: StoredEvent): Outcome => ({
  key,
  state: "dead",
  attempts: 3,
  error: '{"a":1}',
});

/** A probe on a bus whose group "g" has these events. */
export async function queueOf(trial: Trial, texts: readonly string[]): Promise<Probe> {
  const probe = await trial.probe();
  await probe.storage.register({ name: "g", definition: "{}" });
  await probe.keep("g", texts);
  return probe;
}

async function claimWhenDue(trial: Trial, probe: Probe, member: string): Promise<ClaimedEvent> {
  const claimed: ClaimedEvent[] = [];
  await trial.until("an event to be due", async () => claimed.push(...(await probe.claim("g", { member }))));
  return claimed[0] ?? assert.fail();
}

export const queueCases: Cases = {
  async "a claim takes the oldest events that nobody holds, up to its count"(trial) {
    const probe = await queueOf(trial, numbers(12));
    const first = await probe.claim("g", { count: 2 });
    assert.deepEqual(
      first.map(({ text, attempts, orphaned }) => [text, attempts, orphaned]),
      [
        ["0", 0, false],
        ["1", 0, false],
      ],
    );
    assert.deepEqual(await probe.storage.count("g"), { lag: 10, running: 2, dead: 0 });
    assert.deepEqual(textsOf(await probe.claim("g")), numbers(12, 2));
    assert.deepEqual(await probe.claim("g", { member: "b" }), []);
  },

  async "a claim stops near its size, but always takes one event"(trial) {
    const probe = await queueOf(
      trial,
      range(40).map(() => "x".repeat(100_000)),
    );
    assert.equal((await probe.claim("g", { bytes: 1, count: 1 })).length, 1);
    const { length } = await probe.claim("g", { bytes: 250_000 });
    assert(length >= 2 && length <= 20, `A claim of 250 kB took ${length} events of 100 kB.`);
    assert.equal((await probe.claim("g")).length, 39 - length);
  },

  async "claims at the same moment never share an event"(trial) {
    await queueOf(trial, numbers(200));
    const taken: string[] = [];
    const drain = async (member: string): Promise<void> => {
      const probe = await trial.probe();
      await trial.until(
        "all to be claimed",
        async () => taken.push(...textsOf(await probe.claim("g", { member, count: 20 }))) >= 200,
      );
    };
    await Promise.all(["a", "b", "c", "d"].map(drain));
    assert.deepEqual(taken.sort(), numbers(200).sort());
  },

  async "an event whose lease ran out is orphaned, and its old holder can only finish it"(trial) {
    const probe = await queueOf(trial, ["x"]);
    const { storage } = probe;
    const { key } = (await probe.claim("g"))[0] ?? assert.fail();
    await storage.settle("g", "a", [{ key, state: "held", attempts: 2, delay: 20 }]);
    const taken = await claimWhenDue(trial, probe, "b");
    assert.deepEqual([taken.key, taken.attempts, taken.orphaned], [key, 2, true]);
    await storage.settle("g", "a", [{ key, state: "waiting", attempts: 9, delay: 0 }]);
    await storage.settle("g", "a", [{ key, state: "held", attempts: 9, delay: 0 }]);
    await storage.settle("g", "a", [kill(taken)]);
    assert.deepEqual(await storage.count("g"), { lag: 0, running: 1, dead: 0 });
    await storage.settle("g", "a", [{ key, state: "done" }]);
    await storage.settle("g", "b", [{ key, state: "held", attempts: 3, delay: 0 }]);
    assert.deepEqual(await storage.count("g"), { lag: 0, running: 0, dead: 0 });
    assert.deepEqual(await probe.claim("g"), []);
  },

  async "an event that is held for no time is an orphan at once"(trial) {
    const probe = await queueOf(trial, ["x", "y"]);
    const { key } = (await probe.claim("g", { count: 1 }))[0] ?? assert.fail();
    await probe.storage.settle("g", "a", [{ key, state: "held", attempts: 1, delay: 0 }]);
    const [again] = await probe.claim("g", { count: 1 });
    assert.deepEqual([again?.key, again?.orphaned], [key, true]);
  },

  async "events that are given back come before newer ones, in order, and are no orphans"(trial) {
    const probe = await queueOf(trial, numbers(14));
    const outcomes = (await probe.claim("g", { count: 12 })).map(
      ({ key }, index): Outcome => ({ key, state: "waiting", attempts: 4, delay: index === 0 ? HOUR : 0 }),
    );
    await probe.storage.settle("g", "a", outcomes);
    assert.deepEqual(await probe.storage.count("g"), { lag: 14, running: 0, dead: 0 });
    const again = [...(await probe.claim("g", { count: 5 })), ...(await probe.claim("g"))];
    assert.deepEqual(textsOf(again), numbers(14, 1));
    assert.deepEqual([again[0]?.attempts, again[0]?.orphaned], [4, false]);
  },

  async "outcomes that are recorded twice count once"(trial) {
    const probe = await queueOf(trial, ["done", "dead"]);
    const [done, dead] = await probe.claim("g");
    assert(done && dead);
    const outcomes: Outcome[] = [{ key: done.key, state: "done" }, kill(dead)];
    for (const _ of range(2)) await probe.storage.settle("g", "a", outcomes);
    const letters = await probe.storage.deadLetters("g");
    assert.deepEqual(
      letters.map(({ text, attempts, error }) => [text, attempts, error]),
      [["dead", 3, '{"a":1}']],
    );
    for (const _ of range(2))
      await probe.storage.revive(
        "g",
        letters.map(({ key }) => key),
      );
    assert.deepEqual(
      (await probe.claim("g")).map(({ text, attempts }) => [text, attempts]),
      [["dead", 0]],
    );
  },

  async "dead letters are read page by page, and revived to the end of the queue"(trial) {
    const probe = await queueOf(trial, numbers(1201));
    const { storage } = probe;
    for (const _ of range(2))
      await storage.settle("g", "a", (await probe.claim("g", { count: 600 })).map(kill));
    const letters: StoredEvent[] = [];
    for await (const page of pages((after) => storage.deadLetters("g", after))) letters.push(...page);
    assert.deepEqual(textsOf(letters), numbers(1200));
    const keys = letters.map(({ key }) => key);
    await storage.revive("g", keys.slice(0, 2));
    await storage.discard("g", keys.slice(2, 100));
    assert.deepEqual(await storage.count("g"), { lag: 3, running: 0, dead: 1100 });
    assert.deepEqual(textsOf(await probe.claim("g")), ["1200", "0", "1"]);
  },

  async "trimming removes the oldest, held or not, and the next claim tells of it once"(trial) {
    const probe = await queueOf(trial, numbers(10));
    const { storage } = probe;
    await probe.claim("g", { count: 2 });
    assert.equal(await storage.trim("g", { maxAge: HOUR, maxEvents: 10 }), 0);
    assert.equal(await storage.trim("g", { maxAge: HOUR, maxEvents: 6 }), 4);
    assert.deepEqual(await storage.count("g"), { lag: 6, running: 0, dead: 0 });
    const request = { member: "b", count: 10, bytes: 1e6, lease: HOUR };
    const { events, removed } = await storage.claim("g", request);
    assert.deepEqual([textsOf(events), removed], [numbers(10, 4), 4]);
    assert.equal((await storage.claim("g", request)).removed, 0);
  },
};
