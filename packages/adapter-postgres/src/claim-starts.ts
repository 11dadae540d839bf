import type { BusTables, Row } from "./bus-tables.js";
import { FIND_START } from "./sql/claim.js";
import { BEFORE_ALL } from "./sql/keys.js";

/** Milliseconds of stepping over other members' events that are worth avoiding. */
const SLOW = 20;
/** A start is kept for this many times as long as it took to find. */
const LIFETIME = 20;
const MAX_STARTS = 1000;

/**
 * No index has the lanes, so a claim steps over all that waits in those that it skips. Once that is slow, it
 * begins behind them instead. What comes due before that place, as a retry or a late commit may, is found
 * when the place is next looked for from the top.
 */
export class ClaimStarts {
  readonly #tables: BusTables;
  readonly #starts = new Map<string, { seq: string; until: number }>();
  readonly #slow = new Set<string>();

  constructor(tables: BusTables) {
    this.#tables = tables;
  }

  /** Runs a claim that skips these lanes, and gives it the seq at which to begin. */
  async claim<Result>(
    group: string,
    skip: readonly number[],
    run: (start: string) => Promise<Result>,
  ): Promise<Result> {
    const key = `${group}\t${skip}`;
    if (this.#slow.has(key)) return run(await this.#advance(key, group, skip));
    const began = performance.now();
    const result = await run(BEFORE_ALL);
    if (this.#slow.size >= MAX_STARTS) for (const all of [this.#slow, this.#starts]) all.clear();
    if (performance.now() - began > SLOW) this.#slow.add(key);
    return result;
  }

  async #advance(key: string, group: string, skip: readonly number[]): Promise<string> {
    const began = performance.now();
    const kept = this.#starts.get(key);
    const known = kept && began < kept.until ? kept : undefined;
    const [row] = await this.#tables.quick<Row<"start">>(FIND_START, [group, skip, known?.seq ?? BEFORE_ALL]);
    const seq = row?.start ?? BEFORE_ALL;
    const elapsed = performance.now() - began;
    if (known || elapsed > SLOW) {
      this.#starts.set(key, { seq, until: known?.until ?? began + elapsed * LIFETIME });
      return seq;
    }
    this.#slow.delete(key);
    this.#starts.delete(key);
    return BEFORE_ALL;
  }
}
