import { setImmediate as nextTurn } from "node:timers/promises";
import type { Ignored, Outcome } from "../adapters/storage.js";
import type { Consumer, Runner } from "../deliver/runner.js";
import { HeyError } from "../errors/hey-error.js";
import { repeated } from "../errors/reporter.js";
import { type Deferred, deferred } from "../lifecycle/promises.js";
import type { Parts } from "../parts.js";
import { nextId } from "../publish/clock.js";
import { detached } from "../scope/scope.js";
import type { Link } from "../transport/link.js";
import { isConnectionFailure, isRefusal, type Session } from "../transport/session.js";
import type { HeyEvent } from "../types/event.js";
import { Alarms } from "./alarms.js";
import { DeadLetters } from "./dead-letter.js";
import { Enrolment, type Identity } from "./enrolment.js";
import type { Interest } from "./interest.js";
import { Ledger } from "./ledger.js";
import { CLAIM_BYTES } from "./prefetch.js";
import type { Router } from "./router.js";
import { Sorter } from "./sorter.js";
import { hasRevision, withStorage } from "./stored.js";
import { type Shared, Workbench } from "./workbench.js";

export interface MemberParts extends Parts {
  readonly runner: Runner;
  readonly link: Link;
  readonly router: Router;
}

const POLL_INTERVAL = 1000;
/** Milliseconds for which a member may keep the event loop to itself. */
const TIME_SLICE = 10;

/**
 * An instance's talk with the broker for its subscriptions of one group: it records outcomes and claims
 * events, one call at a time.
 */
export class Member {
  readonly identity: Identity;
  readonly #parts: MemberParts;
  readonly #ledger = new Ledger(() => this.#work());
  readonly #alarms = new Alarms(() => this.wake());
  readonly #enrolment: Enrolment;
  readonly #sorter: Sorter;
  readonly #shared: Shared;
  readonly #onGone: () => void;
  /** Every subscription, from its call until it has stopped and its last handler has ended. */
  #benches: readonly Workbench[] = [];
  /** Those whose interests are recorded, and that have not stopped. */
  #serving: readonly Workbench[] = [];
  /** Set from joining until leaving. */
  #ticker: NodeJS.Timeout | undefined;
  #working: Promise<void> | undefined;
  #nextStepDone: Deferred<void> | undefined;
  #yieldedAt = 0;
  /** After a refusal, until the next tick. */
  #isResting = false;
  #isCounted = false;

  constructor(parts: MemberParts, group: string, lease: number, onGone: () => void) {
    const ledger = this.#ledger;
    this.identity = { id: nextId(), group, lease };
    const deadLetters = new DeadLetters(ledger, parts.reporter, this.identity);
    this.#parts = parts;
    this.#enrolment = new Enrolment(parts.router, parts.reporter, this.identity);
    this.#sorter = new Sorter(ledger, deadLetters);
    this.#shared = {
      runner: parts.runner,
      ledger,
      deadLetters,
      lease,
    };
    this.#onGone = onGone;
  }

  /** Takes on a subscription. It is `ready` once the group keeps its events, and has any history from `since` on. */
  add(
    consumer: Consumer,
    interests: readonly Interest[],
    since: number | undefined,
  ): { ready: Promise<void>; stop(): Promise<void> } {
    const bench = new Workbench(this.#shared, consumer, interests);
    this.#benches = [...this.#benches, bench];
    return { ready: this.#join(bench, since), stop: () => this.#stop(bench) };
  }

  wake(): void {
    this.#sorter.wake();
    this.#work();
  }

  /** After all have stopped. Says how many outcomes the broker was not told. Their events will be delivered again. */
  abandon(): number {
    this.#leave();
    return this.#ledger.size;
  }

  #join(bench: Workbench, since: number | undefined): Promise<void> {
    const ready = deferred();
    const isStopped = (): boolean => bench.state === "stopped";
    const start = (): void => {
      if (!isStopped()) bench.state = "working";
      this.wake();
      ready.resolve();
    };
    // The broker may be full, and handling what has been copied so far is what makes room for the rest.
    const onRefusal = (error: HeyError): void => {
      this.#report(error);
      start();
    };
    const join = async (session: Session): Promise<void> => {
      if (!isStopped()) await this.#enrolment.record(session, bench.interests, since);
      if (isStopped()) return;
      const interval = Math.min(POLL_INTERVAL, this.identity.lease / 8);
      this.#ticker ??= detached(() => setInterval(() => this.#tick(), interval).unref());
      if (!this.#serving.includes(bench)) this.#serve([...this.#serving, bench]);
      await this.#enrolment.announce(session).catch((error) => this.#report(error));
      const accepts = (event: HeyEvent): boolean => bench.ask(event) !== false;
      await this.#enrolment.catchUp(session, bench.interests, { isStopped, accepts, onRefusal });
    };
    this.#parts.link
      .persist(join)
      .then(start, (error) => (bench.state === "working" ? this.#report(error) : ready.reject(error)));
    return ready.promise;
  }

  async #stop(bench: Workbench): Promise<void> {
    if (this.#serving.includes(bench)) this.#serve(this.#serving.filter((other) => other !== bench));
    if (this.#serving.length === 0) this.#alarms.clear();
    bench.stop();
    this.#work();
    this.#review();
    // While other subscriptions go on the work may have no end, but the next whole step tells the broker.
    this.#nextStepDone ??= deferred();
    await Promise.race([this.#working, this.#nextStepDone.promise]);
  }

  #serve(benches: readonly Workbench[]): void {
    this.#serving = benches;
    this.#enrolment.serve(benches.flatMap(({ interests }) => interests));
    this.#sorter.update(this.#enrolment.definition, benches);
  }

  #tick(): void {
    this.#isResting = false;
    this.#ledger.retry();
    for (const bench of this.#benches) bench.renew();
    this.#sorter.poll();
    this.#work();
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
        this.#report(error);
      }
      this.#working = undefined;
      this.#review();
    });
    this.#review();
  }

  #nextStep(): Promise<void> | undefined {
    const { session } = this.#parts.link;
    if (!session || this.#isResting || !this.#ticker) return undefined;
    const hasWork = this.#ledger.hasPending || this.#wantsEvents || this.#enrolment.isDue(session);
    return hasWork ? this.#takeStep(session) : undefined;
  }

  get #wantsEvents(): boolean {
    return this.#sorter.wantsEvents && !this.#ledger.isJammed;
  }

  async #takeStep(session: Session): Promise<void> {
    const done = this.#nextStepDone;
    this.#nextStepDone = undefined;
    if (this.#ledger.hasPending) {
      this.#report(await this.#ledger.record((outcomes) => this.#settle(session, outcomes)));
    }
    if (this.#enrolment.isDue(session)) await this.#enrolment.upkeep(session);
    this.#sorter.hasLanes = hasRevision(session);
    this.#sorter.update(this.#enrolment.definition, this.#serving);
    if (this.#wantsEvents) await this.#claim(session);
    done?.resolve();
    // Storage in memory never leaves the microtask queue, and a backlog would starve the event loop.
    if (
      this.#parts.settings.adapter.capabilities?.synchronous &&
      performance.now() - this.#yieldedAt > TIME_SLICE
    ) {
      await nextTurn();
      this.#yieldedAt = performance.now();
    }
  }

  async #settle(session: Session, outcomes: Outcome[]): Promise<Ignored> {
    const { id, group } = this.identity;
    const ignored = await withStorage(session, async (storage) => storage.settle(group, id, outcomes));
    for (const outcome of this.#serving.length > 0 ? outcomes : []) {
      if (outcome.state === "done" || outcome.state === "dead") continue;
      if (outcome.lane !== undefined) this.#sorter.wake();
      else if (outcome.state === "waiting" || outcome.delay === 0) this.#alarms.set(outcome.delay);
    }
    // A storage without revision 1 promised no result, and may give any.
    return (hasRevision(session) && ignored) || { taken: [], gone: [] };
  }

  async #claim(session: Session): Promise<void> {
    const { id: member, group, lease } = this.identity;
    const order = this.#sorter.nextOrder();
    const request = { member, count: order.count, bytes: CLAIM_BYTES, lease, skip: order.skip };
    const leasedAt = performance.now();
    const claim = await withStorage(session, (storage) => storage.claim(group, request));
    if (claim.removed > 0) {
      const message = `The group "${group}" missed ${claim.removed} events: its maxAge or maxEvents removed them, or something else did in the broker.`;
      this.#parts.reporter.report(new HeyError("EVENTS_DROPPED", message, { count: claim.removed }));
    }
    // After a long outage a member can be given what it still has in hand.
    const isInHand = (key: string): boolean =>
      this.#ledger.has(key) || this.#benches.some((bench) => bench.isRunning(key));
    const events = claim.events.filter(({ key }) => !isInHand(key));
    try {
      await this.#enrolment.verify(session, claim);
    } catch (error) {
      for (const claimed of events) this.#ledger.giveBack(claimed);
      throw error;
    }
    this.#sorter.update(this.#enrolment.definition, this.#serving);
    this.#sorter.sort(order, request.count - (claim.events.length - events.length), events, leasedAt);
  }

  #report(error: unknown): void {
    if (isRefusal(error)) this.#parts.reporter.tally(this, repeated(error));
  }

  /** A stopped member is work to wait for until the broker knows how its events ended. */
  #review(): void {
    const isOver = (bench: Workbench): boolean => bench.state === "stopped" && bench.running === 0;
    if (this.#benches.some(isOver)) this.#benches = this.#benches.filter((bench) => !isOver(bench));
    const isBusy = this.#working !== undefined || (this.#serving.length === 0 && this.#ledger.size > 0);
    if (this.#benches.length === 0 && !isBusy) this.#leave();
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
