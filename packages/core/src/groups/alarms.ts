/** Past this many, retries are found by polling. */
const MAX_TIMERS = 1000;
/** A timer may fire a millisecond before the broker's clock agrees. */
const MARGIN = 2;

/** Wakes a member when its retries are due. */
export class Alarms {
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #wake: () => void;

  constructor(wake: () => void) {
    this.#wake = wake;
  }

  set(delay: number): void {
    if (delay === 0) this.#wake();
    if (delay === 0 || this.#timers.size >= MAX_TIMERS) return;
    const ring = (): void => {
      this.#timers.delete(timer);
      this.#wake();
    };
    const timer = setTimeout(ring, Math.min(delay + MARGIN, 2 ** 31 - 1));
    this.#timers.add(timer);
  }

  clear(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
  }
}
