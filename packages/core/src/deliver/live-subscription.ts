import { HeyError } from "../errors/hey-error.js";
import { Queue } from "../lifecycle/queue.js";
import type { Parts } from "../parts.js";
import type { Replier } from "../replies/replier.js";
import { detached } from "../scope/scope.js";
import type { Envelope, Outgoing } from "../wire/envelope.js";
import type { HandlerRun } from "./handler-run.js";
import { type Handler, isWanted, type SubscribeOptions } from "./options.js";
import type { Consumer, Runner } from "./runner.js";

/** An event for one subscription, and how to tell a `gather` in this process that it is dealt with. */
interface Delivery {
  readonly envelope: Envelope;
  readonly settle: (() => void) | undefined;
}

export interface LiveParts extends Parts {
  readonly runner: Runner;
  readonly replier: Replier;
}

/** What the library's own subscriptions set. */
export interface Role {
  /** Never replies to a `gather`. */
  readonly isMute?: boolean;
  /** Hears the library's own events, and no others. */
  readonly isControl?: boolean;
  readonly onEnd?: () => void;
}

/** One subscription's filter, its queue and its running handlers. */
export class LiveSubscription implements Consumer {
  readonly handler: Handler;
  readonly options: SubscribeOptions;
  readonly label: string;
  readonly role: Role;
  readonly #parts: LiveParts;
  readonly #unsubscribe: () => void;
  readonly #concurrency: number;
  readonly #isSelective: boolean;
  #queue: Queue<Delivery> | undefined;
  #running = 0;
  #isActive = true;
  #isPumping = false;

  constructor(parts: LiveParts, { handler, options, label }: Consumer, role: Role, unsubscribe: () => void) {
    this.handler = handler;
    this.options = options;
    this.label = label;
    this.role = role;
    this.#parts = parts;
    this.#unsubscribe = unsubscribe;
    this.#concurrency = options.concurrency ?? Number.POSITIVE_INFINITY;
    this.#isSelective = options.tags !== undefined || options.filter !== undefined;
  }

  get queued(): number {
    return this.#queue?.length ?? 0;
  }

  offer(envelope: Envelope & Pick<Outgoing, "expectReply">): void {
    if (!this.#isActive || (this.#isSelective && !detached(this.#wants, envelope))) return;
    if (this.options.once) this.#unsubscribe();
    const settle = this.role.isMute ? undefined : envelope.expectReply?.();
    if (this.#running < this.#concurrency && this.queued === 0) this.#start(envelope, settle);
    else this.#enqueue({ envelope, settle });
  }

  stop(): void {
    this.#isActive = false;
    for (const { settle } of this.#queue?.drain() ?? []) settle?.();
  }

  readonly #wants = ({ event }: Envelope): boolean => {
    try {
      return isWanted(this.options, event) && this.#isActive;
    } catch (thrown) {
      const { reporter, settings } = this.#parts;
      reporter.callbackFailed(`The filter of ${this.label}`, thrown, settings.sanitizer);
      return false;
    }
  };

  #enqueue(delivery: Delivery): void {
    const { maxQueue = this.#parts.settings.limits.maxQueue, overflow = "drop-newest" } = this.options;
    this.#queue ??= new Queue();
    let excess: Delivery | undefined = delivery;
    if (this.#queue.length < maxQueue || overflow !== "drop-newest") {
      this.#queue.push(delivery);
      excess = this.#queue.length > maxQueue ? this.#queue.shift() : undefined;
    }
    if (!excess) return;
    if (overflow === "run") {
      this.#start(excess.envelope, excess.settle);
      return;
    }
    excess.settle?.();
    detached(() => this.#parts.reporter.tally(this, (count) => dropped(this.label, count, maxQueue)));
  }

  #start(envelope: Envelope, settle: (() => void) | undefined): void {
    this.#running++;
    if (envelope.extensions?.heyreplyto !== undefined && !this.role.isMute)
      this.#startAndReply(envelope, settle);
    else this.#parts.runner.run(this, envelope, 1, this.#onEnd);
  }

  #startAndReply(envelope: Envelope, settle: (() => void) | undefined): void {
    const { runner, replier } = this.#parts;
    const start = performance.now();
    runner.run(this, envelope, 1, (run: HandlerRun) => {
      replier.reply(envelope, run, start);
      settle?.();
      this.#onEnd();
    });
  }

  readonly #onEnd = (): void => {
    this.#running--;
    if (this.#queue !== undefined && !this.#isPumping) this.#pump();
  };

  /** A loop and not recursion, since a queue of synchronous handlers would overflow the stack. */
  #pump(): void {
    this.#isPumping = true;
    while (this.#running < this.#concurrency) {
      const next = this.#queue?.shift();
      if (!next) break;
      this.#start(next.envelope, next.settle);
    }
    this.#isPumping = false;
  }
}

export function dropped(label: string, count: number, maxQueue: number): HeyError {
  return new HeyError(
    "EVENTS_DROPPED",
    `Dropped ${count} of the events for ${label}, whose queue of ${maxQueue} is full. Handle them faster, raise maxQueue, or use a group.`,
    { count },
  );
}
