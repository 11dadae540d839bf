import { AsyncLocalStorage } from "node:async_hooks";
import { setMaxListeners } from "node:events";
import { HeyError } from "@hey-pubsub/core";

/** What a call is given by whoever makes it. A handler's second argument has both. */
export interface AttemptOptions {
  /** Aborts the run. The signal of an enclosing operation does so too. */
  signal?: AbortSignal | undefined;
  /** Which try this is, from 1. Default: that of the enclosing operation, or 1. */
  attempt?: number | undefined;
}

const lifetimes = new AsyncLocalStorage<Lifetime>();

/**
 * The time in which a call, a transaction or a `run` may act, as the code inside it finds it.
 * One that completes steps aside: what outlives it belongs to the next one out. One that fails or is
 * aborted stays, with its signal aborted, and whatever begins in it from then on is aborted from birth.
 */
export class Lifetime {
  readonly attempt: number;
  readonly signal: AbortSignal;
  /** Set on a call whose transaction has committed: an abort then comes too late to make it a failure. */
  hasCommitted = false;
  /** Set on a call that has given a failure as its result, and has not thrown. */
  hasDeclined = false;
  readonly #controller = new AbortController();
  readonly #inner = new Set<Lifetime>();
  readonly #given: AbortSignal | undefined;
  readonly #follow = (): void => this.abort(this.#given?.reason);
  #outer: Lifetime | undefined;
  #isComplete = false;

  /** With `after`, it stands beside that one, and not inside what that has left behind. */
  constructor({ signal, attempt }: AttemptOptions = {}, after?: Lifetime) {
    const outer = after ? after.outer : Lifetime.current();
    this.#outer = outer;
    this.attempt = attempt ?? outer?.attempt ?? 1;
    this.signal = this.#controller.signal;
    setMaxListeners(0, this.signal);
    if (outer?.signal.aborted) this.abort(outer.signal.reason);
    else if (outer) outer.#inner.add(this);
    this.#given = signal && relayOf(signal);
    if (this.#given?.aborted) this.#follow();
    else this.#given?.addEventListener("abort", this.#follow);
  }

  static current(): Lifetime | undefined {
    return Lifetime.#nearest(lifetimes.getStore());
  }

  /** The outermost call around this code that is over, and has declined. What is called after that stands alone. */
  static declined(): Lifetime | undefined {
    let found: Lifetime | undefined;
    for (let lifetime = lifetimes.getStore(); lifetime; lifetime = lifetime.#outer) {
      if (lifetime.hasDeclined) found = lifetime;
    }
    return found;
  }

  static #nearest(innermost: Lifetime | undefined): Lifetime | undefined {
    for (let lifetime = innermost; lifetime; lifetime = lifetime.#outer) {
      if (!lifetime.#isComplete) return lifetime;
    }
    return undefined;
  }

  get outer(): Lifetime | undefined {
    return Lifetime.#nearest(this.#outer);
  }

  enter<Value>(fn: () => Value): Value {
    return lifetimes.run(this, fn);
  }

  /** Aborts this one, and all that are running inside it. */
  abort(reason: unknown): void {
    this.#controller.abort(reason);
    for (const inner of this.#inner) inner.abort(reason);
  }

  /** Those that are still running inside it carry on, under the next one out. */
  end(): void {
    const { outer } = this;
    this.#isComplete = !this.signal.aborted;
    this.#given?.removeEventListener("abort", this.#follow);
    if (outer) outer.#inner.delete(this);
    for (const inner of this.#inner) {
      inner.#outer = outer;
      if (outer) outer.#inner.add(inner);
    }
    this.#inner.clear();
  }

  /** Ends it, and leaves its signal aborted for the code that it has left behind. */
  fail(reason: unknown): void {
    this.end();
    this.#isComplete = false;
    this.#controller.abort(reason);
  }

  throwIfAborted(): void {
    if (this.signal.aborted) throw this.#stopped();
  }

  /** Settles as `work` does, or rejects as soon as the signal aborts. */
  race<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(this.#stopped());
      if (this.signal.aborted) stop();
      else this.signal.addEventListener("abort", stop);
      work.then(resolve, reject).finally(() => this.signal.removeEventListener("abort", stop));
    });
  }

  #stopped(): HeyError {
    return new HeyError("ABORTED", "Stopped the work: its signal was aborted.", {
      cause: this.signal.reason,
    });
  }
}

/** The reason with which a run's signal aborts when the run itself fails or throws. */
export function alreadyFailed(name: string): HeyError {
  return new HeyError("ABORTED", `The operation "${name}" has already failed.`);
}

const relays = new WeakMap<AbortSignal, AbortSignal>();

/** Many calls may share a signal, and Node warns of a leak when the eleventh listens to it. */
function relayOf(signal: AbortSignal): AbortSignal {
  if (signal.aborted) return signal;
  let relay = relays.get(signal);
  if (!relay) {
    const controller = new AbortController();
    relay = controller.signal;
    setMaxListeners(0, relay);
    signal.addEventListener("abort", () => controller.abort(signal.reason), { once: true });
    relays.set(signal, relay);
  }
  return relay;
}
