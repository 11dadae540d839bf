import type { Bounds } from "@hey-pubsub/core/adapter";
import type { BusTables, Row } from "./bus-tables.js";
import type { TrimStatements } from "./sql/trim.js";
import { deleteInSteps, inSteps, READ_STEP } from "./steps.js";

/** Removes the oldest rows of one table until it is within bounds, and gives how many went. */
export async function trim(
  tables: BusTables,
  statements: TrimStatements,
  group: string | null,
  { maxAge, maxEvents }: Bounds,
): Promise<number> {
  const [ends] = await tables.run<Row<"first" | "last">>(statements.ends, [group]);
  if (!ends?.last) return 0;
  const [first, last] = [BigInt(ends.first), BigInt(ends.last)];

  let removed = 0;
  const remove = (from: bigint, to: bigint, keptAge: number | null): Promise<void> =>
    deleteInSteps(`${from - 1n}`, async (after, size) => {
      const [row] = await tables.run<Row<"removed" | "last">>(statements.remove, [
        group,
        after,
        `${to}`,
        size,
        keptAge,
      ]);
      removed += Number(row?.removed ?? 0);
      return row?.last;
    });

  // Copies from the history stand in front, but may be younger than the events behind them.
  if (first < 0) await remove(first, 0n, maxAge);
  if (last > 0) await remove(first < 0 ? 1n : first, last, maxAge);
  if (last - first < maxEvents) return removed;
  const oldestKept = await countBack(tables, statements, group, last, maxEvents);
  if (oldestKept !== undefined) await remove(first, oldestKept - 1n, null);
  return removed;
}

/** The oldest of the `count` rows up to `last`, if there are so many. */
async function countBack(
  tables: BusTables,
  statements: TrimStatements,
  group: string | null,
  last: bigint,
  count: number,
): Promise<bigint | undefined> {
  let oldest = `${last + 1n}`;
  let uncounted = count;
  await inSteps(READ_STEP, async (size) => {
    const wanted = Math.min(size, uncounted);
    const [row] = await tables.run<Row<"count" | "first">>(statements.countBack, [group, oldest, wanted]);
    if (!row?.first || Number(row.count) < wanted) return false;
    oldest = row.first;
    uncounted -= wanted;
    return uncounted > 0;
  });
  return uncounted === 0 ? BigInt(oldest) : undefined;
}
