import { HeyError } from "@hey-pubsub/core";
import type { BorrowedClient } from "./borrowed-client.js";
import type { Level } from "./level.js";

const IN_FAILED_TRANSACTION = "25P02";
const QUERY_CANCELED = "57014";

/** Commits if `work` resolves in time. Rolls back if it or the commit throws, or the level is aborted. */
export async function inTransaction<Value>(
  borrowed: BorrowedClient,
  level: Level,
  work: () => Promise<Value>,
): Promise<Value> {
  try {
    const value = await openAndRun("BEGIN", borrowed, level, work);
    level.throwIfAborted();
    await commit(borrowed, level);
    return value;
  } catch (thrown) {
    const failure = causeOf(thrown, borrowed, level);
    level.giveUp();
    const { isBusy } = borrowed;
    // It is queued behind the statements that it undoes. Closing the connection rolls back too.
    const rollback = borrowed.query("ROLLBACK").catch(borrowed.spoil);
    if (!(await borrowed.hurry(rollback, isBusy))) borrowed.spoil();
    throw failure;
  } finally {
    borrowed.giveBack();
  }
}

/** Sends nothing once the parent is aborted: its rollback covers this level, and its client may be gone. */
export async function inSavepoint<Value>(
  borrowed: BorrowedClient,
  parent: Level,
  level: Level,
  work: () => Promise<Value>,
): Promise<Value> {
  // Named by depth, because an aborted level leaves the savepoints inside it behind.
  const savepoint = `SAVEPOINT hey_operation_${level.depth}`;
  level.throwIfAborted();
  try {
    const value = await openAndRun(savepoint, borrowed, level, work);
    level.throwIfAborted();
    await parent.race(borrowed.query(`RELEASE ${savepoint}`));
    return value;
  } catch (thrown) {
    const failure = causeOf(thrown, borrowed, level);
    level.giveUp();
    if (parent.signal.aborted) throw failure;
    const { isBusy } = borrowed;
    // If this fails the whole transaction has, and its commit will say so.
    const rollback = parent.race(borrowed.query(`ROLLBACK TO ${savepoint}; RELEASE ${savepoint}`));
    await borrowed.hurry(rollback, isBusy);
    await rollback.catch(() => {});
    throw failure;
  }
}

/** Runs the statement that opens a level, and then its work. */
async function openAndRun<Value>(
  statement: string,
  borrowed: BorrowedClient,
  level: Level,
  work: () => Promise<Value>,
): Promise<Value> {
  await level.race(borrowed.query(statement));
  const value = await level.race(work());
  // A commit that was queued behind a statement which nobody awaited could not be called back.
  if (borrowed.isBusy) await level.race(borrowed.query("SELECT 1").catch(() => {}));
  return value;
}

/** An abort can still cancel a commit that waits for a lock, but only Postgres can say which came first. */
async function commit(borrowed: BorrowedClient, level: Level): Promise<void> {
  const answer = borrowed.query("COMMIT");
  await level.race(answer).catch(() => borrowed.hurry(answer, true));
  const reply = await answer.catch((thrown) => {
    if (thrown?.code === QUERY_CANCELED) level.throwIfAborted();
    throw thrown;
  });
  // Postgres answers the COMMIT of a failed transaction with no error, only with another tag.
  if (Reflect.get(Object(reply), "command") === "ROLLBACK") {
    throw new HeyError(
      "ABORTED",
      "Postgres rolled the transaction back, because a statement in it failed. To carry on after an error, run that statement in a nested operation.",
    );
  }
}

/** After a conflict that was swallowed, all else fails for its sake. A retry filter needs to see the conflict. */
function causeOf(thrown: unknown, { conflict }: BorrowedClient, level: Level): unknown {
  if (!conflict || level.signal.aborted) return thrown;
  const { code }: { code?: unknown } = Object(thrown);
  return code === IN_FAILED_TRANSACTION || code === "BROKER_REFUSED" || code === "ABORTED"
    ? conflict
    : thrown;
}
