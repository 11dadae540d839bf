import assert from "node:assert/strict";
import type { Outcome, Storage, StoredEvent } from "../../adapters/storage.js";
import { HOUR, type Probe } from "../probe.js";
import { type Cases, range, type Trial } from "../trial.js";
import { kill, numbers, queueOf, textsOf } from "./storage-queue.js";

const record = { name: "g", definition: "{}" };
const LAST_LANE = 2 ** 52;

const into = (lane: number, { key }: StoredEvent): Outcome => ({
  key,
  state: "waiting",
  attempts: 2,
  delay: HOUR,
  lane,
});

/** A case for revision 1. Of a storage without it, it checks only that no part of it is there. */
function revised(
  texts: readonly string[],
  check: (storage: Required<Storage>, probe: Probe, trial: Trial) => Promise<void>,
): Cases[string] {
  return async (trial) => {
    const probe = texts.length > 0 ? await queueOf(trial, texts) : await trial.probe();
    if (probe.revised) await check(probe.revised, probe, trial);
  };
}

export const revisionCases: Cases = {
  "with revision 1, of several amendments to one version just one is made": revised(
    [],
    async (storage, _, trial) => {
      const rivals = await Promise.all(range(4).map(() => trial.probe()));
      for (const round of range(2)) {
        const { version } = await storage.registry();
        const made = await Promise.all(
          rivals.map((rival, index) =>
            rival.revised?.amend(version, { name: "g", definition: `[${round},${index}]` }, `line ${index}`),
          ),
        );
        const winner = made.indexOf(true);
        const after = await storage.registry();
        assert.deepEqual(
          [made.filter(Boolean).length, after.groups, after.lineage],
          [1, [{ name: "g", definition: `[${round},${winner}]` }], `line ${winner}`],
        );
        assert.notEqual(after.version, version);
      }
    },
  ),

  "with revision 1, the lineage outlasts other changes, and a stale batch gets it": revised(
    [],
    async (storage, probe) => {
      assert(await storage.amend("", record, "line"));
      await storage.register({ ...record, name: "other" });
      await storage.unregister("g");
      const given = await probe.connection.send({ frames: [], version: "", kept: new Map(), retained: [] });
      assert.deepEqual([given?.lineage, (await storage.registry()).lineage], ["line", "line"]);
      const claim = await storage.claim("other", { member: "a", count: 1, bytes: 1, lease: HOUR });
      assert.equal(claim.version, given?.version);
    },
  ),

  "with revision 1, a presence lasts until it runs out, its member leaves or its group goes": revised(
    ["x"],
    async (storage, _, trial) => {
      const before = await storage.registry();
      const attend = async (member: string, text: string, duration: number): Promise<string[]> =>
        (await storage.attend("g", { member, text, duration })).sort();
      await attend("a", "old", HOUR);
      await attend("b", "b", HOUR);
      assert.deepEqual(await attend("a", "new words", HOUR), ["b", "new words"]);
      assert.deepEqual(await attend("a", "", 0), ["b"]);
      await attend("c", "c", 20);
      await trial.until("a presence to run out", async () => (await storage.attend("g")).join() === "b");
      assert.deepEqual(await storage.registry(), before);
      await storage.unregister("g");
      await attend("d", "d", HOUR);
      await storage.register(record);
      assert.deepEqual(await storage.attend("g"), []);
    },
  ),

  "with revision 1, events in lanes keep their order and attempts, and can be skipped": revised(
    numbers(8),
    async (storage, probe, trial) => {
      await storage.watch();
      const lanes = [LAST_LANE, 1, LAST_LANE - 1];
      const claimed = await probe.claim("g", { count: 6 });
      probe.wakes.length = 0;
      await storage.settle(
        "g",
        "a",
        claimed.map((event, index) => into(lanes[index % 3] ?? 0, event)),
      );
      await trial.until("the members to be woken", () => probe.wakes.includes("g"));
      assert.deepEqual(await storage.count("g"), { lag: 8, running: 0, dead: 0 });
      assert.deepEqual(textsOf(await probe.claim("g", { count: 1, skip: lanes })), ["6"]);
      const some = await probe.claim("g", { skip: [LAST_LANE - 1] });
      assert.deepEqual(
        some.map(({ text, lane, attempts, orphaned }) => [text, lane, attempts, orphaned]),
        [
          ["0", LAST_LANE, 2, false],
          ["1", 1, 2, false],
          ["3", LAST_LANE, 2, false],
          ["4", 1, 2, false],
          ["7", undefined, 0, false],
        ],
      );
      assert.deepEqual(textsOf(await probe.claim("g")), ["2", "5"]);
    },
  ),

  "with revision 1, an orphan stays one in a lane": revised(["x"], async (storage, probe) => {
    const { key } = (await probe.claim("g"))[0] ?? assert.fail();
    await storage.settle("g", "a", [{ key, state: "held", attempts: 1, delay: HOUR, lane: 7 }]);
    assert.deepEqual(await probe.claim("g", { skip: [7] }), []);
    const [again] = await probe.claim("g", { member: "b" });
    assert.deepEqual([again?.key, again?.orphaned, again?.lane], [key, true, 7]);
  }),

  "with revision 1, settling tells which outcomes were ignored": revised(
    numbers(3),
    async (storage, probe) => {
      const [mine, dead] = await probe.claim("g", { count: 2 });
      const [theirs] = await probe.claim("g", { member: "b" });
      assert(mine && dead && theirs);
      const outcomes = [into(1, mine), kill(dead), kill(theirs)];
      assert.deepEqual(await storage.settle("g", "a", outcomes), { taken: [theirs.key], gone: [] });
      assert.deepEqual(await storage.settle("g", "a", [kill(dead), { key: theirs.key, state: "done" }]), {
        taken: [],
        gone: [dead.key],
      });
    },
  ),

  "with revision 1, copies come before newer events when both wait in lanes": revised(
    ["new"],
    async (storage, probe) => {
      await probe.send({ retained: ["old"] });
      const keys = (await storage.history(0)).map(({ key }) => key);
      await storage.backfill((await storage.registry()).version, "g", { copy: 1, keys });
      await storage.settle(
        "g",
        "a",
        (await probe.claim("g")).map((event) => into(event.backfilled ? 2 : 1, event)),
      );
      assert.deepEqual(textsOf(await probe.claim("g")), ["old", "new"]);
    },
  ),

  "with revision 1, a key of a deleted group names nothing in a new one": revised(
    ["old"],
    async (storage, probe) => {
      const { key } = (await probe.claim("g"))[0] ?? assert.fail();
      await storage.unregister("g");
      await storage.register(record);
      await probe.keep("g", ["new"]);
      await storage.settle("g", "a", [{ key, state: "done" }]);
      assert.deepEqual(textsOf(await probe.claim("g")), ["new"]);
    },
  ),

  "with revision 1, a copy from the history goes before newer events, once": revised(
    ["new"],
    async (storage, probe) => {
      assert.equal(await storage.historyEnd(), undefined);
      await probe.send({ retained: numbers(4) });
      const keys = (await storage.history(0)).map(({ key }) => key);
      assert.equal(await storage.historyEnd(), keys[3]);
      const { version } = await storage.registry();
      assert.equal(await storage.backfill("stale", "g", { copy: 1, keys }), false);
      for (const step of [keys.slice(0, 2), keys.slice(0, 2), keys.slice(3)]) {
        assert.equal(await storage.backfill(version, "g", { copy: 2 ** 47, keys: step }), true);
      }
      assert.deepEqual(
        (await probe.claim("g")).map(({ text, backfilled }) => [text, backfilled]),
        [
          ["0", true],
          ["1", true],
          ["3", true],
          ["new", false],
        ],
      );
      assert.deepEqual(await probe.claim("g"), []);
    },
  ),
};
