import { HeyError } from "@hey-pubsub/core";
import type { Batch, Transaction } from "@hey-pubsub/core/adapter";
import { isConflict, translate } from "./errors.js";
import type { Names } from "./names.js";
import { HOLD_HISTORY, IDENTIFY_TRANSACTION, IF_SAME_TRANSACTION, sendStatement } from "./sql/send.js";

/** The transaction that a caller's client was in when it was joined. */
export class CallersTransaction {
  readonly #client: Transaction;
  readonly #xid: string;

  private constructor(client: Transaction, xid: string) {
    this.#client = client;
    this.#xid = xid;
  }

  /** Refuses a client on any other database than `identity`, and leaves its transaction fit for use. */
  static async join(client: Transaction, identity: string): Promise<CallersTransaction> {
    const [found] = await rowsOf(client, IDENTIFY_TRANSACTION, []);
    if (typeof found?.xid !== "string") {
      throw new HeyError(
        "INVALID_OPTION",
        "The transaction's query(text, values) must resolve to { rows }, or to the rows.",
      );
    }
    if (found.identity !== identity) {
      throw new HeyError(
        "UNSUPPORTED",
        "The transaction is on another database than the bus. Wrap it in hey.hold() instead.",
      );
    }
    return new CallersTransaction(client, found.xid);
  }

  /** From now on, a group that is to start from the history waits for this transaction to end. */
  async holdHistory(): Promise<void> {
    await rowsOf(this.#client, HOLD_HISTORY, []);
  }

  /** Without BEGIN each statement is a transaction of its own, and then nothing is written. */
  async send(batch: Batch, names: Names): Promise<void> {
    const { text, values } = sendStatement(batch, names, IF_SAME_TRANSACTION, [this.#xid]);
    if ((await rowsOf(this.#client, text, values)).length === 0) {
      throw new HeyError(
        "INVALID_OPTION",
        "The client is not in an open transaction, so nothing was sent. Give a client, not a pool, after BEGIN, and await the publish before COMMIT.",
      );
    }
  }
}

/** Every failure is a refusal: the caller's client breaking says nothing about the bus's connection. */
async function rowsOf(
  transaction: Transaction,
  text: string,
  values: unknown[],
): Promise<Record<string, unknown>[]> {
  try {
    const result = await transaction.query(text, values);
    const rows: unknown = Array.isArray(result) ? result : Reflect.get(Object(result), "rows");
    return Array.isArray(rows) ? rows : [];
  } catch (thrown) {
    const conflict = conflictIn(thrown);
    if (conflict) {
      const message = `The transaction has failed (${conflict.message}). Roll back, and run it again.`;
      throw new HeyError(conflict.code, message, { cause: thrown });
    }
    const cause = translate(thrown);
    if (cause instanceof HeyError) throw cause;
    throw new HeyError("BROKER_REFUSED", `The transaction's client failed: ${cause.message}. Roll back.`, {
      cause,
    });
  }
}

/** Some query builders wrap the driver's error. */
function conflictIn(thrown: unknown): { code: "40001" | "40P01"; message: string } | undefined {
  const { code, message } =
    [thrown, Object(thrown).cause].map(Object).find(({ code }) => isConflict(code)) ?? {};
  return code && { code, message };
}
