import type { Transaction } from "../adapters/adapter.js";
import { HeyError } from "../errors/hey-error.js";
import type { Router } from "../groups/router.js";
import { ignore, within } from "../lifecycle/promises.js";
import type { Parts } from "../parts.js";
import type { Outgoing } from "../wire/envelope.js";
import { OutgoingFrame } from "../wire/frame.js";
import type { Link } from "./link.js";
import { isConnectionFailure, type Session } from "./session.js";
import { unconfirmed } from "./unsent.js";

/** Sends events through a caller's transaction. They skip the batcher, and are never resent. */
export class Transactions {
  readonly #parts: Parts;
  readonly #link: Link;
  readonly #router: Router;
  readonly #latest = new WeakMap<Transaction, Promise<void>>();

  constructor(parts: Parts, link: Link, router: Router) {
    this.#parts = parts;
    this.#link = link;
    this.#router = router;
  }

  /** Events of one transaction go one after another, as its client requires. */
  send(outgoing: Outgoing, transaction: Transaction): Promise<void> {
    const { settings, activity } = this.#parts;
    if (!settings.adapter.capabilities?.transactions) {
      const message = `The ${settings.adapter.name} adapter cannot join a database transaction. Use Postgres, or wrap the transaction in hey.hold().`;
      return Promise.reject(new HeyError("UNSUPPORTED", message));
    }
    const deadline = performance.now() + settings.limits.publishTimeout;
    const sent = Promise.resolve(this.#latest.get(transaction)).then(() =>
      this.#send(outgoing, transaction, deadline),
    );
    this.#latest.set(transaction, sent.catch(ignore));
    activity.track(sent);
    return sent;
  }

  async #send(outgoing: Outgoing, transaction: Transaction, deadline: number): Promise<void> {
    const frames = [new OutgoingFrame(outgoing, this.#parts.publisherId, 0)];
    const timeLeft = (): number => Math.max(deadline - performance.now(), 0);
    let pass = new Pass(transaction);

    const attempt = async (session: Session): Promise<void> => {
      while (timeLeft() > 0) {
        const batch = this.#router.batch(frames);
        pass = new Pass(transaction);
        const sending = Promise.resolve(session.connection.sendIn?.(pass, batch));
        const newer = await session
          .call(() => sending, Number.POSITIVE_INFINITY)
          .catch((error) => {
            // The caller's connection does not break with ours.
            if (isConnectionFailure(error) && pass.isUsed) return sending;
            pass.revoke();
            throw error;
          });
        if (!newer) return this.#router.sent(batch, session);
        await this.#router.known.adopt(newer, session);
      }
      throw this.#notSent();
    };

    try {
      await within(timeLeft(), this.#link.persist(attempt, timeLeft()), () =>
        pass.isUsed ? unconfirmed(this.#link.failure) : this.#notSent(),
      );
    } catch (error) {
      throw error instanceof HeyError && error.code === "TIMEOUT" ? this.#notSent() : error;
    } finally {
      pass.revoke();
    }
  }

  #notSent(): HeyError {
    const message =
      "The event was not sent: the bus could not be reached within limits.publishTimeout. Roll the transaction back.";
    return new HeyError("PUBLISH_TIMEOUT", message, { cause: this.#link.failure });
  }
}

/** Lends a transaction to the adapter. Once `publish` has settled, its client may be doing other work. */
class Pass implements Transaction {
  isUsed = false;
  #transaction: Transaction | undefined;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  async query(text: string, values: unknown[]): Promise<unknown> {
    if (!this.#transaction) throw new HeyError("PUBLISH_TIMEOUT", "The publish has already failed.");
    this.isUsed = true;
    return this.#transaction.query(text, values);
  }

  revoke(): void {
    this.#transaction = undefined;
  }
}
