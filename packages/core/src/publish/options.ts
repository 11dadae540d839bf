import type { Transaction } from "../adapters/adapter.js";
import { checkOptions, checkTexts, invalidOption } from "../options/check.js";
import type { Sanitize } from "../sanitize/rules.js";

/** Options of `publish`. */
export interface PublishOptions {
  /** Labels by which subscriptions can select. */
  tags?: readonly string[] | undefined;
  /** On Postgres: deliver on this transaction's commit, never on rollback. Await the publish before either. */
  transaction?: Transaction | undefined;
  /** Go out now, even inside a `hold`: for news that must outlive a rollback. */
  immediate?: boolean | undefined;
  /** Milliseconds, for work that `measure` cannot wrap. */
  duration?: number | undefined;
  /** What that work threw, or another event's `error`. */
  error?: unknown;
  /** More to hide in this one event. The scope, and a handler around it, learn nothing of these rules. */
  sanitize?: Sanitize;
}

const KNOWN = ["tags", "transaction", "immediate", "duration", "error", "sanitize"];

export function checkPublishOptions(options: PublishOptions): void {
  checkOptions("publish()", options, KNOWN);
  const { tags, transaction, duration } = options;
  if (tags !== undefined) checkTexts("tags", tags);
  checkTransaction(transaction);
  if (duration !== undefined && !(Number.isFinite(duration) && duration >= 0)) {
    throw invalidOption("duration", "a number of milliseconds", duration);
  }
}

export function checkTransaction(transaction: Transaction | undefined): void {
  if (transaction !== undefined && typeof transaction?.query !== "function") {
    throw invalidOption("transaction", "a client with query(text, values)", transaction);
  }
}
