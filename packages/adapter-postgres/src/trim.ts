import type { Bounds } from "@hey-pubsub/core/adapter";
import type { BusTables, Row } from "./bus-tables.js";
import { BEFORE_ALL } from "./sql/keys.js";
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

  let keepFrom = BEFORE_ALL;
  if (last - first >= maxEvents) {
    let uncounted = maxEvents;
    keepFrom = `${last + 1n}`;
    await inSteps(READ_STEP, async (size) => {
      const wanted = Math.min(size, uncounted);
      const [row] = await tables.run<Row<"count" | "first">>(statements.countBack, [group, keepFrom, wanted]);
      const isEnough = Number(row?.count) === wanted;
      keepFrom = isEnough ? (row?.first ?? keepFrom) : BEFORE_ALL;
      uncounted -= wanted;
      return isEnough && uncounted > 0;
    });
  }

  let removed = 0;
  const removeBetween = (start: bigint, end: bigint): Promise<void> =>
    deleteInSteps(`${start}`, async (after, size) => {
      const values = [group, after, `${end}`, size, keepFrom, maxAge];
      const [row] = await tables.run<Row<"removed" | "last">>(statements.remove, values);
      removed += Number(row?.removed ?? 0);
      return row?.last;
    });
  // Copies from the history stand in front, but may be younger than the events behind them.
  if (first < 0) await removeBetween(first - 1n, 0n);
  if (last > 0) await removeBetween(first < 0 ? 0n : first - 1n, last);
  return removed;
}
