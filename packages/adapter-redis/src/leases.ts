import type { Claim, ClaimedEvent, ClaimRequest, Ignored, Outcome } from "@hey-pubsub/core/adapter";
import { confirm, idOf, keyOf } from "./event-keys.js";
import { CLAIM } from "./lua/claim.js";
import { type RunScript, STEP_ENTRIES } from "./lua/script.js";
import { SETTLE } from "./lua/settle.js";
import type { Names } from "./names.js";

type ClaimAnswer = [
  version: string,
  removed: number,
  isCutShort: number,
  flat: string[],
  marked: [index: number, marks: string][],
];

/** The ids of the keys that this connection has handed out while the registry had this version. */
interface HandedOut {
  readonly version: string;
  readonly ids: Map<string, string>;
}

/** Keys that are never settled must not pile up. To forget one costs no more than a check. */
const MAX_HANDED_OUT = 100_000;

/**
 * Claims and settles on one connection. An id can come to name another event only when the server goes
 * back to an earlier state, which ends the connection, or when the group is deleted, which changes the
 * registry's version. So only the keys from before either are checked against what is stored.
 */
export class Leases {
  readonly #run: RunScript;
  readonly #names: Names;
  readonly #handedOut = new Map<string, HandedOut>();

  constructor(run: RunScript, names: Names) {
    this.#run = run;
    this.#names = names;
  }

  async claim(group: string, { member, count, bytes, lease, skip = [] }: ClaimRequest): Promise<Claim> {
    const keys = this.#names.groupKeys(group);
    const events: ClaimedEvent[] = [];
    let removed = 0;
    let room = bytes;
    for (let window = count; ; window = Math.max(count, STEP_ENTRIES)) {
      const values = [group, member, count - events.length, room, lease, window, ...skip];
      const answer = await this.#run<ClaimAnswer | null>(CLAIM, keys, values);
      if (answer === null) {
        this.#handedOut.delete(group);
        return { registered: false, events: [], removed };
      }
      const [version, dropped, isCutShort, flat, marked] = answer;
      const { ids } = this.#handedOutAt(group, version);
      removed += Number(dropped);
      const marksAt = new Map(marked.map(([index, marks]) => [Number(index), marks]));
      for (let index = 0; index < flat.length; index += 2) {
        const id = flat[index] ?? "";
        const event = readEvent(id, flat[index + 1] ?? "", marksAt.get(index));
        ids.set(event.key, id);
        events.push(event);
        room -= event.text.length;
      }
      if (Number(isCutShort) === 0) return { registered: true, events, removed, version };
    }
  }

  async settle(group: string, member: string, outcomes: readonly Outcome[]): Promise<Ignored> {
    const { version, ids } = this.#handedOut.get(group) ?? this.#handedOutAt(group, "");
    const done: string[] = [];
    const others: (string | number)[] = [];
    const keysOfOthers = new Map<string, string>();
    const doubtful: Outcome[] = [];
    for (const outcome of outcomes) {
      const { key } = outcome;
      const id = ids.get(key);
      if (id === undefined) doubtful.push(outcome);
      else if (outcome.state === "done") done.push(id);
      else {
        others.push(id, outcome.state, outcome.attempts, detailOf(outcome));
        keysOfOthers.set(id, key);
      }
      if (outcome.state !== "held" || outcome.delay === 0 || outcome.lane) ids.delete(key);
    }
    if (doubtful.length === outcomes.length) return this.#checkAndSettle(group, member, outcomes);

    const values = [group, member, version, this.#names.wakeChannel, done.length, ...done, ...others];
    const answer = await this.#run<string[][] | null>(SETTLE, this.#names.groupKeys(group), values);
    if (answer === null) return this.#checkAndSettle(group, member, outcomes);
    const [taken = [], gone = []] = answer.map((some) => some.flatMap((id) => keysOfOthers.get(id) ?? []));
    if (doubtful.length === 0) return { taken, gone };
    const more = await this.#checkAndSettle(group, member, doubtful);
    return { taken: [...taken, ...more.taken], gone: [...gone, ...more.gone] };
  }

  async #checkAndSettle(group: string, member: string, outcomes: readonly Outcome[]): Promise<Ignored> {
    const left = new Map(outcomes.map((outcome) => [outcome.key, outcome]));
    const taken: string[] = [];
    const gone: string[] = [];
    for await (const { version, keys } of confirm(this.#run, this.#names.eventsKey(group), [
      ...left.keys(),
    ])) {
      const confirmed = keys.flatMap((key) => left.get(key) ?? []);
      const { ids } = this.#handedOutAt(group, version);
      for (const key of keys) {
        ids.set(key, idOf(key));
        left.delete(key);
      }
      const ignored = await this.settle(group, member, confirmed);
      taken.push(...ignored.taken);
      gone.push(...ignored.gone);
    }
    for (const { key, state } of left.values()) if (state !== "done") gone.push(key);
    return { taken, gone };
  }

  #handedOutAt(group: string, version: string): HandedOut {
    const current = this.#handedOut.get(group);
    if (current?.version === version && current.ids.size < MAX_HANDED_OUT) return current;
    const fresh = { version, ids: new Map() };
    this.#handedOut.set(group, fresh);
    return fresh;
  }
}

function readEvent(id: string, text: string, marks: string | undefined): ClaimedEvent {
  const key = keyOf(id, text);
  if (marks === undefined) return { key, text, attempts: 0, orphaned: false, backfilled: false };
  const [, lane] = marks.split("-");
  return {
    key,
    text,
    attempts: Number.parseInt(marks, 10),
    orphaned: marks.includes("o"),
    backfilled: marks.includes("b"),
    ...(lane && { lane: Number.parseInt(lane, 10) }),
  };
}

function detailOf(outcome: Exclude<Outcome, { state: "done" }>): string | number {
  if (outcome.state === "dead") return outcome.error;
  return outcome.lane === undefined ? Math.max(outcome.delay, 0) : -outcome.lane;
}
