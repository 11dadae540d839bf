import type { Client } from "pg";
import { destroy, ignore, unref } from "./clients.js";
import { ignoreRefusal } from "./errors.js";
import { endMarked } from "./sql/session.js";
import type { Query } from "./statements.js";
import type { Target } from "./target.js";

const PATIENCE = 2000;

/**
 * Ends statements that were given up on. Closing a socket does not: Postgres would go on waiting for its
 * lock, keep the backend, and commit in the end. It outlives a connection, so that the next can try again.
 */
export class Abandoned {
  readonly #target: Target;
  readonly #marks = new Set<string>();

  constructor(target: Target) {
    this.#target = target;
  }

  /**
   * Waits for nothing. `listening` is a client that is open and free, which this takes over: what is written
   * to it arrives even if the process ends at once.
   */
  end(marks: readonly string[], listening: Client | undefined): void {
    for (const mark of marks) this.#marks.add(mark);
    const text = endMarked(marks);
    void runAndLeave(text, listening ?? (() => this.#target.listeningClient()));
    this.#endByPool(text);
  }

  /** For a new listening connection, before any of those statements is repeated. */
  async endAgain(query: Query): Promise<void> {
    const marks = [...this.#marks];
    if (marks.length === 0) return;
    this.#endByPool(endMarked(marks));
    // A role that may not end its own backends can still use the bus.
    await query(endMarked(marks)).catch(ignoreRefusal);
    for (const mark of marks) this.#marks.delete(mark);
  }

  /** A role sees and ends only its own statements, and `listenUrl` may name another. */
  #endByPool(text: string): void {
    if (this.#target.listensApart) void runAndLeave(text, () => this.#target.client());
  }
}

async function runAndLeave(text: string, source: Client | (() => Client)): Promise<void> {
  try {
    const client = typeof source === "function" ? source().on("error", ignore) : source;
    const done = client === source ? client.query(text) : client.connect().then(() => client.query(text));
    unref(client);
    const timer = setTimeout(() => destroy(client), PATIENCE).unref();
    await done.finally(() => {
      clearTimeout(timer);
      destroy(client);
    });
  } catch {
    // The next connection tries again.
  }
}
