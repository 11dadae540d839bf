import type { BorrowedClient } from "./borrowed-client.js";
import { alreadyFailed, Lifetime } from "./lifetime.js";

/** A transaction, or a savepoint in one, as the operations inside it find it. */
export class Level extends Lifetime {
  readonly pool: object;
  /** The level in which this one is a savepoint. */
  readonly parent: Level | undefined;
  readonly depth: number;
  /** Present while a nested operation can join. */
  borrowed: BorrowedClient | undefined;
  readonly #name: string;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(pool: object, name: string) {
    super();
    this.#name = name;
    this.pool = pool;
    this.parent = joinableLevel(pool);
    this.depth = this.parent ? this.parent.depth + 1 : 0;
  }

  /** Runs `fn` in this level. If it succeeds, also waits for the nested operations that it left running. */
  async run<Value>(borrowed: BorrowedClient, fn: () => Promise<Value>): Promise<Value> {
    this.borrowed = borrowed;
    try {
      const value = await this.enter(fn);
      let awaited: Promise<unknown> | undefined;
      while (awaited !== this.#lastTurn) {
        awaited = this.#lastTurn;
        await awaited;
      }
      return value;
    } finally {
      this.borrowed = undefined;
    }
  }

  /** Savepoints form a stack: if two overlapped, rolling back one would undo work of the other. */
  inTurn<Value>(nested: Level, fn: () => Promise<Value>): Promise<Value> {
    const turn = nested.race(this.#lastTurn).then(fn);
    // One that is aborted while it waits must not let the next overtake the one that is running.
    this.#lastTurn = Promise.allSettled([this.#lastTurn, turn]).then(() => {});
    return turn;
  }

  /** The work is about to be undone, so nothing inside may go on. */
  giveUp(): void {
    if (!this.signal.aborted) this.abort(alreadyFailed(this.#name));
  }

  /** Whether the calling code was left behind by a run that has failed inside this level. */
  isCalledByStraggler(): boolean {
    let lifetime = Lifetime.current();
    if (!lifetime?.signal.aborted) return false;
    while (lifetime && lifetime !== this) lifetime = lifetime.outer;
    return lifetime === this;
  }
}

/** The innermost level on this pool that is still open. A timer can outlive the one it was set in. */
function joinableLevel(pool: object): Level | undefined {
  for (let lifetime = Lifetime.current(); lifetime; lifetime = lifetime.outer) {
    if (lifetime instanceof Level && lifetime.pool === pool && lifetime.borrowed) return lifetime;
  }
  return undefined;
}
