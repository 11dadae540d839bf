import { setImmediate as nextTurn } from "node:timers/promises";
import type { Outcome } from "../adapters/storage.js";
import type { Consumer, Runner } from "../deliver/runner.js";
import { HeyError } from "../errors/hey-error.js";
import { repeated } from "../errors/reporter.js";
import type { Parts } from "../parts.js";
import { nextId } from "../publish/clock.js";
import { detached } from "../scope/scope.js";
import type { Link } from "../transport/link.js";
import { isConnectionFailure, type Session } from "../transport/session.js";
import { Alarms } from "./alarms.js";
import type { Definition } from "./definition.js";
import { Enrolment } from "./enrolment.js";
import { Ledger } from "./ledger.js";
import { CLAIM_BYTES } from "./prefetch.js";
import type { Router } from "./router.js";
import { withStorage } from "./stored.js";
import { Workbench } from "./workbench.js";

export interface MemberParts extends Parts {
  readonly runner: Runner;
  readonly link: Link;
  readonly router: Router;
}

const POLL_INTERVAL = 1000;
/** Milliseconds for which a member may keep the event loop to itself. */
const TIME_SLICE = 10;

/** One member's talk with the broker: it records outcomes and claims events, one call at a time. */
export class Member {
  readonly #id = nextId();
  readonly #parts: MemberParts;
  readonly #group: string;
  readonly #lease: number;
  readonly #ledger = new Ledger(() => this.#work());
  readonly #alarms = new Alarms(() => this.wake());
  readonly #bench: Workbench;
  readonly #enrolment: Enrolment;
  readonly #onGone: () => void;
  /** Set from joining until leaving. */
  #ticker: NodeJS.Timeout | undefined;
  #working: Promise<void> | undefined;
  #yieldedAt = 0;
  #mayHaveMore = true;
  /** After a refusal, until the next tick. */
  #isResting = false;
  #isStopped = false;
  #isCounted = false;

  constructor(parts: MemberParts, consumer: Consumer, definition: Definition, onGone: () => void) {
    this.#parts = parts;
    this.#group = definition.record.name;
    this.#lease = Math.ceil(consumer.options.lease ?? 30_000);
    this.#bench = new Workbench({ parts, consumer, definition, lease: this.#lease }, this.#ledger);
    this.#enrolment = new Enrolment(parts.router, parts.reporter, definition);
    this.#onGone = onGone;
  }

  /** Records the group, and starts to work. */
  async join(backfillSince: number | undefined): Promise<void> {
    await this.#parts.link.persist(async (session) => {
      if (!this.#isStopped) await this.#enrolment.join(session, backfillSince);
    });
    if (this.#isStopped) return;
    const interval = Math.min(POLL_INTERVAL, this.#lease / 8);
    this.#ticker = detached(() => setInterval(() => this.#tick(), interval).unref());
    this.wake();
  }

  wake(): void {
    this.#mayHaveMore = true;
    this.#work();
  }

  /** Claims no more, and gives back what has not started. Running handlers keep their leases. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#alarms.stop();
    this.#bench.stop();
    this.#work();
    this.#review();
    await this.#working;
  }

  /** After `stop`. Says how many outcomes the broker was not told. Their events will be delivered again. */
  abandon(): number {
    this.#leave();
    return this.#ledger.size;
  }

  #tick(): void {
    this.#isResting = false;
    this.#bench.renew();
    this.wake();
  }

  #work(): void {
    if (this.#working || !this.#ticker) return;
    this.#working = detached(async () => {
      // Lets the handlers that end in this turn be recorded together.
      await undefined;
      try {
        for (let step = this.#nextStep(); step; step = this.#nextStep()) await step;
      } catch (error) {
        this.#isResting = !isConnectionFailure(error);
        if (error instanceof HeyError && this.#isResting && error.code !== "CLOSED") {
          this.#parts.reporter.tally(this, repeated(error));
        }
      }
      this.#working = undefined;
      this.#review();
    });
    this.#review();
  }

  #nextStep(): Promise<void> | undefined {
    const { session } = this.#parts.link;
    if (!session || this.#isResting || !this.#ticker) return undefined;
    return this.#ledger.size > 0 || this.#wantsEvents ? this.#step(session) : undefined;
  }

  get #wantsEvents(): boolean {
    return this.#mayHaveMore && this.#bench.appetite > 0;
  }

  async #step(session: Session): Promise<void> {
    if (this.#ledger.size > 0) await this.#ledger.record((outcomes) => this.#settle(session, outcomes));
    if (this.#wantsEvents) await this.#enrolment.upkeep(session);
    if (this.#wantsEvents) await this.#claim(session);
    // Storage in memory never leaves the microtask queue, and a backlog would starve the event loop.
    if (
      this.#parts.settings.adapter.capabilities?.synchronous &&
      performance.now() - this.#yieldedAt > TIME_SLICE
    ) {
      await nextTurn();
      this.#yieldedAt = performance.now();
    }
  }

  async #settle(session: Session, outcomes: Outcome[]): Promise<void> {
    await withStorage<unknown>(session, (storage) => storage.settle(this.#group, this.#id, outcomes));
    for (const outcome of outcomes) {
      const isLetGo = outcome.state === "waiting" || (outcome.state === "held" && outcome.delay === 0);
      if (isLetGo) this.#alarms.set(outcome.delay);
    }
  }

  async #claim(session: Session): Promise<void> {
    const request = { member: this.#id, count: this.#bench.appetite, bytes: CLAIM_BYTES, lease: this.#lease };
    const leasedAt = performance.now();
    this.#mayHaveMore = false;
    const { registered, events, removed } = await withStorage(session, (storage) =>
      storage.claim(this.#group, request),
    );
    const size = events.reduce((sum, { text }) => sum + text.length, 0);
    // A character is up to three bytes.
    if (events.length >= request.count || size * 3 >= CLAIM_BYTES) this.#mayHaveMore = true;
    if (removed > 0) {
      const message = `The group "${this.#group}" missed ${removed} events: its maxAge or maxEvents removed them, or something else did in the broker.`;
      this.#parts.reporter.report(new HeyError("EVENTS_DROPPED", message, { count: removed }));
    }
    this.#bench.add(events, leasedAt);
    if (!registered && !this.#isStopped) await this.#enrolment.rejoin(session, () => !this.#isStopped);
  }

  /** A stopped member is work to wait for until the broker knows how its events ended. */
  #review(): void {
    const isBusy = this.#working !== undefined || (this.#isStopped && this.#ledger.size > 0);
    if (this.#isStopped && !isBusy && this.#bench.running === 0) this.#leave();
    else this.#count(isBusy && this.#ticker !== undefined);
  }

  #leave(): void {
    clearInterval(this.#ticker);
    this.#ticker = undefined;
    this.#count(false);
    this.#onGone();
  }

  #count(isWork: boolean): void {
    if (isWork === this.#isCounted) return;
    this.#isCounted = isWork;
    if (isWork) this.#parts.activity.begin();
    else this.#parts.activity.end();
  }
}
