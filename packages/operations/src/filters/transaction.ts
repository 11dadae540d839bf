import { type Hey, HeyError } from "@hey-pubsub/core";
import { BorrowedClient } from "../borrowed-client.js";
import { expectThat } from "../expect.js";
import type { Filter, Invocation } from "../filter.js";
import { guardClient } from "../guarded-client.js";
import { Level } from "../level.js";
import type { TransactionClient, TransactionPool } from "../pool.js";
import { failingByThrow, type Result } from "../result.js";
import { inSavepoint, inTransaction } from "../sql-transaction.js";

type Work = (borrowed: BorrowedClient) => Promise<Result>;

/**
 * A filter that runs the operation in a Postgres transaction, or in a savepoint when it is called
 * inside one on the same pool. `run` receives the `client`. A failure, a throw or an abort rolls back,
 * and the events published inside go out only on commit. After the run its client refuses queries.
 *
 * @example
 * defineOperation(hey, { name: "pay", filters: [transaction(pool)], run: (id: string, { client }) => pay(client, id) });
 */
export function transaction<Client extends TransactionClient>(
  pool: TransactionPool<Client>,
  // TypeScript puts off a generic call that returns a bare function type until after it has typed `run`.
): NoInfer<Filter<{ client: Client }>>;
export function transaction(pool: TransactionPool): Filter<{ client: TransactionClient }> {
  expectThat(
    // A pg Client has connect() too, but lends nothing.
    typeof pool?.connect === "function" && !("connectionParameters" in pool),
    "The argument of transaction()",
    "a pool, such as pg's Pool, and not a single client",
  );

  return (operation, next) =>
    failingByThrow(operation.name, async (orThrow) => {
      const { hey, name } = operation;
      const level = new Level(pool, name);
      const work: Work = (borrowed) =>
        level.run(borrowed, () =>
          lend(operation, borrowed, level, (client) => next({ client })).then(orThrow),
        );
      try {
        const result = await (holdInSavepoint(hey, level, work) ?? holdInTransaction(hey, pool, level, work));
        if (level.outer) level.outer.hasCommitted = true;
        return result;
      } finally {
        level.end();
      }
    });
}

/** Gives `use` a client that works until it settles, or the level is aborted. */
async function lend(
  { hey, name }: Invocation,
  borrowed: BorrowedClient,
  level: Level,
  use: (client: TransactionClient) => Promise<Result>,
): Promise<Result> {
  let hasEnded = false;
  let result: Result | undefined;
  const client = guardClient(borrowed, () => {
    if (!hasEnded && !level.signal.aborted && !level.isCalledByStraggler()) return undefined;
    const error = new HeyError(
      "ABORTED",
      `The client of "${name}" takes no more queries: the run has ended or was aborted. Await every query inside the run.`,
    );
    // After a failure it would have been undone anyway. After a success it is a write that is missing.
    if (result?.ok && !level.signal.aborted) hey.report(error);
    return error;
  });
  try {
    result = await use(client);
    return result;
  } finally {
    hasEnded = true;
  }
}

/** Gives nothing if there is no transaction to join. */
function holdInSavepoint(hey: Hey, level: Level, work: Work): Promise<Result> | undefined {
  const { parent } = level;
  const borrowed = parent?.borrowed;
  if (!borrowed) return undefined;
  return parent.inTurn(level, () =>
    hey.hold(() => inSavepoint(borrowed, parent, level, () => work(borrowed))),
  );
}

/** The inner hold writes the events into the transaction if it can. If not, the outer keeps them until the commit. */
async function holdInTransaction(hey: Hey, pool: TransactionPool, level: Level, work: Work): Promise<Result> {
  // Before the holds: a new socket keeps its async flow for life, and one that has failed refuses events.
  const borrowed = await BorrowedClient.from(pool, level);
  const transaction = {
    async query(text: string, values: unknown[]): Promise<unknown> {
      level.throwIfAborted();
      return borrowed.query(text, values);
    },
  };
  return hey.hold(() =>
    inTransaction(borrowed, level, () =>
      hey.hold(() => work(borrowed), { transaction, signal: level.signal }),
    ),
  );
}
