import type { StoredEvent } from "@hey-pubsub/core/adapter";
import type { BusTables, Row } from "./bus-tables.js";
import { historyEnd, readHistory } from "./history.js";
import { COPY, END_START, HOLD_VERSION, IS_STARTING } from "./sql/backfill.js";
import { seqValues } from "./sql/keys.js";
import { READ_QUEUE } from "./sql/read-page.js";

/** Copies retained events to a group, unless `version` is given and is no longer the registry's. */
export async function copyToGroup(
  tables: BusTables,
  group: string,
  copy: string,
  keys: readonly string[],
  version?: string,
): Promise<boolean> {
  const isDone = await tables.transaction(async (query) => {
    const [held] = await query<Row<"version">>(HOLD_VERSION, []);
    if (version !== undefined && version !== (held?.version ?? "")) return false;
    await query(COPY, [group, copy, ...seqValues(keys)]);
    return true;
  });
  return isDone ?? false;
}

/**
 * Makes or finishes the copy that `register` owes a new group, for a core that does not copy by itself.
 * The group is collecting already, so what it has been sent is left out.
 */
export async function startFromHistory(tables: BusTables, group: string, since: number): Promise<void> {
  if ((await tables.run(IS_STARTING, [group])).length === 0) return;
  const end = BigInt((await historyEnd(tables)) ?? 0);
  // Later writers may hold numbers below that end. Their events must be in the queue when it is read.
  await historyEnd(tables);
  const sent = new Set<string>();
  for await (const page of pages((after) => tables.run(READ_QUEUE, [after, group]))) {
    for (const { text } of page) sent.add(text);
  }
  for await (const page of pages((after) => readHistory(tables, since, after))) {
    const earlier = page.filter(({ key }) => BigInt(key) <= end);
    const keys = earlier.filter(({ text }) => !sent.has(text)).map(({ key }) => key);
    await copyToGroup(tables, group, "start", keys);
    if (earlier.length < page.length) break;
  }
  await tables.run(END_START, [group]);
}

async function* pages(read: (after: string) => Promise<StoredEvent[]>): AsyncGenerator<StoredEvent[]> {
  for (let after: string | undefined = "0"; after !== undefined; ) {
    const page = await read(after);
    yield page;
    after = page.at(-1)?.key;
  }
}
