import type { ClaimedEvent } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import { type Reporter, repeated } from "../errors/reporter.js";
import type { HeyEvent, SerializedError } from "../types/event.js";
import type { Identity } from "./enrolment.js";
import type { Entry, Ledger, Receipt } from "./ledger.js";

/** Why an event is given up on without an attempt. */
const REASONS = {
  unreadable: { code: "BAD_FRAME", message: "The stored event cannot be read." },
  fatal: {
    code: "HANDLER_FAILED",
    message: "Each member that took this event stopped or lost its lease before it finished.",
  },
  crowded: {
    code: "LIMIT_EXCEEDED",
    message: "More than 15 filters of the group apply to it, and not all could be asked.",
  },
  retired: {
    code: "PATTERN_RETIRED",
    message: "The group no longer has the subscription that it was kept for.",
  },
};

/** Makes one member's dead letters, and reports each once the broker has it. */
export class DeadLetters {
  readonly #ledger: Ledger;
  readonly #reporter: Reporter;
  readonly #member: Identity;

  constructor(ledger: Ledger, reporter: Reporter, member: Identity) {
    this.#ledger = ledger;
    this.#reporter = reporter;
    this.#member = member;
  }

  withoutAttempt(
    { key, attempts }: ClaimedEvent,
    event: HeyEvent | undefined,
    reason: keyof typeof REASONS,
  ): void {
    this.add(key, attempts, event, { name: "HeyError", ...REASONS[reason] });
  }

  /** If the broker refuses it, it is tried with a plainer error, and failing that the event waits for a lease. */
  add(key: string, attempts: number, event: HeyEvent | undefined, error: SerializedError): void {
    const letter = (cause: SerializedError, fallback: () => Entry): Entry => ({
      outcome: { key, state: "dead", attempts, error: JSON.stringify(cause) },
      afterwards: (receipt, wasSent) =>
        this.#report(receipt === "gone" && wasSent ? "unknown" : receipt, attempts, event, error),
      fallback,
    });
    const waiting: Entry = { outcome: { key, state: "waiting", attempts, delay: this.#member.lease } };
    const plain = (): SerializedError => ({ name: plainly(error.name), message: plainly(error.message) });
    this.#ledger.note(letter(error, () => letter(plain(), () => waiting)));
  }

  #report(
    receipt: Receipt | "unknown",
    attempts: number,
    event: HeyEvent | undefined,
    cause: SerializedError,
  ): void {
    const subject = event ? `"${event.name}" (${event.id})` : "An unreadable event";
    const group = `the group "${this.#member.group}"`;
    const messages = {
      recorded: `${subject} is now a dead letter of ${group}, after ${attempts} attempts. See hey.groups.deadLetters().`,
      gone: `${subject} was not made a dead letter of ${group}: another member has finished it, or its bounds have removed it.`,
      taken: `${subject} was not made a dead letter of ${group}: this member had lost its lease on it.`,
      unknown: `${subject} may be a dead letter of ${group}: the broker's answer was lost, and this member no longer holds it. See hey.groups.deadLetters().`,
    };
    const error = new HeyError(receipt === "recorded" ? "DEAD_LETTERED" : "LEASE_LOST", messages[receipt], {
      cause,
      event,
    });
    // A retired pattern can leave a whole backlog behind.
    if (cause.code === "PATTERN_RETIRED") this.#reporter.tally(this, repeated(error));
    else this.#reporter.report(error);
  }
}

function plainly(text: string): string {
  return text.slice(0, 200).replace(/[^ -~]/g, "?");
}
