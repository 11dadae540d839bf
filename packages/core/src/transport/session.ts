import type { Adapter, Connection, Receiver } from "../adapters/adapter.js";
import { HeyError, messageOf } from "../errors/hey-error.js";
import type { Limits } from "../options/limits.js";

/** `limits.maxSilence` is this many beats. Counting beats, not time, forgives a blocked event loop. */
export const BEATS = 16;
const PING_INTERVAL = 4;
const PING_PATIENCE = 8;
const CALL_PATIENCE = 12;
const SHORTEST_PATIENCE = 4;
/** A beat that is this many milliseconds late means that the process was frozen, and its sockets may be dead. */
const FREEZE = 2000;
/** Milliseconds in which the broker must then be heard from. */
const THAW_TIMEOUT = 1500;

const SILENCE = "no answer in time, as when the network is down or a lock holds the server up";

interface Call {
  readonly patience: number;
  beats: number;
  reject(error: HeyError): void;
}

export function isConnectionFailure(error: unknown): boolean {
  return error instanceof HeyError && error.code === "CONNECTION_FAILED";
}

/** Whether the broker said no, so that the same call on another connection would fare no better. */
export function isRefusal(error: unknown): error is HeyError {
  return error instanceof HeyError && !isConnectionFailure(error) && error.code !== "CLOSED";
}

/** One connection, watched from its opening to its end. No call on it can hang. */
export class Session {
  /** The latest time at which frames were known to be arriving. */
  aliveAt: number = Date.now();
  /** Whether it has lasted a heartbeat. */
  isProven = false;
  readonly connection: Connection;
  /** In beats: what leaves a publish the time to go again on another connection. */
  readonly shortPatience: number;
  readonly #beatLength: number;
  readonly #name: string;
  readonly #calls = new Set<Call>();
  readonly #heartbeat: NodeJS.Timeout | undefined;
  readonly #onLost: (error: HeyError) => void;
  #ended: HeyError | undefined;
  /** Beats since the last ping, or nothing while one is out. */
  #beatsSincePing: number | undefined;
  /** From the first ping's answer on. */
  #isOpen = false;
  #beatAt = Date.now();
  /** Set while the connection is in doubt. Anything from the broker clears it. */
  #doubt: NodeJS.Timeout | undefined;

  constructor(
    adapter: Adapter,
    { maxSilence, publishTimeout }: Limits,
    inbox: Omit<Receiver, "lost">,
    onLost: (error: HeyError) => void,
  ) {
    this.#name = adapter.name;
    this.#onLost = onLost;
    this.#beatLength = maxSilence / BEATS;
    const beats = Math.floor((publishTimeout * 0.7) / this.#beatLength);
    this.shortPatience = Math.min(Math.max(beats, SHORTEST_PATIENCE), CALL_PATIENCE);
    this.connection = adapter.connect({
      frame: (frame) => {
        if (this.#doubt) this.#reassure();
        if (!this.#ended) inbox.frame(frame);
      },
      relay: (channel, payload) => this.#ended ?? inbox.relay(channel, payload),
      wake: (group) => this.#ended ?? inbox.wake(group),
      garbage: (reason) => this.#ended ?? inbox.garbage(reason),
      lost: (cause) => queueMicrotask(() => this.fail(cause)),
    });
    // It cannot go silent, and a timer would keep an instance that nobody closes from being collected.
    if (adapter.capabilities?.synchronous) return;
    this.#heartbeat = setInterval(() => this.#beat(), this.#beatLength).unref();
  }

  async ping(patience: number = CALL_PATIENCE): Promise<void> {
    const sentAt = Date.now();
    await this.call((connection) => connection.ping(), patience);
    this.aliveAt = Math.max(this.aliveAt, sentAt);
    this.#isOpen = true;
    this.#beatsSincePing = 0;
    this.#reassure();
  }

  /** Rejects with `CONNECTION_FAILED` if the connection breaks, or gives no answer in `patience` beats. */
  call<Result>(
    fn: (connection: Connection) => Result | Promise<Result>,
    patience: number = CALL_PATIENCE,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#ended) return reject(this.#ended);
      const call = { patience, beats: 0, reject };
      const succeed = (result: Result): void => {
        this.#calls.delete(call);
        resolve(result);
      };
      const fail = (error: unknown): void => {
        if (error instanceof HeyError && !isConnectionFailure(error)) {
          this.#calls.delete(call);
          reject(error);
        } else this.fail(error);
      };
      this.#calls.add(call);
      try {
        Promise.resolve(fn(this.connection)).then(succeed, fail);
      } catch (error) {
        fail(error);
      }
    });
  }

  fail(cause: unknown): void {
    if (this.#ended) return;
    const failure = connectionFailure(this.#name, cause);
    void this.close(failure);
    this.#onLost(cause instanceof HeyError ? cause : failure);
  }

  async close(reason: HeyError): Promise<void> {
    if (this.#ended) return;
    this.#ended = reason;
    clearInterval(this.#heartbeat);
    this.#reassure();
    for (const call of this.#calls) call.reject(reason);
    this.#calls.clear();
    try {
      await this.connection.close();
    } catch {
      // It is being thrown away, and how it takes that makes no difference.
    }
  }

  #beat(): void {
    let isAwaited = false;
    for (const call of this.#calls) {
      isAwaited ||= call.beats > 0 && call.patience > PING_PATIENCE;
      if (++call.beats < call.patience) continue;
      // An answer may already be waiting behind this timer.
      setImmediate(() => this.#calls.has(call) && this.fail(new Error(SILENCE)));
    }
    // The time of day, since the monotonic clock may stand still while a machine sleeps.
    const now = Date.now();
    const hasThawed = now - this.#beatAt > this.#beatLength + FREEZE;
    this.#beatAt = now;
    if (this.#beatsSincePing !== undefined) {
      if (++this.#beatsSincePing >= PING_INTERVAL || hasThawed || isAwaited) this.#check();
    }
    if (!this.#isOpen) return;
    if (hasThawed) this.#expectSignWithin(THAW_TIMEOUT);
    else if (isAwaited && !this.#doubt) this.#expectSignWithin((this.shortPatience - 1) * this.#beatLength);
  }

  #check(): void {
    this.#beatsSincePing = undefined;
    this.ping(PING_PATIENCE).then(
      () => {
        this.isProven = true;
      },
      (error) => this.fail(error),
    );
  }

  /** A ping is out. Its answer may be far behind a backlog of frames, so a frame is as good. */
  #expectSignWithin(timeout: number): void {
    const giveUp = (): unknown => this.#doubt === doubt && this.fail(new Error(SILENCE));
    const doubt: NodeJS.Timeout = setTimeout(() => setImmediate(giveUp), timeout).unref();
    this.#reassure();
    this.#doubt = doubt;
  }

  #reassure(): void {
    clearTimeout(this.#doubt);
    this.#doubt = undefined;
  }
}

export function connectionFailure(adapter: string, cause: unknown): HeyError {
  // A refusal from every address of a host is an AggregateError with no message.
  const reason =
    messageOf(cause) || (cause instanceof Error && "code" in cause ? cause.code : "no reason given");
  return new HeyError(
    "CONNECTION_FAILED",
    `No connection to ${adapter} (${reason}). It is being retried; check the URL and that the server is up.`,
    { cause },
  );
}
