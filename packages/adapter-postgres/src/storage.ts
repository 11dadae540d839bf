import { randomUUID } from "node:crypto";
import { HeyError } from "@hey-pubsub/core";
import type {
  BackfillStep,
  Bounds,
  Claim,
  ClaimRequest,
  GroupCounts,
  GroupRecord,
  Ignored,
  Outcome,
  Presence,
  Registry,
  Storage,
  StoredDeadLetter,
  StoredEvent,
} from "@hey-pubsub/core/adapter";
import { copyToGroup, startFromHistory } from "./backfill.js";
import { BusTables, type Row } from "./bus-tables.js";
import { translated } from "./errors.js";
import { historyEnd, readHistory } from "./history.js";
import type { Names } from "./names.js";
import { purge, purgeIfDeleted, sweep } from "./purge.js";
import { Queue } from "./queue.js";
import type { Spelling } from "./spelling.js";
import { ATTEND, READ_PRESENCES } from "./sql/attend.js";
import { DISCARD, REVIVE } from "./sql/dead-letters.js";
import { keyValues, seqOf } from "./sql/keys.js";
import { READ_DEAD_LETTERS } from "./sql/read-page.js";
import { AMEND, REGISTER, UNREGISTER } from "./sql/registry.js";
import { TRIM_DEAD_LETTERS, TRIM_HISTORY, TRIM_QUEUE } from "./sql/trim.js";
import type { Statements } from "./statements.js";
import type { Tables } from "./tables.js";
import { trim } from "./trim.js";

const SWEEP_INTERVAL = 60_000;

export class PostgresStorage implements Storage {
  readonly watch: () => Promise<void>;
  readonly #tables: Tables;
  readonly #bus: BusTables;
  readonly #queue: Queue;
  readonly #names: Names;
  readonly #spelling: Spelling;
  #sweptAt = Number.NEGATIVE_INFINITY;

  constructor(
    statements: Statements,
    tables: Tables,
    names: Names,
    spelling: Spelling,
    watch: () => Promise<void>,
  ) {
    this.#tables = tables;
    this.#bus = new BusTables(statements, tables, names.bus);
    this.#queue = new Queue(this.#bus, spelling, names.wakeChannel);
    this.#names = names;
    this.#spelling = spelling;
    this.watch = watch;
  }

  async registry(): Promise<Registry> {
    return (await translated(this.#tables.read(this.#bus.statements))).registry;
  }

  async register(group: GroupRecord, backfillSince?: number): Promise<void> {
    const values = await translated(this.#prepare(group));
    await translated(this.#bus.run(REGISTER, [...values, backfillSince !== undefined]));
    if (backfillSince !== undefined) await translated(startFromHistory(this.#bus, group.name, backfillSince));
  }

  async amend(version: string, group: GroupRecord, lineage: string): Promise<boolean> {
    const values = [...(await translated(this.#prepare(group))), version, lineage];
    const amended = this.#bus.transaction(async (query) => (await query(AMEND, values)).length > 0);
    return (await translated(amended)) ?? false;
  }

  async unregister(group: string): Promise<void> {
    await translated(this.#bus.run(UNREGISTER, [group, randomUUID()]));
    await translated(purge(this.#bus, group));
    await translated(this.#sweepIfDue());
  }

  async attend(group: string, presence?: Presence): Promise<string[]> {
    const [row] = await translated(
      presence
        ? this.#bus.quick<Row<"texts">>(ATTEND, [group, presence.member, presence.text, presence.duration])
        : this.#bus.quick<Row<"texts">>(READ_PRESENCES, [group]),
    );
    return JSON.parse(row?.texts ?? "[]");
  }

  claim(group: string, request: ClaimRequest): Promise<Claim> {
    return translated(this.#queue.claim(group, request));
  }

  settle(group: string, member: string, outcomes: readonly Outcome[]): Promise<Ignored> {
    return translated(this.#queue.settle(group, member, outcomes));
  }

  count(group: string): Promise<GroupCounts> {
    return translated(this.#queue.count(group));
  }

  async trim(group: string, bounds: Bounds): Promise<number> {
    await translated(this.#sweepIfDue());
    const events = await translated(trim(this.#bus, TRIM_QUEUE, group, bounds));
    return events + (await translated(trim(this.#bus, TRIM_DEAD_LETTERS, group, bounds)));
  }

  async deadLetters(group: string, after?: string): Promise<StoredDeadLetter[]> {
    const values = [after === undefined ? "0" : seqOf(after), group];
    const rows = await translated(this.#bus.run<Row<keyof StoredDeadLetter>>(READ_DEAD_LETTERS, values));
    return rows.map(({ key, text, attempts, error, time }) => ({
      key,
      text: this.#spelling.read(text),
      attempts: Number(attempts),
      error: this.#spelling.read(error),
      time: Number(time),
    }));
  }

  async revive(group: string, keys: readonly string[]): Promise<void> {
    await translated(this.#bus.run(REVIVE, [group, ...keyValues(keys), this.#names.wakeChannel]));
  }

  async discard(group: string, keys: readonly string[]): Promise<void> {
    await translated(this.#bus.run(DISCARD, [group, ...keyValues(keys)]));
  }

  async history(since: number, after = "0"): Promise<StoredEvent[]> {
    const page = await translated(readHistory(this.#bus, since, after));
    return page.map(({ key, text }) => ({ key, text: this.#spelling.read(text) }));
  }

  historyEnd(): Promise<string | undefined> {
    return translated(historyEnd(this.#bus));
  }

  backfill(version: string, group: string, { copy, keys }: BackfillStep): Promise<boolean> {
    return translated(copyToGroup(this.#bus, group, String(copy), keys, version));
  }

  async trimHistory(bounds: Bounds): Promise<void> {
    await translated(trim(this.#bus, TRIM_HISTORY, null, bounds));
  }

  /** Makes way for a group, and gives the values with which to record it. */
  async #prepare({ name, definition }: GroupRecord): Promise<string[]> {
    if (!this.#spelling.isUtf8) await this.#checkName(name);
    await this.#tables.create(this.#bus.statements);
    await purgeIfDeleted(this.#bus, name);
    return [name, this.#spelling.write(definition), randomUUID()];
  }

  /** Postgres refuses most characters that an encoding lacks, but some encodings turn a few into others. */
  async #checkName(name: string): Promise<void> {
    const [row] = await this.#bus.statements.quick<Row<"name">>("SELECT $1::text AS name", [name]);
    if (row?.name === name) return;
    const message = `The database's encoding would turn the group "${name}" into "${row?.name}". Give it another name.`;
    throw new HeyError("BROKER_REFUSED", message);
  }

  async #sweepIfDue(): Promise<void> {
    if (performance.now() - this.#sweptAt < SWEEP_INTERVAL) return;
    this.#sweptAt = performance.now();
    await sweep(this.#bus);
  }
}
