import type { Receiver } from "../adapters/adapter.js";
import { closedError, HeyError } from "../errors/hey-error.js";
import { type Deferred, deferred, ignore } from "../lifecycle/promises.js";
import type { Parts } from "../parts.js";
import { detached } from "../scope/scope.js";
import { backoff } from "./backoff.js";
import { connectionFailure, isConnectionFailure, Session } from "./session.js";
import type { Status } from "./status.js";
import { Topics } from "./topics.js";

/** Keeps one session open from first use until `close`, and its topics listened to. */
export class Link {
  status: Status = Object.freeze({ state: "idle" });
  /** Why there is no session. */
  failure: HeyError | undefined;
  /** Only while it is fit for use. */
  session: Session | undefined;
  /** Set while a change of topics is on its way to the broker. It never rejects. */
  changingTopics: Promise<void> | undefined;
  readonly #parts: Parts;
  readonly #inbox: Omit<Receiver, "lost">;
  readonly #topics = new Topics();
  readonly #waiting = new Set<Deferred<Session>>();
  #opening: Session | undefined;
  #retry: NodeJS.Timeout | undefined;
  #failures = 0;
  #lastAlive: number | undefined;

  constructor(parts: Parts, inbox: Omit<Receiver, "lost">) {
    this.#parts = parts;
    this.#inbox = inbox;
  }

  get isListening(): boolean {
    return !this.#topics.isEmpty;
  }

  /** Starts connecting, if that has not begun. A synchronous adapter is then connected. */
  open(): Session | undefined {
    if (!(this.session ?? this.#opening ?? this.#retry) && this.status.state !== "closed") {
      detached(() => this.#connect());
    }
    return this.session;
  }

  /** Waits for a session. It rejects only if waiting is no use, as with a wrong password. */
  async ready(timeout?: number): Promise<Session> {
    if (this.status.state === "closed") throw closedError("reach the broker");
    if (this.session) return this.session;
    const waiter = deferred<Session>();
    this.#waiting.add(waiter);
    const giveUp = (): void => {
      const message = `${this.#parts.settings.adapter.name} could not be reached within limits.publishTimeout. Check the URL and that the server is up.`;
      waiter.reject(new HeyError("TIMEOUT", message, { cause: this.failure }));
    };
    const timer = timeout === undefined ? undefined : setTimeout(giveUp, Math.max(timeout, 0));
    this.open();
    try {
      return await waiter.promise;
    } finally {
      clearTimeout(timer);
      this.#waiting.delete(waiter);
    }
  }

  /** Repeats `fn` on one session after another until it has an answer, or the time is up. */
  async persist<Result>(fn: (session: Session) => Promise<Result>, timeout?: number): Promise<Result> {
    const start = performance.now();
    for (;;) {
      const session = await this.ready(
        timeout === undefined ? undefined : timeout - (performance.now() - start),
      );
      try {
        return await fn(session);
      } catch (error) {
        if (!isConnectionFailure(error)) throw error;
      }
    }
  }

  /** Resolves once the topics are heard. Each call needs its `unlisten`, also if it fails. */
  listen(topics: readonly string[]): Promise<void> {
    this.#topics.count(topics, 1);
    // Begun before anything else can run, so that the very next publish waits for it.
    const first = this.open() && this.#applyTopics(this.session);
    const persist = (): Promise<void> => this.persist((session) => this.#applyTopics(session));
    return (
      first?.catch((error) => (isConnectionFailure(error) ? persist() : Promise.reject(error))) ?? persist()
    );
  }

  async unlisten(topics: readonly string[]): Promise<void> {
    this.#topics.count(topics, -1);
    // If it fails, frames that match nothing go on arriving, and that is all.
    await this.#applyTopics(this.session).catch(ignore);
  }

  /** Waits for the frames that the broker had by now to arrive. */
  async catchUp(): Promise<void> {
    await this.session?.ping().catch(ignore);
  }

  async close(): Promise<void> {
    const session = this.session ?? this.#opening;
    const error = closedError("reach the broker");
    clearTimeout(this.#retry);
    this.session = this.#opening = this.#retry = undefined;
    this.status = Object.freeze({ state: "closed" });
    for (const waiter of this.#waiting) waiter.reject(error);
    await session?.close(error);
    this.#announce(this.status);
  }

  #applyTopics(session: Session | undefined): Promise<void> {
    if (!session || !(this.changingTopics ?? this.#topics.hasChanges)) return Promise.resolve();
    const applied = Promise.resolve(this.changingTopics).then(() =>
      session === this.session ? this.#topics.apply(session) : session.call(ignore),
    );
    const tail: Promise<void> = applied.catch(ignore).then(() => {
      if (this.changingTopics === tail) this.changingTopics = undefined;
    });
    this.changingTopics = tail;
    return applied;
  }

  #connect(): void {
    const { adapter, limits } = this.#parts.settings;
    this.#retry = undefined;
    let session: Session;
    try {
      session = new Session(adapter, limits, this.#inbox, (error) => detached(() => this.#lost(error)));
    } catch (error) {
      this.#lost(error instanceof HeyError ? error : connectionFailure(adapter.name, error));
      return;
    }
    this.#topics.reset();
    if (adapter.capabilities?.synchronous) {
      this.#connected(session);
      return;
    }
    this.#opening = session;
    this.#prepare(session).catch((error) => session.fail(error));
  }

  async #prepare(session: Session): Promise<void> {
    await session.ping();
    // After an outage, "connected" must mean that events arrive again. The first time, a refusal
    // belongs to the `subscribe` that asked for it.
    if (this.#lastAlive !== undefined) await this.#topics.apply(session);
    if (this.#opening === session) this.#connected(session);
  }

  #connected(session: Session): void {
    const from = this.#lastAlive;
    this.session = session;
    this.#opening = this.failure = undefined;
    this.#applyTopics(session).catch(ignore);
    for (const waiter of this.#waiting) waiter.resolve(session);
    this.#announce(
      from === undefined
        ? { state: "connected" }
        : { state: "connected", gap: { from: new Date(from), to: new Date() } },
    );
  }

  #lost(error: HeyError): void {
    const { reporter } = this.#parts;
    const isNews = this.failure?.code !== error.code;
    if (this.session?.isProven) this.#failures = 0;
    this.#lastAlive = this.session?.aliveAt ?? this.#lastAlive;
    this.session = this.#opening = undefined;
    this.failure = reporter.clean(error);

    const isRefusal = !isConnectionFailure(error);
    if (isRefusal) for (const waiter of this.#waiting) waiter.reject(this.failure);
    // Settings that have never worked are tried again at the next use, so that the process can exit.
    if (!isRefusal || this.#lastAlive !== undefined) {
      this.#retry = setTimeout(() => this.#connect(), backoff(++this.#failures, 50, 2000));
    }
    if (this.status.state !== "disconnected") this.#announce({ state: "disconnected" });
    if (isNews) reporter.report(error);
  }

  #announce(status: Status): void {
    const { settings, reporter } = this.#parts;
    this.status = Object.freeze(status);
    reporter.guard("onStatus", () => settings.onStatus?.(status));
  }
}
