import { randomBytes } from "node:crypto";
import { isAnswer, isConflict, NOT_PRIMARY, notPrimary, sqlState } from "./errors.js";
import { BEGIN, IS_DEMOTED, IS_READ_COMMITTED, IS_WRITABLE } from "./sql/session.js";

export type Query = <Row>(text: string, values?: unknown[]) => Promise<Row[]>;
/** Lends one client for as long as `work` takes. */
export type Borrow = <Result>(work: (query: Query) => Promise<Result>) => Promise<Result>;

/** What `LOOK` gives. */
export type Look = Record<"readOnly" | "isolation" | "encoding", string>;

/** An adapter that has only read may do so on a standby. Once it has tried more, only the primary will do. */
export class Primary {
  isNeeded = false;

  async check(query: Query, look: Look | undefined): Promise<void> {
    if (this.isNeeded && look?.readOnly === "on" && (await query(IS_DEMOTED)).length > 0) throw notPrimary();
  }
}

const MAX_TRIES = 10;

/**
 * Runs the adapter's own statements at read committed and on the primary, whatever the session's defaults.
 * It sets nothing that outlasts a transaction, since the session may be the caller's or a pooler's.
 */
export class Statements {
  /** Begins each statement, so that those which were given up on can be found on the server. */
  readonly mark: string = `/* hey-pubsub ${randomBytes(8).toString("hex")} */`;
  readonly #borrow: Borrow;
  readonly #primary: Primary;
  #unanswered = 0;
  #isDefaultStricter = false;

  constructor(borrow: Borrow, primary: Primary) {
    this.#borrow = borrow;
    this.#primary = primary;
  }

  /** Whether the server may still be at work on one of them. */
  get areUnfinished(): boolean {
    return this.#unanswered > 0;
  }

  /** One round trip if the session is fit. The statement holds the conditions of sql/session.ts that it needs. */
  quick<Row>(text: string, values: unknown[]): Promise<Row[]> {
    return this.#run(async (query) => {
      const isFutile = this.#isDefaultStricter && text.includes(IS_READ_COMMITTED);
      const rows = isFutile ? [] : await query<Row>(text, values);
      if (rows.length > 0) return rows;
      return this.#transact(query, () => query<Row>(text.replaceAll(IS_WRITABLE, "true"), values));
    });
  }

  /** It commits unless `work` gives false. `work` may be called again if an earlier call was rolled back. */
  transaction<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    return this.#run((query) => this.#transact(query, work));
  }

  async #transact<Result>(query: Query, work: (query: Query) => Promise<Result>): Promise<Result> {
    let result: Result;
    try {
      const [look] = await query<Look>(BEGIN);
      this.#isDefaultStricter = look?.isolation !== "read committed";
      await this.#primary.check(query, look);
      result = await work(query);
    } catch (error) {
      if (isAnswer(error)) await query("ROLLBACK");
      throw error;
    }
    await query(result === false ? "ROLLBACK" : "COMMIT");
    return result;
  }

  async #run<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#borrow((query) => this.#track(query, work));
      } catch (error) {
        if (tries === MAX_TRIES || !isConflict(sqlState(error))) throw error;
      }
    }
  }

  async #track<Result>(query: Query, work: (query: Query) => Promise<Result>): Promise<Result> {
    this.#unanswered++;
    try {
      const result = await work((text, values) => query(this.mark + text, values));
      this.#unanswered--;
      return result;
    } catch (error) {
      if (isAnswer(error)) this.#unanswered--;
      if (sqlState(error) === NOT_PRIMARY) this.#primary.isNeeded = true;
      throw error;
    }
  }
}
