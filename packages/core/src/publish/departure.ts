import type { Transaction } from "../adapters/adapter.js";
import type { Reporter } from "../errors/reporter.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import type { HeyEvent } from "../types/event.js";
import type { Sender } from "./sender.js";
import type { Stamped } from "./stamp.js";

/** `given` is the name as it was given to `publish`, and is not sanitized. */
export type Tap = (event: HeyEvent, given: string) => unknown;

/** The instance that stamped an event. The scope that it passes through may be another's. */
export interface Home {
  readonly sender: Sender;
  readonly reporter: Reporter;
  refuse(name: string, error: unknown, sanitizer: Sanitizer): void;
}

/** A stamped event that has not yet left its scope. */
export class Departure {
  readonly #stamped: Stamped;
  readonly #sanitizer: Sanitizer;
  readonly #home: Home;

  constructor(stamped: Stamped, sanitizer: Sanitizer, home: Home) {
    this.#stamped = stamped;
    this.#sanitizer = sanitizer;
    this.#home = home;
  }

  /** Roughly its size. */
  get weight(): number {
    return this.#stamped.weight;
  }

  /** Sends it, and reports a failure. */
  send(): Promise<HeyEvent> {
    return this.#home.sender.send(this.#stamped, this.#sanitizer);
  }

  /** Like `send`, but where the bus cannot join the transaction it resolves to false if `mayDecline`. */
  sendIn(transaction: Transaction, mayDecline: boolean): Promise<boolean> {
    return this.#home.sender.sendIn(this.#stamped, this.#sanitizer, transaction, mayDecline);
  }

  /** Reports that it cannot be sent. */
  refuse(error: unknown): void {
    this.#home.refuse(this.#stamped.event.name, error, this.#sanitizer);
  }

  /** Calls a tap, and reports what it throws. */
  tell(tap: Tap): void {
    const { event, given } = this.#stamped;
    this.#home.reporter.guard("A tap", () => tap(event, given), this.#sanitizer);
  }
}
