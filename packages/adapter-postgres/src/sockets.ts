import { HeyError } from "@hey-pubsub/core";
import pg, { type Client, type ClientConfig, type Pool, type PoolClient } from "pg";
import { destroy, ignore, queryOn } from "./clients.js";
import { isOutage, NOT_PRIMARY, sqlState } from "./errors.js";
import type { Borrow, Query } from "./statements.js";
import type { Target } from "./target.js";

const OWN_POOL = { max: 4, min: 1 };

/** Opens the sockets of one connection, and closes them together. */
export class Sockets {
  readonly #target: Target;
  readonly #pool: Pool;
  readonly #own = new Set<Client>();
  readonly #borrowed = new Set<PoolClient>();
  #isClosed = false;

  constructor(target: Target) {
    const adopt = (client: Client): Client => this.#adopt(client);
    // A pool tells of a client only once it has connected, and one that hangs before that must be closed too.
    class OwnClient extends pg.Client {
      constructor(config?: ClientConfig) {
        super(config);
        adopt(this);
      }
    }
    this.#target = target;
    this.#pool = target.pool ?? new pg.Pool({ ...target.config, ...OWN_POOL, Client: OwnClient });
    // A pool drops an idle client that breaks, and crashes the process unless somebody listens.
    if (!this.#pool.listeners("error").includes(ignore)) this.#pool.on("error", ignore);
  }

  /** Clients that lead to a standby are destroyed one by one, until a new one shows where the address leads now. */
  readonly borrow: Borrow = async (work) => {
    for (let older = this.#pool.totalCount; ; older--) {
      try {
        return await this.#borrowOnce(work);
      } catch (error) {
        if (older === 0 || sqlState(error) !== NOT_PRIMARY) throw error;
      }
    }
  };

  /** Whether a caller's pool has no client to lend at once. */
  get isExhausted(): boolean {
    const { pool } = this.#target;
    return pool !== undefined && pool.waitingCount >= pool.idleCount + pool.options.max - pool.totalCount;
  }

  /** Runs one statement the way that publishes go, without waiting for a pool that the caller may have used up. */
  async queryAside(text: string, values: unknown[]): Promise<void> {
    if (!this.#target.pool) {
      await this.borrow((query) => query(text, values));
      return;
    }
    this.checkOpen();
    const client = this.#adopt(this.#target.client());
    try {
      await client.connect();
      await client.query(text, values);
    } finally {
      destroy(client);
    }
  }

  /** Not yet connected. */
  listeningClient(): Client {
    this.checkOpen();
    return this.#adopt(this.#target.listeningClient());
  }

  /** Leaves `spared` open. */
  close(spared?: Client): void {
    this.#isClosed = true;
    for (const client of this.#borrowed) {
      client.on("error", ignore).release(true);
      // A pool only asks its client to end, which one in pipeline mode puts off until it has its answers.
      if (client instanceof pg.Client) client.connection.stream.destroy();
    }
    this.#borrowed.clear();
    if (!this.#target.pool) this.#pool.end().catch(ignore);
    for (const client of this.#own) if (client !== spared) destroy(client);
  }

  checkOpen(): void {
    if (this.#isClosed) throw new Error("the connection was closed");
  }

  async #borrowOnce<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    this.checkOpen();
    const client = await this.#pool.connect();
    let isBroken = false;
    let isPassedOver = false;
    this.#borrowed.add(client.on("error", ignore));
    try {
      // The wait may have outlasted the connection, and the publish that it was for.
      this.checkOpen();
      // The status lags behind a statement that has only just failed, or that nobody awaited.
      if (isInTransaction(client)) await client.query("");
      isPassedOver = isInTransaction(client);
      return await (isPassedOver ? this.#borrowAnother(work) : work(queryOn(client)));
    } catch (error) {
      isBroken = !this.#isClosed && !isPassedOver && isOutage(error);
      throw error;
    } finally {
      if (this.#borrowed.delete(client)) client.release(isBroken);
      if (!isBroken) client.off("error", ignore);
    }
  }

  /** What is sent in somebody's forgotten transaction may never commit, and it is not the adapter's to end. */
  #borrowAnother<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    const { idleCount, totalCount, options } = this.#pool;
    if (idleCount > 0 || totalCount < options.max) return this.#borrowOnce(work);
    throw new HeyError(
      "BROKER_REFUSED",
      "The pool's only free client is inside a transaction. Commit or roll back before releasing a client.",
    );
  }

  #adopt(client: Client): Client {
    this.#own.add(client);
    return client.on("error", ignore).once("end", () => this.#own.delete(client));
  }
}

/** A pool from an older pg cannot tell. */
function isInTransaction(client: PoolClient): boolean {
  return (client.getTransactionStatus?.() ?? "I") !== "I";
}
