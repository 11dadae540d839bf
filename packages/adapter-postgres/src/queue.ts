import type {
  Claim,
  ClaimedEvent,
  ClaimRequest,
  GroupCounts,
  Ignored,
  Outcome,
} from "@hey-pubsub/core/adapter";
import type { BusTables, Row } from "./bus-tables.js";
import { ClaimStarts } from "./claim-starts.js";
import type { Spelling } from "./spelling.js";
import { CLAIM, CLAIM_SKIPPING, TAKE_REMOVED } from "./sql/claim.js";
import { COUNT } from "./sql/count.js";
import { BEFORE_ALL, keyValues } from "./sql/keys.js";
import { FINISH, SETTLE, SETTLE_AND_WAKE } from "./sql/settle.js";
import { inSteps, READ_STEP } from "./steps.js";
import { checkFormat } from "./tables.js";

/** The groups' waiting and running events. */
export class Queue {
  readonly #tables: BusTables;
  readonly #starts: ClaimStarts;
  readonly #spelling: Spelling;
  readonly #wakeChannel: string;

  constructor(tables: BusTables, spelling: Spelling, wakeChannel: string) {
    this.#tables = tables;
    this.#starts = new ClaimStarts(tables);
    this.#spelling = spelling;
    this.#wakeChannel = wakeChannel;
  }

  async claim(group: string, { member, count, bytes, lease, skip }: ClaimRequest): Promise<Claim> {
    type Claimed = Row<"key" | "text" | "marks">;
    const values = [group, member, count, bytes, lease];
    const rows = await (skip?.length
      ? this.#starts.claim(group, skip, (start) =>
          this.#tables.quick<Claimed>(CLAIM_SKIPPING, [...values, skip, start]),
        )
      : this.#tables.quick<Claimed>(CLAIM, values));
    const summary = rows.pop();
    if (!summary) return { registered: false, events: [], removed: 0 };
    const [format, removed] = summary.marks.split(" ");
    checkFormat(format);
    const [taken] = removed === "0" ? [] : await this.#tables.run<Row<"count">>(TAKE_REMOVED, [group]);
    const events = rows.map((row) => this.#eventOf(row));
    return { registered: true, events, removed: Number(taken?.count ?? 0), version: summary.text ?? "" };
  }

  async settle(group: string, member: string, outcomes: readonly Outcome[]): Promise<Ignored> {
    const done = outcomes.filter(({ state }) => state === "done").map(({ key }) => key);
    const values = [group, ...keyValues(done)];
    if (done.length === outcomes.length) {
      await this.#tables.quick(FINISH, values);
      return { taken: [], gone: [] };
    }
    const others = outcomes
      .filter(({ state }) => state !== "done")
      .map((outcome) =>
        outcome.state === "dead" ? { ...outcome, error: this.#spelling.write(outcome.error) } : outcome,
      );
    values.push(member, JSON.stringify(others));
    const [row] = await (others.some((outcome) => "lane" in outcome && outcome.lane !== undefined)
      ? this.#tables.quick<Row<"settled" | "present">>(SETTLE_AND_WAKE, [...values, this.#wakeChannel])
      : this.#tables.quick<Row<"settled" | "present">>(SETTLE, values));
    const settled = new Set(row?.settled?.split(" "));
    const present = new Set(row?.present?.split(" "));
    const ignored = others.map(({ key }) => key).filter((key) => !settled.has(key));
    return {
      taken: ignored.filter((key) => present.has(key)),
      gone: ignored.filter((key) => !present.has(key)),
    };
  }

  async count(group: string): Promise<GroupCounts> {
    type Counted = Row<"events" | "running" | "dead" | "lastEvent" | "lastLetter">;
    const counts = { lag: 0, running: 0, dead: 0 };
    let after = [BEFORE_ALL, BEFORE_ALL];
    await inSteps(READ_STEP, async (size) => {
      const [row] = await this.#tables.run<Counted>(COUNT, [group, ...after, size]);
      if (!row) return false;
      const [events, running, dead] = [Number(row.events), Number(row.running), Number(row.dead)];
      counts.lag += events - running;
      counts.running += running;
      counts.dead += dead;
      after = [row.lastEvent, row.lastLetter];
      return events === size || dead === size;
    });
    return counts;
  }

  #eventOf({ key, text, marks }: Row<"key" | "text" | "marks">): ClaimedEvent {
    const event = {
      key,
      text: this.#spelling.read(text),
      attempts: Number.parseInt(marks, 10),
      orphaned: marks.includes("o"),
      backfilled: marks.includes("b"),
    };
    const laneAt = marks.indexOf("l");
    return laneAt === -1 ? event : { ...event, lane: Number(marks.slice(laneAt + 1)) };
  }
}
