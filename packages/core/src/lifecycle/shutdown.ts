import type { Dispatcher } from "../deliver/dispatcher.js";
import type { Runner } from "../deliver/runner.js";
import { HeyError } from "../errors/hey-error.js";
import type { Members } from "../groups/members.js";
import { checkDelay, checkOptions } from "../options/check.js";
import type { Parts } from "../parts.js";
import type { Gatherer } from "../replies/gatherer.js";
import { scopes } from "../scope/scope.js";
import type { Link } from "../transport/link.js";
import type { Outbox } from "../transport/outbox.js";
import { deferred } from "./promises.js";

/** Options of `close`. */
export interface CloseOptions {
  /** Milliseconds to wait for publishes and handlers before they are abandoned. Default: 10,000. */
  timeout?: number | undefined;
}

interface ShutdownParts extends Parts {
  link: Link;
  outbox: Outbox;
  runner: Runner;
  dispatcher: Dispatcher;
  members: Members;
  gatherer: Gatherer;
}

/** `flush` and `close`. */
export class Shutdown {
  readonly #parts: ShutdownParts;
  /** The flushes that handlers have asked for. Those handlers go on afterwards, and are work again. */
  readonly #innerFlushes = new Set<Promise<void>>();
  #closing: Promise<void> | undefined;

  constructor(parts: ShutdownParts) {
    this.#parts = parts;
  }

  flush(): Promise<void> {
    if (!scopes.getStore()?.run)
      return new Wait(this.#closing ?? this.#afterReserved(() => this.#drainAll()));
    const drained = this.#afterReserved(() => this.#drain());
    this.#innerFlushes.add(drained);
    void drained.then(() => this.#innerFlushes.delete(drained));
    return new Wait(drained);
  }

  close(options: CloseOptions = {}): Promise<void> {
    try {
      checkOptions("close()", options, ["timeout"]);
      checkDelay("timeout", options.timeout, 0);
    } catch (error) {
      return Promise.reject(error);
    }
    this.#closing ??= this.#close(options.timeout ?? 10_000);
    return new Wait(this.#closing);
  }

  #afterReserved(drain: () => Promise<void>): Promise<void> {
    const { reservations } = this.#parts;
    return reservations.size === 0 ? drain() : reservations.redeemed().then(drain);
  }

  /** Over a broker, a process's own events come back after `publish` has resolved, and may cause more. */
  async #drain(): Promise<void> {
    const { activity, outbox, link } = this.#parts;
    let sent: number;
    do {
      await activity.idle();
      sent = outbox.sent;
      await link.catchUp();
    } while (outbox.sent !== sent || !activity.isIdle);
  }

  async #drainAll(): Promise<void> {
    do {
      await Promise.all(this.#innerFlushes);
      await this.#drain();
    } while (this.#innerFlushes.size > 0 || !this.#parts.activity.isIdle);
  }

  async #close(timeout: number): Promise<void> {
    const { activity, reporter, link, outbox, runner, dispatcher, members, gatherer } = this.#parts;
    activity.closing = true;
    members.stop();
    const expiry = deferred();
    const timer = setTimeout(expiry.resolve, timeout);
    await Promise.race([this.#afterReserved(() => this.#drainAll()), expiry.promise]);
    clearTimeout(timer);

    const left = {
      "queued events": dispatcher.clear(),
      "unrecorded outcomes of groups": members.abandon(),
      "reserved events": this.#parts.reservations.abandon(),
      "unsent events": outbox.abandon(),
      "running handlers": runner.abandon(),
    };
    activity.abandon();
    gatherer.end();
    const abandoned = Object.entries(left).filter(([, count]) => count > 0);
    if (abandoned.length > 0) {
      const list = abandoned.map(([what, count]) => `${what}: ${count}`).join(", ");
      const count = abandoned.reduce((sum, [, some]) => sum + some, 0);
      const message = `close() could not wait for everything within ${timeout} ms, and abandoned ${list}. Give it a longer timeout.`;
      reporter.report(new HeyError("CLOSE_TIMEOUT", message, { count }));
    }
    reporter.flush();
    await link.close();
  }
}

/** A handler that awaits the end of all work would wait for itself, so awaiting this excuses it. */
class Wait extends Promise<void> {
  readonly #work: Promise<void>;

  constructor(work: Promise<void>) {
    super((resolve) => resolve(work));
    this.#work = work;
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise, and `then` is how it learns that it is awaited
  override then<Value = void, Recovered = never>(
    // biome-ignore lint/suspicious/noConfusingVoidType: the signature of Promise<void>
    onValue?: ((value: void) => Value | PromiseLike<Value>) | null,
    onError?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    scopes.getStore()?.run?.excuse(this.#work);
    return super.then(onValue, onError);
  }
}
