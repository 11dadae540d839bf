import type { Batch } from "./adapter.js";
import { MemoryLog } from "./memory-log.js";
import { MemoryQueue } from "./memory-queue.js";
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
} from "./storage.js";

export class MemoryStorage implements Storage {
  readonly #wake: (group: string) => void;
  readonly #queues = new Map<string, MemoryQueue>();
  readonly #history = new MemoryLog<{ text: string }>();
  #registry: Registry = { version: "", groups: [] };

  constructor(wake: (group: string) => void) {
    this.#wake = wake;
  }

  get hasGroups(): boolean {
    return this.#registry.groups.length > 0;
  }

  /** The storing half of `Connection.send`. */
  append({ version, kept, retained }: Batch): Registry | undefined {
    if (version !== this.#registry.version) return this.#registry;
    if (kept.size + retained.length > 0) this.#store(kept, retained);
    return undefined;
  }

  #store(kept: Batch["kept"], retained: Batch["retained"]): void {
    for (const text of retained) this.#history.add({ text });
    for (const [group, texts] of kept) {
      for (const text of texts) this.#queues.get(group)?.add(text);
      this.#wake(group);
    }
  }

  async registry(): Promise<Registry> {
    return this.#registry;
  }

  async register(group: GroupRecord, backfillSince: number = Number.POSITIVE_INFINITY): Promise<void> {
    if (!this.#queues.has(group.name)) {
      const queue = new MemoryQueue();
      for (const event of this.#history.after()) if (event.time >= backfillSince) queue.backfill(0, event);
      this.#queues.set(group.name, queue);
    }
    const recorded = this.#registry.groups.find(({ name }) => name === group.name);
    if (recorded?.definition !== group.definition) this.#replace(group.name, [group]);
  }

  async amend(version: string, group: GroupRecord, lineage: string): Promise<boolean> {
    if (version !== this.#registry.version) return false;
    if (!this.#queues.has(group.name)) this.#queues.set(group.name, new MemoryQueue());
    this.#replace(group.name, [group]);
    this.#registry = { ...this.#registry, lineage };
    return true;
  }

  async attend(group: string, presence?: Presence): Promise<string[]> {
    return this.#queues.get(group)?.attend(presence) ?? [];
  }

  async unregister(group: string): Promise<void> {
    this.#queues.delete(group);
    this.#replace(group, []);
  }

  async watch(): Promise<void> {}

  async claim(group: string, request: ClaimRequest): Promise<Claim> {
    const claim = this.#queues.get(group)?.claim(request);
    return claim
      ? { ...claim, version: this.#registry.version }
      : { registered: false, events: [], removed: 0 };
  }

  async settle(group: string, member: string, outcomes: readonly Outcome[]): Promise<Ignored> {
    const queue = this.#queues.get(group);
    const ignored = outcomes
      .filter((outcome) => !(queue?.settle(member, outcome) ?? outcome.state === "done"))
      .map(({ key }) => key);
    if (outcomes.some((outcome) => "lane" in outcome)) this.#wake(group);
    return {
      taken: ignored.filter((key) => queue?.has(key)),
      gone: ignored.filter((key) => !queue?.has(key)),
    };
  }

  async count(group: string): Promise<GroupCounts> {
    return this.#queues.get(group)?.count() ?? { lag: 0, running: 0, dead: 0 };
  }

  async trim(group: string, bounds: Bounds): Promise<number> {
    return this.#queues.get(group)?.trim(bounds) ?? 0;
  }

  async deadLetters(group: string, after?: string): Promise<StoredDeadLetter[]> {
    return [...(this.#queues.get(group)?.dead.after(after) ?? [])];
  }

  async revive(group: string, keys: readonly string[]): Promise<void> {
    const queue = this.#queues.get(group);
    for (const key of keys) {
      const letter = queue?.dead.remove(key);
      if (letter) queue?.add(letter.text);
    }
    this.#wake(group);
  }

  async discard(group: string, keys: readonly string[]): Promise<void> {
    for (const key of keys) this.#queues.get(group)?.dead.remove(key);
  }

  async history(since: number, after?: string): Promise<StoredEvent[]> {
    return [...this.#history.after(after)].filter(({ time }) => time >= since);
  }

  async historyEnd(): Promise<string | undefined> {
    return this.#history.lastKey;
  }

  async backfill(version: string, group: string, { copy, keys }: BackfillStep): Promise<boolean> {
    if (version !== this.#registry.version) return false;
    for (const key of keys) {
      const event = this.#history.get(key);
      if (event) this.#queues.get(group)?.backfill(copy, event);
    }
    return true;
  }

  async trimHistory(bounds: Bounds): Promise<void> {
    this.#history.trim(bounds);
  }

  #replace(name: string, records: GroupRecord[]): void {
    const { version, groups } = this.#registry;
    this.#registry = {
      ...this.#registry,
      version: String(Number(version) + 1),
      groups: [...groups.filter((group) => group.name !== name), ...records],
    };
  }
}
