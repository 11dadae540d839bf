import type { Bounds } from "./storage.js";

type Logged<Item> = Item & { readonly key: string; readonly time: number };

let logs = 0;

/** Items in the order of adding, under keys that rise and that no other log has. */
export class MemoryLog<Item extends object> {
  readonly #items = new Map<number, Logged<Item>>();
  readonly #id = ++logs;
  #first = 1;
  #last = 0;

  get size(): number {
    return this.#items.size;
  }

  get lastKey(): string | undefined {
    return this.#items.get(this.#last)?.key;
  }

  /** Gives its key. */
  add(item: Item): string {
    const key = `${++this.#last}-${this.#id}`;
    this.#items.set(this.#last, { ...item, key, time: Date.now() });
    return key;
  }

  get(key: string): Logged<Item> | undefined {
    const item = this.#items.get(numberOf(key));
    return item?.key === key ? item : undefined;
  }

  remove(key: string): Logged<Item> | undefined {
    const item = this.get(key);
    if (item) this.#items.delete(numberOf(key));
    while (this.#first <= this.#last && !this.#items.has(this.#first)) this.#first++;
    return item;
  }

  *after(key = "0"): Generator<Logged<Item>> {
    for (let number = Math.max(numberOf(key) + 1, this.#first); number <= this.#last; number++) {
      const item = this.#items.get(number);
      if (item) yield item;
    }
  }

  /** Gives the keys that went. */
  trim({ maxAge, maxEvents }: Bounds): string[] {
    const removed: string[] = [];
    for (const { key, time } of this.after()) {
      if (this.size <= maxEvents && time >= Date.now() - maxAge) break;
      this.remove(key);
      removed.push(key);
    }
    return removed;
  }
}

export function numberOf(key: string): number {
  return Number.parseInt(key, 10);
}
