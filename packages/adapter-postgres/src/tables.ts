import { HeyError } from "@hey-pubsub/core";
import type { GroupRecord, Registry } from "@hey-pubsub/core/adapter";
import { isMissingTable, sqlState } from "./errors.js";
import type { Spelling } from "./spelling.js";
import { FIND_TABLES, READ_FORMAT, READ_REGISTRY } from "./sql/registry.js";
import { FORMAT, schemaSql } from "./sql/schema.js";
import type { Statements } from "./statements.js";

/** Another process has made the same thing in the same moment. */
const RACES = ["23505", "42P06", "42P07"];

/** Knows whether the tables are there, and in a format that this release reads. Live use needs none. */
export class Tables {
  /** As last seen. */
  exist = false;
  readonly #bus: string;
  readonly #spelling: Spelling;

  constructor(bus: string, spelling: Spelling) {
    this.#bus = bus;
    this.#spelling = spelling;
  }

  /** Looks again. It throws if they are in a newer format. */
  async check(statements: Statements): Promise<boolean> {
    await this.#find(statements);
    return this.exist;
  }

  async create(statements: Statements): Promise<void> {
    if (await this.check(statements)) return;
    try {
      await statements.transaction((query) => query(schemaSql));
    } catch (error) {
      if (!RACES.includes(sqlState(error) ?? "") || !(await this.check(statements))) throw error;
    }
    this.exist = true;
  }

  quick<Row>(statements: Statements, text: string, values: unknown[]): Promise<Row[] | undefined> {
    return this.attempt(statements, () => statements.quick<Row>(text, values));
  }

  /**
   * Runs statements that name the tables, and gives nothing if there are none. A statement that
   * Postgres cannot make sense of may have met a newer format, or tables that were just being made.
   */
  async attempt<Result>(statements: Statements, run: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await run();
    } catch (error) {
      if (!/^(42|3F)/.test(sqlState(error) ?? "")) throw error;
      const exist = await this.check(statements);
      if (!isMissingTable(error)) throw error;
      return exist ? run() : undefined;
    }
  }

  /** Also tells which database this is. */
  async read(statements: Statements): Promise<{ registry: Registry; identity: string }> {
    if (!this.exist) {
      const identity = await this.#find(statements);
      if (!this.exist) return { registry: { version: "", groups: [] }, identity };
    }
    type Row = Record<"format" | "identity", string> &
      Record<"version" | "lineage" | "groups", string | null>;
    const [row] = (await this.quick<Row>(statements, READ_REGISTRY, [this.#bus])) ?? [];
    if (!row) return this.read(statements);
    const { format, identity, version, lineage } = row;
    checkFormat(format);
    const stored: GroupRecord[] = JSON.parse(row.groups ?? "[]");
    const groups = stored.map(({ name, definition }) => ({
      name,
      definition: this.#spelling.read(definition),
    }));
    return { registry: { version: version ?? "", groups, ...(lineage !== null && { lineage }) }, identity };
  }

  async #find(statements: Statements): Promise<string> {
    const [row] = await statements.quick<{ found: string | null; identity: string }>(FIND_TABLES, []);
    if (row?.found) checkFormat((await statements.quick<{ format: string }>(READ_FORMAT, []))[0]?.format);
    this.exist = Boolean(row?.found);
    return row?.identity ?? "";
  }
}

export function checkFormat(format: string | undefined): void {
  if (format === String(FORMAT)) return;
  throw new HeyError(
    "STORAGE_TOO_NEW",
    `The schema hey_pubsub is in format ${format ?? "unknown"}, and this release reads ${FORMAT}. Upgrade this service.`,
  );
}
