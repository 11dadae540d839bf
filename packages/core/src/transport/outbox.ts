import { memoryBusOf } from "../adapters/memory.js";
import type { MemoryBus, OwnInbox } from "../adapters/memory-bus.js";
import { HeyError } from "../errors/hey-error.js";
import type { Router } from "../groups/router.js";
import { quietly } from "../lifecycle/promises.js";
import type { Parts } from "../parts.js";
import { detached } from "../scope/scope.js";
import type { HeyEvent } from "../types/event.js";
import type { Outgoing } from "../wire/envelope.js";
import { framesOf, OutgoingFrame } from "../wire/frame.js";
import type { Link } from "./link.js";
import { isConnectionFailure, type Session } from "./session.js";
import { failPublish, type Pending, Unsent } from "./unsent.js";

const SETTLED = Promise.resolve();

/**
 * The batcher: sends at once when idle, collects while a send is in flight, then sends the lot.
 * One send at a time is what keeps a publisher's order.
 */
export class Outbox {
  /** How many sends have succeeded. */
  sent = 0;
  readonly #parts: Parts;
  readonly #link: Link;
  readonly #router: Router;
  readonly #unsent: Unsent;
  readonly #isSynchronous: boolean;
  readonly #inbox: OwnInbox;
  /** Present if events may loop back on it, which those of an instance that retains may not. */
  readonly #memoryBus: MemoryBus | undefined;
  #pumping = false;

  constructor(parts: Parts, link: Link, router: Router, inbox: OwnInbox) {
    this.#inbox = inbox;
    this.#memoryBus = parts.settings.retention ? undefined : memoryBusOf(parts.settings.adapter);
    this.#parts = parts;
    this.#link = link;
    this.#router = router;
    this.#unsent = new Unsent(parts, link);
    this.#isSynchronous = parts.settings.adapter.capabilities?.synchronous === true;
  }

  /** A failure is reported as well as given to the caller, and is never an unhandled rejection. */
  send(outgoing: Outgoing): Promise<HeyEvent> {
    const mayGoNow = this.#isSynchronous && !this.#pumping && this.#unsent.isOpen;
    return (mayGoNow ? this.#sendNow(outgoing) : undefined) ?? this.#enqueue(outgoing);
  }

  #enqueue(outgoing: Outgoing): Promise<HeyEvent> {
    const promise = this.#unsent.add(outgoing);
    if (!this.#pumping && this.#unsent.length > 0) {
      this.#pumping = true;
      detached(() => void this.#pump());
    }
    return promise;
  }

  /** Fails what is still waiting, and says how many events that was. */
  abandon(): number {
    return this.#unsent.close();
  }

  /** The way through a synchronous adapter needs no queue, no deadline and no encoding. */
  #sendNow(outgoing: Outgoing): Promise<HeyEvent> | undefined {
    const session = this.#link.session ?? this.#link.open();
    if (!session) return undefined;
    try {
      const isSent = this.#memoryBus?.loopBack(outgoing, this.#inbox) || this.#sendAlone(outgoing, session);
      return isSent ? Promise.resolve(outgoing.event) : undefined;
    } catch (error) {
      return this.#failNow(error, outgoing, session);
    }
  }

  /** False if the registry has to be mended first. */
  #sendAlone(outgoing: Outgoing, session: Session): boolean {
    const frames = [new OutgoingFrame(outgoing, this.#parts.publisherId, 0)];
    for (;;) {
      const batch = this.#router.batch(frames);
      const newer = session.connection.send(batch);
      if (newer instanceof Promise)
        throw new HeyError("UNSUPPORTED", "A synchronous adapter's send returned a promise.");
      if (!newer) {
        this.#router.sent(batch, session);
        return true;
      }
      if (!this.#router.known.accept(newer)) return false;
    }
  }

  #failNow(error: unknown, { event }: Outgoing, session: Session): Promise<never> | undefined {
    if (error instanceof HeyError) return quietly(Promise.reject(failPublish(this.#parts, error, event)));
    session.fail(error);
    return undefined;
  }

  async #pump(): Promise<void> {
    const unsent = this.#unsent;
    while (unsent.length > 0) {
      try {
        // Even when connected this waits a microtask, so a loop of publishes goes as one batch.
        await (this.#link.session ? SETTLED : this.#link.ready());
      } catch (error) {
        unsent.refuseAll(error);
        continue;
      }
      // What is published during this wait may follow a later subscription, and needs a wait of its own.
      const { newest } = unsent;
      if (this.#link.changingTopics) await this.#link.changingTopics;
      await this.#sendBatch(unsent.nextBatch(newest));
    }
    this.#pumping = false;
  }

  /** Whatever this leaves unsettled stays at the front of the queue, and is sent again. */
  async #sendBatch(items: Pending[]): Promise<void> {
    const session = this.#link.session;
    if (!session || items.length === 0) return;
    let isInFlight = false;
    try {
      const frames = framesOf(items, this.#parts.publisherId);
      const batch = this.#router.batch(frames);
      if (this.#link.isListening) this.#parts.echoes.expect(frames);
      const isResent = items.some(({ unanswered }) => unanswered > 0);
      for (const item of items) item.unanswered++;
      isInFlight = true;
      // A first try leaves time for a second, which may be slow for a reason.
      const patience = isResent ? undefined : session.shortPatience;
      const newer = await session.call((connection) => connection.send(batch), patience);
      isInFlight = false;
      if (newer) {
        for (const item of items) item.unanswered--;
        await this.#router.known.adopt(newer, session);
      } else {
        this.sent++;
        this.#router.sent(batch, session);
        this.#unsent.confirm(items);
      }
    } catch (error) {
      if (isConnectionFailure(error)) return;
      if (isInFlight) {
        for (const item of items) item.unanswered--;
        if (error instanceof HeyError && error.code === "BROKER_REFUSED") this.#router.refused(session);
      }
      // One at a time, so that only the event which the broker refuses fails.
      if (items.length > 1) this.#unsent.separate(items);
      else this.#unsent.refuse(items, error);
    }
  }
}
