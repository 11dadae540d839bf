import type { BusTables, Row } from "./bus-tables.js";
import { BEFORE_ALL } from "./sql/keys.js";
import { FIND_REMAINS, PURGES, REMOVE_OLD_NOTES, WAS_DELETED } from "./sql/purge.js";
import { deleteInSteps } from "./steps.js";

// A group is deleted in one short statement, which leaves a note. Its events go afterwards. If that is
// interrupted, or one commits late, the note lets a later namesake or a sweep finish the work.

/** Removes the events and dead letters of a group that is no longer recorded. */
export async function purge(tables: BusTables, group: string): Promise<void> {
  for (const statement of PURGES) {
    await deleteInSteps(
      BEFORE_ALL,
      async (after, size) => (await tables.run<Row<"last">>(statement, [group, after, size]))[0]?.last,
    );
  }
}

/** Rows without such a note stay: only the group's record was lost, and they are still its own. */
export async function purgeIfDeleted(tables: BusTables, group: string): Promise<void> {
  const [row] = await tables.quick<Row<"deleted">>(WAS_DELETED, [group]);
  if (row?.deleted) await purge(tables, group);
}

/** Removes what is left of all deleted groups, and then the notes that have run out. */
export async function sweep(tables: BusTables): Promise<void> {
  for (const { name } of await tables.run<Row<"name">>(FIND_REMAINS, [])) await purge(tables, name);
  await tables.run(REMOVE_OLD_NOTES, []);
}
