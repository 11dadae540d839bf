import { READ_FORMAT } from "./sql/registry.js";
import type { Query, Statements } from "./statements.js";
import { checkFormat, type Tables } from "./tables.js";

/** Statements answer in text, so that type parsers set on the caller's pool change nothing. */
export type Row<Columns extends string> = Record<Columns, string>;

/** One bus's share of the tables. The bus is every statement's $1. Where there are no tables there are no rows. */
export class BusTables {
  readonly statements: Statements;
  readonly #tables: Tables;
  readonly #bus: string;

  constructor(statements: Statements, tables: Tables, bus: string) {
    this.statements = statements;
    this.#tables = tables;
    this.#bus = bus;
  }

  /** For the statements that run often. They carry their own conditions on the session and on the format. */
  async quick<Result>(text: string, values: unknown[]): Promise<Result[]> {
    return (await this.#tables.quick<Result>(this.statements, text, [this.#bus, ...values])) ?? [];
  }

  /** For all others. */
  async run<Result>(text: string, values: unknown[]): Promise<Result[]> {
    return (await this.transaction((query) => query<Result>(text, values))) ?? [];
  }

  /** It commits unless `work` gives false. */
  async transaction<Result>(work: (query: Query) => Promise<Result>): Promise<Result | undefined> {
    const { statements } = this;
    if (!this.#tables.exist && !(await this.#tables.check(statements))) return undefined;
    return this.#tables.attempt(statements, () =>
      statements.transaction(async (query) => {
        checkFormat((await query<Row<"format">>(READ_FORMAT))[0]?.format);
        return work((text, values = []) => query(text, [this.#bus, ...values]));
      }),
    );
  }
}
