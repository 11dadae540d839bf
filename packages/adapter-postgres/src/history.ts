import { setTimeout as sleep } from "node:timers/promises";
import { HeyError } from "@hey-pubsub/core";
import type { StoredEvent } from "@hey-pubsub/core/adapter";
import type { BusTables, Row } from "./bus-tables.js";
import { FIND_WRITERS, HISTORY_END } from "./sql/backfill.js";
import { READ_HISTORY, SEEK_HISTORY } from "./sql/read-page.js";
import { inSteps, READ_STEP } from "./steps.js";

const PATIENCE = 14_000;
const LONGEST_PAUSE = 250;

/** A page of events as they are stored. No index has their times, so it steps over those before `since`. */
export async function readHistory(tables: BusTables, since: number, after: string): Promise<StoredEvent[]> {
  let start = after;
  let page = await tables.run<StoredEvent>(READ_HISTORY, [start, since]);
  if (page.length > 0) return page;
  await inSteps(READ_STEP, async (size) => {
    const [row] = await tables.run<Row<"found" | "last">>(SEEK_HISTORY, [start, since, size]);
    if (!row?.last) return false;
    if (row.found) page = await tables.run<StoredEvent>(READ_HISTORY, [row.found, since]);
    start = row.found ?? row.last;
    return page.length === 0;
  });
  return page;
}

/** Waits for the transactions that are writing to the history now. It takes no lock, so none waits for it. */
export async function historyEnd(tables: BusTables): Promise<string | undefined> {
  const findWriters = async (): Promise<string[]> =>
    (await tables.statements.quick<Row<"writers">>(FIND_WRITERS, []))[0]?.writers?.split(" ") ?? [];
  const deadline = performance.now() + PATIENCE;
  let writers = await findWriters();
  for (let pause = 2; writers.length > 0; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    if (performance.now() > deadline) {
      throw new HeyError(
        "BROKER_REFUSED",
        "The group cannot start from the history while a transaction that has published stays open. Subscribe again once it has ended.",
      );
    }
    await sleep(pause);
    const current = await findWriters();
    writers = writers.filter((writer) => current.includes(writer));
  }
  return (await tables.run<Row<"key">>(HISTORY_END, []))[0]?.key ?? undefined;
}
