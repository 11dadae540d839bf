import { Queue } from "../lifecycle/queue.js";
import type { Outgoing } from "../wire/envelope.js";
import type { Batch, Receiver } from "./adapter.js";
import { MemoryStorage } from "./memory-storage.js";
import type { Registry } from "./storage.js";

/** Takes an instance's own event, as it would from a frame. */
export interface OwnInbox {
  own(outgoing: Outgoing): void;
}

/** What the instances on one `memory()` share. */
export class MemoryBus {
  receivers: readonly Receiver[] = [];
  readonly storage: MemoryStorage = new MemoryStorage((group) => this.#wake(group));
  /** What a handler publishes waits here until every subscriber has had the current event. */
  readonly #waiting = new Queue<Batch>();
  #isDelivering = false;
  #turn = 0;

  send(batch: Batch): Registry | undefined {
    const newer = this.storage.append(batch);
    if (newer) return newer;
    this.#waiting.push(batch);
    if (!this.#isDelivering) this.#deliverWaiting();
    return undefined;
  }

  /**
   * An instance that is alone on a bus without groups would get back just what it sends, so it needs no
   * frame and no batch. That is a tenth of a publish. Says false if the event has to be sent after all.
   */
  loopBack(outgoing: Outgoing, inbox: OwnInbox): boolean {
    if (this.#isDelivering || this.receivers.length !== 1 || this.storage.hasGroups) return false;
    this.#isDelivering = true;
    try {
      inbox.own(outgoing);
    } finally {
      this.#isDelivering = false;
    }
    if (this.#waiting.length > 0) this.#deliverWaiting();
    return true;
  }

  #deliverWaiting(): void {
    this.#isDelivering = true;
    try {
      for (let batch = this.#waiting.shift(); batch; batch = this.#waiting.shift()) {
        for (const frame of batch.frames) for (const receiver of this.receivers) receiver.frame(frame);
      }
    } finally {
      this.#isDelivering = false;
    }
  }

  /** The first to be woken gets the event, so they take turns at being first. */
  #wake(group: string): void {
    const { receivers } = this;
    const first = ++this.#turn;
    for (const index of receivers.keys()) receivers[(index + first) % receivers.length]?.wake(group);
  }
}
