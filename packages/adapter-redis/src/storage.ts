import { randomUUID } from "node:crypto";
import type {
  BackfillStep,
  Bounds,
  Claim,
  ClaimRequest,
  GroupCounts,
  GroupRecord,
  Ignored,
  Outcome,
  Presence,
  Registry,
  Storage,
  StoredDeadLetter,
  StoredEvent,
} from "@hey-pubsub/core/adapter";
import { confirm, idOf, keyOf } from "./event-keys.js";
import { Leases } from "./leases.js";
import { ATTEND } from "./lua/attend.js";
import { ANY_VERSION, BACKFILL } from "./lua/backfill.js";
import { DISCARD, REVIVE } from "./lua/dead-letters.js";
import { READ_HISTORY_END, READ_PAGE } from "./lua/read.js";
import { AMEND, COUNT, FINISH_REGISTER, READ_REGISTRY, REGISTER, UNREGISTER } from "./lua/registry.js";
import { type RunScript, type Script, STEP_ENTRIES } from "./lua/script.js";
import { TRIM, TRIM_HISTORY } from "./lua/trim.js";
import { LINEAGE_FIELD, type Names } from "./names.js";

type Entry = [id: string, fields: string[]];

const GROUP_FIELD = "group:";

/** Work that grows with what is stored goes in steps, one script each, and others are served in between. */
export class RedisStorage implements Storage {
  readonly watch: () => Promise<void>;
  readonly #run: RunScript;
  readonly #names: Names;
  readonly #leases: Leases;

  constructor(run: RunScript, names: Names, watch: () => Promise<void>) {
    this.#run = run;
    this.#names = names;
    this.#leases = new Leases(run, names);
    this.watch = watch;
  }

  async registry(): Promise<Registry> {
    return readRegistry(await this.#run(READ_REGISTRY, [], []));
  }

  async register({ name, definition }: GroupRecord, backfillSince?: number): Promise<void> {
    const values = [name, definition, randomUUID(), backfillSince ?? ""];
    const owed = await this.#run<string | null>(REGISTER, this.#keysWithHistory(name), values);
    if (owed === null) return;
    const [since, end = ""] = owed.split(" ");
    for await (const page of this.#historyIds(Number(since))) {
      const ids = page.filter((id) => id <= end);
      await this.#copy(ANY_VERSION, name, "register", ids);
      if (ids.length < page.length) break;
    }
    await this.#onGroup(FINISH_REGISTER, name, []);
  }

  async amend(version: string, { name, definition }: GroupRecord, lineage: string): Promise<boolean> {
    return (await this.#onGroup(AMEND, name, [version, randomUUID(), definition, lineage])) !== null;
  }

  async unregister(group: string): Promise<void> {
    await this.#onGroup(UNREGISTER, group, [randomUUID()]);
  }

  attend(group: string, presence?: Presence): Promise<string[]> {
    return this.#onGroup(ATTEND, group, presence ? [presence.member, presence.text, presence.duration] : []);
  }

  claim(group: string, request: ClaimRequest): Promise<Claim> {
    return this.#leases.claim(group, request);
  }

  settle(group: string, member: string, outcomes: readonly Outcome[]): Promise<Ignored> {
    return this.#leases.settle(group, member, outcomes);
  }

  async count(group: string): Promise<GroupCounts> {
    const [size = 0, leased = 0, dead = 0] = (await this.#onGroup<number[]>(COUNT, group, [])).map(Number);
    const running = Math.min(leased, size);
    return { lag: size - running, running, dead };
  }

  trim(group: string, { maxAge, maxEvents }: Bounds): Promise<number> {
    return sumOfSteps(() => this.#onGroup(TRIM, group, [maxAge, maxEvents]));
  }

  async deadLetters(group: string, after?: string): Promise<StoredDeadLetter[]> {
    const start = after ? `(${idOf(after)}` : "-";
    const entries = await this.#run<Entry[]>(READ_PAGE, [this.#names.deadKey(group)], [start]);
    return entries.map(([id, [, text = "", , attempts, , error = "{}"]]) => ({
      key: keyOf(id, text),
      text,
      attempts: Number(attempts),
      error,
      time: Number.parseInt(id, 10),
    }));
  }

  async revive(group: string, keys: readonly string[]): Promise<void> {
    for await (const step of confirm(this.#run, this.#names.deadKey(group), [...new Set(keys)])) {
      await this.#onGroup(REVIVE, group, [this.#names.wakeChannel, ...step.keys.map(idOf)]);
    }
  }

  async discard(group: string, keys: readonly string[]): Promise<void> {
    for await (const step of confirm(this.#run, this.#names.deadKey(group), keys)) {
      await this.#onGroup(DISCARD, group, step.keys.map(idOf));
    }
  }

  async history(since: number, after?: string): Promise<StoredEvent[]> {
    const start = after ? `(${after}` : since;
    const entries = await this.#run<Entry[]>(READ_PAGE, this.#names.historyKeys(), [start]);
    return entries.map(([key, [, text = ""]]) => ({ key, text }));
  }

  /** A batch is routed and stored by one script, so there is none to wait for. */
  async historyEnd(): Promise<string | undefined> {
    let end = (await this.#run<string | null>(READ_HISTORY_END, this.#names.historyKeys(), [])) ?? undefined;
    // The history is empty, or something else has removed its newest entry or its counters.
    if (end === undefined) for await (const ids of this.#historyIds(0)) end = ids.at(-1);
    return end;
  }

  backfill(version: string, group: string, { copy, keys }: BackfillStep): Promise<boolean> {
    return this.#copy(version, group, copy, keys);
  }

  async trimHistory({ maxAge, maxEvents }: Bounds): Promise<void> {
    await sumOfSteps(() => this.#run(TRIM_HISTORY, this.#names.historyKeys(), [maxAge, maxEvents]));
  }

  async #copy(
    version: string,
    group: string,
    copy: number | string,
    ids: readonly string[],
  ): Promise<boolean> {
    const head = [group, version, this.#names.wakeChannel, copy];
    let start = 0;
    do {
      const step = ids.slice(start, start + STEP_ENTRIES);
      const count = await this.#run(BACKFILL, this.#keysWithHistory(group), [...head, ...step]);
      if (count === null) return false;
      start += Number(count);
    } while (start < ids.length);
    return true;
  }

  async *#historyIds(since: number): AsyncGenerator<string[]> {
    for (let page = await this.history(since); page.length > 0; ) {
      const ids = page.map(({ key }) => key);
      yield ids;
      page = await this.history(since, ids.at(-1));
    }
  }

  #keysWithHistory(group: string): string[] {
    return [...this.#names.groupKeys(group), ...this.#names.historyKeys()];
  }

  #onGroup<Result>(script: Script, group: string, values: readonly (string | number)[]): Promise<Result> {
    return this.#run(script, this.#names.groupKeys(group), [group, ...values]);
  }
}

/** Repeats a step until it counts nothing. */
async function sumOfSteps(step: () => Promise<unknown>): Promise<number> {
  let sum = 0;
  for (let count = Number(await step()); count > 0; count = Number(await step())) sum += count;
  return sum;
}

/** Reads the registry's hash, given as field, value, field, value. */
export function readRegistry(flat: readonly string[]): Registry {
  let version = "";
  let lineage: string | undefined;
  const groups: GroupRecord[] = [];
  for (let index = 0; index < flat.length; index += 2) {
    const [field = "", value = ""] = flat.slice(index, index + 2);
    if (field === "version") version = value;
    else if (field === LINEAGE_FIELD) lineage = value;
    else if (field.startsWith(GROUP_FIELD))
      groups.push({ name: field.slice(GROUP_FIELD.length), definition: value });
  }
  return { version, groups, ...(lineage !== undefined && { lineage }) };
}
