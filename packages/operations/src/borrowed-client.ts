import { requestCancel } from "./cancel-request.js";
import type { Lifetime } from "./lifetime.js";
import type { TransactionClient, TransactionPool } from "./pool.js";

/** Milliseconds for which a statement may hold up a rollback before it is cancelled. */
const PATIENCE = 100;
/** After this many times that long, the statement is taken to be beyond reach. */
const ROUNDS = 10;
/** A serialization failure and a deadlock. */
const CONFLICTS: readonly unknown[] = ["40001", "40P01"];

/** A pool's client, for the length of one transaction. */
export class BorrowedClient {
  readonly client: TransactionClient;
  /** The conflict that has failed the transaction, even if `run` has swallowed it. */
  conflict: unknown;
  #unanswered = 0;
  #isSpoiled = false;
  readonly spoil = (): void => {
    this.#isSpoiled = true;
  };

  private constructor(client: TransactionClient) {
    this.client = client;
    // A pool does not listen to a client that it has lent, and an unheard error would end the process.
    client.on?.("error", this.spoil);
  }

  static async from(pool: TransactionPool, lifetime: Lifetime): Promise<BorrowedClient> {
    lifetime.throwIfAborted();
    const connecting = Promise.resolve(pool.connect());
    try {
      return new BorrowedClient(await lifetime.race(connecting));
    } catch (thrown) {
      connecting.then((client) => client.release()).catch(() => {});
      throw thrown;
    }
  }

  /** Whether a statement may still be running or queued. */
  get isBusy(): boolean {
    return this.#unanswered > 0;
  }

  /** Takes any form of pg's `query`. One that gives no promise, such as a cursor, counts as never answered. */
  pass(parameters: readonly unknown[]): unknown {
    const answer: unknown = Reflect.apply(this.client.query, this.client, parameters);
    this.#unanswered++;
    if (answer instanceof Promise) {
      answer.then(
        () => {
          this.#unanswered--;
          this.conflict = undefined;
        },
        (error) => {
          this.#unanswered--;
          if (CONFLICTS.includes(error?.code)) this.conflict = error;
        },
      );
    }
    return answer;
  }

  async query(...parameters: [text: string, values?: unknown[]]): Promise<unknown> {
    return this.pass(parameters);
  }

  /** Waits a moment for the answer, and with `mayCancel` cancels whatever holds it up. Says whether it came. */
  async hurry(answer: Promise<unknown>, mayCancel: boolean): Promise<boolean> {
    for (let round = 0; round < ROUNDS; round++) {
      if (await settlesWithin(PATIENCE, answer)) return true;
      if (!mayCancel) continue;
      // A request that is slow to arrive must not hit the statement of the client's next borrower.
      this.spoil();
      await requestCancel(this.client);
    }
    return false;
  }

  giveBack(): void {
    this.client.release(this.#isSpoiled);
    this.client.off?.("error", this.spoil);
  }
}

function settlesWithin(milliseconds: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
}
