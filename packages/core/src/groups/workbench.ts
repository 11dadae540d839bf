import type { HandlerRun } from "../deliver/handler-run.js";
import { isWanted } from "../deliver/options.js";
import type { Consumer, Runner } from "../deliver/runner.js";
import { HeyError } from "../errors/hey-error.js";
import { serializeError } from "../sanitize/serialize-error.js";
import type { HeyEvent, SerializedError } from "../types/event.js";
import type { DeadLetters } from "./dead-letter.js";
import type { Interest } from "./interest.js";
import type { Ledger } from "./ledger.js";
import { type Fetched, Prefetch } from "./prefetch.js";
import { RetryPolicy } from "./retry-policy.js";

/** What the subscriptions of one member share. */
export interface Shared {
  readonly runner: Runner;
  readonly ledger: Ledger;
  readonly deadLetters: DeadLetters;
  /** Milliseconds. */
  readonly lease: number;
}

/**
 * An event whose handler runs. Its lease is renewed each quarter. It is lost when the broker ignores a
 * renewal, or when it has run out and one more tick has brought no answer. If the event goes while the lease
 * is good, its bounds have removed it: nobody else has it, so the handler may finish.
 */
interface Running {
  readonly fetched: Fetched;
  /** What to record when its lease is renewed. */
  readonly attempts: number;
  /** When the latest lease was asked for, and when the latest that the broker granted was. */
  askedAt: number;
  grantedAt: number;
  /** An orphan is `"announced"` until the broker has recorded the attempt, and only then starts. */
  state: "announced" | "held" | "overdue" | "lost" | "removed";
  run: HandlerRun | undefined;
}

/** The events that one subscription holds: it starts them in order, and keeps or returns their leases. */
export class Workbench {
  readonly interests: readonly Interest[];
  readonly filter: string | undefined;
  state: "joining" | "working" | "stopped" = "joining";
  readonly #shared: Shared;
  readonly #consumer: Consumer;
  readonly #policy: RetryPolicy;
  readonly #concurrency: number;
  readonly #waiting: Prefetch;
  readonly #running = new Map<string, Running>();
  #alone: string | undefined;
  #isPumping = false;

  constructor(shared: Shared, consumer: Consumer, interests: readonly Interest[]) {
    const { reporter, settings } = shared.runner.parts;
    this.interests = interests;
    this.filter = interests[0]?.stored.filter;
    this.#shared = shared;
    this.#consumer = consumer;
    this.#policy = new RetryPolicy(consumer.options, (thrown) =>
      reporter.callbackFailed(`The backoff of ${consumer.label}`, thrown, settings.sanitizer),
    );
    this.#concurrency = consumer.options.concurrency ?? 1;
    this.#waiting = new Prefetch(this.#concurrency);
  }

  get running(): number {
    return this.#running.size;
  }

  /** How many events to claim now. */
  get appetite(): number {
    return this.state === "working" && this.#alone === undefined
      ? this.#waiting.appetite(this.#running.size)
      : 0;
  }

  /** By all but its filter. */
  wants(event: HeyEvent): boolean {
    return this.interests.some((interest) => interest.wants(event));
  }

  /** What its filter answers, or throws. */
  ask(event: HeyEvent): boolean | Fetched["refusal"] {
    try {
      return isWanted(this.#consumer.options, event);
    } catch (thrown) {
      return { thrown };
    }
  }

  isRunning(key: string): boolean {
    return this.#running.has(key);
  }

  /** Nothing starts before `pump`. */
  add(fetched: Fetched): void {
    this.#waiting.push(fetched);
  }

  /** Once a quarter of a lease is gone, extends it for a running handler, and gives back what is stuck. */
  renew(): void {
    const { lease } = this.#shared;
    const now = performance.now();
    for (const running of this.#running.values()) {
      if (running.state === "removed") continue;
      if (now - running.askedAt >= lease / 4) this.#hold(running, now);
      if (now - running.grantedAt <= lease) continue;
      if (running.state === "overdue") this.#lose(running);
      else if (running.state === "held") running.state = "overdue";
    }
    if (now - (this.#waiting.peek()?.leasedAt ?? now) >= lease / 4) this.#release();
  }

  /** Gives back all that has not started. Running handlers keep their leases. */
  stop(): void {
    this.state = "stopped";
    this.#release();
    for (const [key, { attempts, state }] of this.#running) {
      if (state !== "announced") continue;
      this.#running.delete(key);
      this.#shared.ledger.giveBack({ key, attempts: attempts - 1, orphaned: true });
    }
  }

  pump(): void {
    if (this.#isPumping) return;
    this.#isPumping = true;
    while (this.#running.size < this.#concurrency && this.#alone === undefined) {
      const next = this.#waiting.peek();
      if (!next || (this.#policy.mustRunAlone(next.claimed) && this.#running.size > 0)) break;
      const now = performance.now();
      // So late that its lease could run out before the next renewal.
      if (now - next.leasedAt > this.#shared.lease / 2) this.#release();
      else {
        this.#waiting.shift();
        this.#take(next, now);
      }
    }
    this.#isPumping = false;
  }

  #release(): void {
    for (const { claimed } of this.#waiting.drain()) this.#shared.ledger.giveBack(claimed);
  }

  #take(fetched: Fetched, now: number): void {
    const { claimed, envelope, leasedAt } = fetched;
    if (this.#policy.hasKilledTooMany(claimed)) {
      this.#shared.deadLetters.withoutAttempt(claimed, envelope.event, "fatal");
      return;
    }
    const running: Running = {
      fetched,
      attempts: claimed.orphaned ? this.#policy.attemptOf(claimed) : claimed.attempts,
      askedAt: leasedAt,
      grantedAt: leasedAt,
      state: claimed.orphaned ? "announced" : "held",
      run: undefined,
    };
    this.#running.set(claimed.key, running);
    if (this.#policy.mustRunAlone(claimed)) this.#alone = claimed.key;
    if (claimed.orphaned) this.#hold(running, now);
    else this.#start(running, now);
  }

  #hold(running: Running, now: number): void {
    const { ledger, lease } = this.#shared;
    const { key } = running.fetched.claimed;
    running.askedAt = now;
    ledger.note({
      outcome: { key, state: "held", attempts: running.attempts, delay: lease },
      afterwards: (receipt) => {
        if (this.#running.get(key) !== running) return;
        const { state, grantedAt } = running;
        if (receipt === "recorded") {
          running.grantedAt = now;
          if (state !== "lost") running.state = "held";
          if (state === "announced") this.#start(running, performance.now());
        } else if (receipt === "gone" && state === "held" && performance.now() - grantedAt <= lease) {
          running.state = "removed";
        } else if (state !== "removed") this.#lose(running);
      },
    });
  }

  #lose(running: Running): void {
    const { state, fetched, run } = running;
    running.state = "lost";
    if (state === "announced") {
      this.#remove(fetched.claimed.key);
      this.pump();
    } else if (state !== "lost") {
      const { event } = fetched.envelope;
      const message = `A member of ${this.#consumer.label} has lost its lease on "${event.name}" (${event.id}), which another may now be handling. Its handler's signal is aborted. If the broker and the pool are well, raise lease.`;
      const error = new HeyError("LEASE_LOST", message, { event });
      run?.abort(error);
      this.#shared.runner.parts.reporter.report(error);
    }
  }

  #start(running: Running, start: number): void {
    const { runner } = this.#shared;
    const { claimed, envelope, refusal } = running.fetched;
    const number = this.#policy.attemptOf(claimed);
    const end = (error: SerializedError | undefined): void => {
      this.#waiting.observe(performance.now() - start);
      // The user's backoff runs in this: if it ends the member, the event must still count as running.
      this.#conclude(running, number, error);
      this.#remove(claimed.key);
      this.pump();
    };
    if (refusal) end(this.#reportFilter(refusal.thrown, envelope.event));
    else {
      running.run = runner.run(this.#consumer, envelope, number, (run) =>
        end(run.failed ? serializeError(run.result, run.sanitizer) : undefined),
      );
    }
  }

  #reportFilter(thrown: unknown, event: HeyEvent): SerializedError {
    const { reporter, settings } = this.#shared.runner.parts;
    const error = serializeError(thrown, settings.sanitizer);
    const message = `A member of ${this.#consumer.label} could not take "${event.name}": ${error.message}`;
    reporter.report(new HeyError("HANDLER_FAILED", message, { cause: thrown, event }));
    return error;
  }

  #conclude({ fetched, attempts, state }: Running, number: number, error: SerializedError | undefined): void {
    const { ledger, deadLetters } = this.#shared;
    const { key } = fetched.claimed;
    if (!error) ledger.note({ outcome: { key, state: "done" } });
    else if (state === "removed") return;
    // The failure may be the abort itself, so this counts as it would if the member had died.
    else if (state === "lost") ledger.giveBack({ key, attempts, orphaned: true });
    else if (this.#policy.isLast(number)) deadLetters.add(key, number, fetched.envelope.event, error);
    else
      ledger.note({
        outcome: { key, state: "waiting", attempts: number, delay: this.#policy.delayAfter(number) },
      });
  }

  #remove(key: string): void {
    this.#running.delete(key);
    if (this.#alone === key) this.#alone = undefined;
  }
}
