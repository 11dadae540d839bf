import type { Batch, Connection, Receiver, Registry, Storage, Transaction } from "@hey-pubsub/core/adapter";
import type { Abandoned } from "./abandoned.js";
import { sqlState, translated } from "./errors.js";
import { Listener } from "./listener.js";
import type { Names } from "./names.js";
import { Sockets } from "./sockets.js";
import { Spelling } from "./spelling.js";
import { IF_CURRENT, IF_NO_TABLES, sendStatement } from "./sql/send.js";
import { IS_READ_COMMITTED, IS_WRITABLE, LOOK } from "./sql/session.js";
import { type Borrow, type Look, type Primary, Statements } from "./statements.js";
import { PostgresStorage } from "./storage.js";
import { Tables } from "./tables.js";
import type { Target } from "./target.js";
import { CallersTransaction } from "./transaction.js";

/** What all connections of one adapter share. */
interface Setup {
  readonly target: Target;
  readonly names: Names;
  readonly relay: readonly string[];
  readonly primary: Primary;
  readonly abandoned: Abandoned;
}

/** A pool to publish and store through, and one connection of its own to listen on. */
export class PostgresConnection implements Connection {
  readonly storage: Storage;
  readonly #setup: Setup;
  readonly #sockets: Sockets;
  readonly #listener: Listener;
  readonly #onPool: Statements;
  readonly #onListener: Statements;
  readonly #onEither: Statements;
  /** Whether the listening connection has proved to lack the rights that the pool has. */
  #isListenerDenied = false;
  readonly #spelling = new Spelling();
  readonly #tables: Tables;
  #isClosed = false;

  constructor(setup: Setup, receiver: Receiver) {
    const { target, names, relay, primary } = setup;
    const spelling = this.#spelling;
    this.#setup = setup;
    this.#sockets = new Sockets(target);
    this.#listener = new Listener(this.#sockets, names, relay, spelling, receiver);
    this.#onPool = new Statements(this.#sockets.borrow, primary);
    this.#onListener = new Statements(this.#listener.borrow, primary);
    this.#onEither = new Statements(this.#borrowEither, primary);
    this.#tables = new Tables(names.bus, spelling);
    this.storage = new PostgresStorage(this.#onEither, this.#tables, names, spelling, () =>
      this.#onPrimary(() => this.#listener.watch()),
    );
  }

  send(batch: Batch): Promise<Registry | undefined> {
    return this.#onPrimary(() => this.#send(this.#spelling.writeBatch(batch)));
  }

  sendIn(transaction: Transaction, batch: Batch): Promise<Registry | undefined> {
    return this.#onPrimary(() => this.#sendIn(transaction, this.#spelling.writeBatch(batch)));
  }

  listen(add: readonly string[], remove: readonly string[]): Promise<void> {
    return this.#onPrimary(() => this.#listener.listen(add, remove));
  }

  /** A server that has been demoted goes on answering, but nothing is published there any more. */
  ping(): Promise<void> {
    const { primary, abandoned } = this.#setup;
    return translated(
      this.#listener.borrow(async (query) => {
        await abandoned.endAgain(query);
        const [look] = await query<Look>(LOOK);
        this.#spelling.isUtf8 = look?.encoding === "UTF8";
        await primary.check(query, look);
      }),
    );
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const marks = [this.#onPool, this.#onListener, this.#onEither]
      .filter((some) => some.areUnfinished)
      .map(({ mark }) => mark);
    const spared = marks.length > 0 && this.#listener.isFree ? this.#listener.handOver() : undefined;
    // Sockets first: a pooler then drops their backends, and cannot pass one on to the application.
    this.#sockets.close(spared);
    if (marks.length > 0) this.#setup.abandoned.end(marks, spared);
  }

  /** Handlers that hold all of a caller's pool must not keep their own leases from being renewed. */
  readonly #borrowEither: Borrow = async (work) => {
    if (this.#sockets.isExhausted && !this.#isListenerDenied) {
      try {
        return await this.#listener.borrow(work);
      } catch (error) {
        if (sqlState(error) !== "42501") throw error;
        this.#isListenerDenied = true;
      }
    }
    return this.#sockets.borrow(work);
  };

  #onPrimary<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#setup.primary.isNeeded = true;
    return translated(work());
  }

  /** One statement, and so one commit, which also checks that the batch was routed by the current groups. */
  async #send(batch: Batch): Promise<Registry | undefined> {
    const { names } = this.#setup;
    const tables = this.#tables;
    if (batch.retained.length > 0 && !tables.exist) await tables.create(this.#onPool);
    // A batch that stores nothing can conflict with nothing, at any isolation level.
    const isFit = batch.kept.size + batch.retained.length > 0 ? IS_READ_COMMITTED : IS_WRITABLE;
    const { text, values } =
      tables.exist || batch.version !== ""
        ? sendStatement(batch, names, `${isFit} AND ${IF_CURRENT}`, [names.bus, batch.version])
        : sendStatement(batch, names, `${isFit} AND ${IF_NO_TABLES}`, []);
    const rows = await tables.quick(this.#onPool, text, values);
    return rows?.length ? undefined : (await tables.read(this.#onPool)).registry;
  }

  /**
   * The groups are read on the adapter's own connection. The caller's transaction may have an old
   * snapshot that lacks the newest, and may hold the pool's only client. And as it reads nothing, a
   * serializable one gains no conflict.
   */
  async #sendIn(transaction: Transaction, batch: Batch): Promise<Registry | undefined> {
    if (batch.retained.length > 0 && !this.#tables.exist) await this.#tables.create(this.#onListener);
    const { registry, identity } = await this.#tables.read(this.#onListener);
    if (registry.version !== batch.version) return registry;
    const joined = await CallersTransaction.join(transaction, identity);
    if (batch.retained.length > 0) {
      // A group that has copied the history since that look would get this event in neither way.
      await joined.holdHistory();
      const { registry: newer } = await this.#tables.read(this.#onListener);
      if (newer.version !== batch.version) return newer;
    }
    await joined.send(batch, this.#setup.names);
    return undefined;
  }
}
