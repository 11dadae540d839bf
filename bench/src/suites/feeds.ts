// What a timeline page costs as the table grows tenfold: run this file with --plan to see the query plans.
import { createHey } from "@hey-pubsub/core";
import { createFeeds, type PageOptions, postgresStore } from "@hey-pubsub/feeds";
import { startPostgres } from "@hey-pubsub/tools";
import pg from "pg";
import { report } from "../report.js";
import { type Trial, takeTurns } from "../rounds.js";

const SIZES = [1_000_000, 100_000];
/** The same at both sizes, so each followed publisher has ten times as much, and always a full page. */
const PUBLISHERS = 1000;
const FOLLOWED = 200;
const PAGES_PER_ROUND = 200;
const READER = { type: "user", id: "reader" };

const FILL = `INSERT INTO hey_pubsub_feeds.activities
    (recorded_at, id, publisher_type, publisher_id, action, resource_type, resource_id, chain_id, data)
  SELECT now(), gen_random_uuid(), 'user', floor(random() * ${PUBLISHERS})::text,
    CASE WHEN random() < 0.5 THEN 'liked' ELSE 'posted' END, 'photo', n::text, gen_random_uuid()::text,
    json_build_object('title', md5(n::text))::text
  FROM generate_series(1, $1::integer) n`;

type Case = "the first page" | "the 50th page" | "a page of one action";

async function prepare(pool: pg.Pool, size: number): Promise<Record<Case, Trial>> {
  let lastStatement = { text: "", values: [] as unknown[] };
  const query = (text: string, values: unknown[]) => {
    lastStatement = { text, values };
    return pool.query(text, values);
  };
  const feeds = createFeeds(createHey(), { store: postgresStore({ pool: { query } }) });
  for (let id = 0; id < PUBLISHERS; id++) {
    await feeds.follow(id % (PUBLISHERS / FOLLOWED) ? { type: "user", id: "other" } : READER, {
      type: "user",
      id,
    });
  }
  await pool.query("SELECT setseed(0.5)");
  await pool.query(FILL, [size]);
  await pool.query("VACUUM ANALYZE");
  await pool.query("CHECKPOINT");

  let cursor: string | undefined;
  for (let page = 1; page < 50; page++) cursor = (await feeds.timeline(READER, { cursor })).next;

  async function trial(options: PageOptions): Promise<Trial> {
    const turn = async (): Promise<number> => {
      const start = performance.now();
      for (let page = 0; page < PAGES_PER_ROUND; page++) {
        const { items } = await feeds.timeline(READER, options);
        if (items.length !== 20) throw new Error(`A page had ${items.length} items instead of 20.`);
      }
      return (performance.now() - start) / PAGES_PER_ROUND;
    };
    await turn();
    if (process.argv.includes("--plan")) {
      const { rows } = await pool.query(
        `EXPLAIN (ANALYZE, BUFFERS) ${lastStatement.text}`,
        lastStatement.values,
      );
      console.log(`\n${size} ${JSON.stringify(options)}\n${rows.map((row) => row["QUERY PLAN"]).join("\n")}`);
    }
    return { name: `${size.toLocaleString("en")} activities`, turn };
  }
  return {
    "the first page": await trial({}),
    "the 50th page": await trial({ cursor }),
    "a page of one action": await trial({ action: "liked" }),
  };
}

const server = await startPostgres();
const pools: pg.Pool[] = [];
try {
  const prepared: Record<Case, Trial>[] = [];
  for (const size of SIZES) {
    const pool = new pg.Pool({
      connectionString: await server.createDatabase(),
      max: 1,
      idleTimeoutMillis: 0,
    });
    pools.push(pool);
    prepared.push(await prepare(pool, size));
  }
  for (const name of ["the first page", "the 50th page", "a page of one action"] as const) {
    const results = await takeTurns(prepared.map((trials) => trials[name]));
    const target = { against: "100,000 activities", atMost: 2 };
    report(`A timeline of ${FOLLOWED} publishers: ${name}`, "ms a page", results, target);
  }
} finally {
  // A pool's end() does not wait for its sockets, which may yet hear the server stop.
  await Promise.all(pools.map((pool) => pool.on("error", () => {}).end()));
  await server.stop();
}
