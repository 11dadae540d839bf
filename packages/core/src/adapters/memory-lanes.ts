import { numberOf } from "./memory-log.js";

interface Lane<Item> {
  items: Map<string, Item>;
  readonly isBackfilled: boolean;
  /** The highest key's number, or `Infinity` once a lower one has come after it. */
  highest: number;
}

/** The events that wait in lanes, kept apart so that a claim never steps over those that it skips. */
export class MemoryLanes<Item> {
  readonly #lanes = new Map<number, Lane<Item>>();
  readonly #laneOf = new Map<string, number>();

  has(key: string): boolean {
    return this.#laneOf.has(key);
  }

  add(number: number, key: string, item: Item, isBackfilled: boolean): void {
    const lane = this.#lanes.get(number) ?? { items: new Map(), isBackfilled, highest: 0 };
    lane.items.set(key, item);
    lane.highest = numberOf(key) > lane.highest ? numberOf(key) : Number.POSITIVE_INFINITY;
    this.#lanes.set(number, lane);
    this.#laneOf.set(key, number);
  }

  remove(key: string): void {
    const number = this.#laneOf.get(key);
    if (number === undefined) return;
    const lane = this.#lanes.get(number);
    this.#laneOf.delete(key);
    lane?.items.delete(key);
    if (lane?.items.size === 0) this.#lanes.delete(number);
  }

  /** The first `count` of each lane that is not skipped, in the order in which to claim them. */
  first(count: number, skip: readonly number[]): { key: string; item: Item; lane: number }[] {
    const found = [];
    for (const [number, lane] of this.#lanes) {
      if (skip.includes(number)) continue;
      if (lane.highest === Number.POSITIVE_INFINITY) sort(lane);
      let left = count;
      for (const [key, item] of lane.items) {
        if (left-- <= 0) break;
        found.push({ key, item, lane: number, rank: numberOf(key) - (lane.isBackfilled ? 2 ** 48 : 0) });
      }
    }
    return found.sort((a, b) => a.rank - b.rank);
  }
}

function sort<Item>(lane: Lane<Item>): void {
  const entries = [...lane.items].sort(([a], [b]) => numberOf(a) - numberOf(b));
  lane.items = new Map(entries);
  lane.highest = numberOf(entries.at(-1)?.[0] ?? "0");
}
