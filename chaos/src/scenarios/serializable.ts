import { setTimeout as sleep } from "node:timers/promises";
import { startPostgres } from "@hey-pubsub/tools";
import pg from "pg";
import { inRounds, type Scenario } from "../scenario.js";
import { Trial } from "../trial.js";

const TABLES = `CREATE TABLE prices AS SELECT 1 AS price; CREATE TABLE orders (price integer)`;
const LATE_GROUPS = ["audit", "search", "reports"];

/**
 * Every transaction is serializable. Some events are published by orders, which read a price that keeps
 * changing. That aborts none of them, unless a serializable statement of the bus reads what they write.
 */
export const serializable: Scenario = inRounds(async ({ random, events, own }) => {
  const { url } = await own(startPostgres({ settings: { default_transaction_isolation: "serializable" } }));
  const pool = new pg.Pool({ connectionString: url, max: 4 }).on("error", () => {});
  await own(pool.query(TABLES).then(() => ({ stop: () => pool.end() })));
  const joinAfter = events * (0.2 + 0.6 * random());

  return Trial.run({ url, retains: true }, async (trial) => {
    const { crew, traffic, hey } = trial;
    const aborts: unknown[] = [];

    async function order(name: string, data: object, ending: "COMMIT" | "ROLLBACK"): Promise<boolean> {
      const transaction = await pool.connect();
      try {
        await transaction.query("BEGIN; INSERT INTO orders SELECT price FROM prices");
        await hey.publish(name, data, { transaction });
        await transaction.query(ending);
        return ending === "COMMIT";
      } catch (error) {
        aborts.push(error);
        await transaction.query("ROLLBACK");
        return false;
      } finally {
        transaction.release();
      }
    }

    const { send } = traffic;
    traffic.send = (name, data) => {
      if (traffic.count % 7 !== 0) return send(name, data);
      return order(name, data, traffic.count % 5 === 0 ? "ROLLBACK" : "COMMIT");
    };

    let isOpen = true;
    const repricing = (async () => {
      for (; isOpen; await sleep(10)) {
        await pool.query("UPDATE prices SET price = price + 1").catch((error) => aborts.push(error));
      }
    })();
    try {
      await trial.startWorkers();
      await traffic.publish(events, joinAfter, () =>
        crew.start(LATE_GROUPS.map((group) => ({ pattern: "job", group, from: "start" }))),
      );
      await traffic.during(() => trial.untilReady());
      await trial.untilMoving();
    } finally {
      isOpen = false;
      await repricing;
      trial.check(
        aborts.length === 0,
        `${aborts.length} business transactions failed, the first with: ${aborts[0]}`,
      );
    }
  });
});
