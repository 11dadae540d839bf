import { schemaSql } from "@hey-pubsub/adapter-postgres";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COPY } from "../src/sql/backfill.js";
import { CLAIM, CLAIM_SKIPPING, FIND_START } from "../src/sql/claim.js";
import { COUNT } from "../src/sql/count.js";
import { BEFORE_ALL, keyValues, seqValues } from "../src/sql/keys.js";
import { PURGES } from "../src/sql/purge.js";
import { READ_HISTORY, SEEK_HISTORY } from "../src/sql/read-page.js";
import { FINISH, SETTLE } from "../src/sql/settle.js";
import { TRIM_HISTORY, TRIM_QUEUE } from "../src/sql/trim.js";
import { serverForFile } from "./database.js";

const server = await serverForFile({ settings: { autovacuum: false } });
/** The planner goes by pages, and these wide rows fill as many as 100,000 ordinary ones. */
const BACKLOG = 16_000;
const WEEK = 7 * 24 * 3600 * 1000;

const fill = (group, rows) => `
  INSERT INTO hey_pubsub.deliveries (bus, group_name, event) SELECT 'hey', '${group}', repeat('x', 1700) FROM generate_series(1, ${rows});
  INSERT INTO hey_pubsub.history (bus, event) SELECT 'hey', repeat('x', 1700) FROM generate_series(1, ${rows})`;
const empty = "DELETE FROM hey_pubsub.deliveries; DELETE FROM hey_pubsub.history";
const analyze = "ANALYZE hey_pubsub.deliveries, hey_pubsub.history";
const backlog = fill("mailer", BACKLOG);

/** The most rows that one step of a plan went through. */
function mostRows(plan) {
  const rows = (plan["Actual Rows"] + (plan["Rows Removed by Filter"] ?? 0)) * plan["Actual Loops"];
  return Math.max(plan["Relation Name"] ? rows : 0, ...(plan.Plans ?? []).map(mostRows));
}

describe.each([
  ["are missing", [backlog]],
  ["were taken while the tables were new", [analyze, backlog]],
  [
    "were taken after the tables had drained",
    [fill("mailer", 500), empty, "VACUUM (TRUNCATE false)", analyze, backlog],
  ],
  ["know only another group", [fill("other", 500), analyze, backlog]],
  ["are up to date", [backlog, analyze]],
])("with a backlog, when statistics %s", (_, steps) => {
  let client: pg.Client;
  beforeAll(async () => {
    client = new pg.Client(await server.createDatabase());
    await client.connect();
    await client.query(schemaSql);
    await client.query("INSERT INTO hey_pubsub.groups VALUES ('hey', 'mailer', '{}')");
    for (const step of steps) await client.query(step);
  });
  afterAll(() => client.end());

  async function rowsRead(text, values) {
    const { rows } = await client.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, ["hey", ...values]);
    const [explained] = rows[0]["QUERY PLAN"];
    return mostRows(explained.Plan);
  }

  async function claimKeys() {
    const { rows } = await client.query(CLAIM, ["hey", "mailer", "me", 100, 1e6, 30_000]);
    const keys = rows.flatMap(({ key }) => key ?? []);
    expect(keys).toHaveLength(100);
    return keys;
  }

  test("a claim reads only what it takes", async () => {
    expect(await rowsRead(CLAIM, ["mailer", "me", 100, 1e6, 30_000])).toBe(100);
    // This one steps over the hundred that are now held.
    expect(await rowsRead(CLAIM_SKIPPING, ["mailer", "me", 100, 1e6, 30_000, [1, 2], "-1"])).toBe(200);
  });

  test("a claim that begins behind the lanes which it skips reads none of them", async () => {
    await client.query("BEGIN");
    await client.query(`UPDATE hey_pubsub.deliveries SET member = NULL, due_at = timestamptz 'epoch' - interval '1 microsecond'
      WHERE seq < (SELECT max(seq) - 500 FROM hey_pubsub.deliveries)`);
    const [{ start }] = (await client.query(FIND_START, ["hey", "mailer", [1], "-1"])).rows;
    const read = [
      await rowsRead(FIND_START, ["mailer", [1], start]),
      await rowsRead(CLAIM_SKIPPING, ["mailer", "me", 100, 1e6, 30_000, [1], start]),
    ];
    await client.query("ROLLBACK");
    expect(read).toEqual([1, 100]);
  });

  test("a claim's estimate stays below the cost at which it is compiled, were the backlog 200 times as long", async () => {
    const { rows } = await client.query(`EXPLAIN (FORMAT JSON) ${CLAIM}`, [
      "hey",
      "mailer",
      "me",
      1,
      1e6,
      30_000,
    ]);
    expect(rows[0]["QUERY PLAN"][0].Plan["Total Cost"] * 200).toBeLessThan(100_000);
  });

  test("settling reads only what it settles", async () => {
    expect(await rowsRead(FINISH, ["mailer", ...keyValues(await claimKeys())])).toBe(100);
    const [done, ...others] = await claimKeys();
    const states = ["held", "waiting", "dead"];
    const outcomes = others.map((key, i) => ({
      key,
      state: states[i % 3],
      attempts: 1,
      delay: 1,
      error: "",
    }));
    expect(await rowsRead(SETTLE, ["mailer", ...keyValues([done]), "me", JSON.stringify(outcomes)])).toBe(99);
  });

  const trims = [
    [TRIM_QUEUE, "mailer"],
    [TRIM_HISTORY, null],
  ];

  test("trimming reads next to nothing while all is within bounds", async () => {
    for (const [{ ends, remove }, group] of trims) {
      expect(await rowsRead(ends, [group])).toBeLessThan(100);
      expect(await rowsRead(remove, [group, 0, 1e6, 2000, WEEK])).toBeLessThan(100);
    }
  });

  test("a page of history reads only that page", async () => {
    expect(await rowsRead(READ_HISTORY, ["0", 0])).toBe(1000);
  });

  test("a step of counting, seeking or copying reads only its own rows", async () => {
    expect(await rowsRead(COUNT, ["mailer", BEFORE_ALL, BEFORE_ALL, 200])).toBe(200);
    expect(await rowsRead(SEEK_HISTORY, ["0", Date.now() + WEEK, 200])).toBe(200);
    const { rows } = await client.query(READ_HISTORY, ["hey", "0", 0]);
    expect(
      await rowsRead(COPY, ["mailer", "1", ...seqValues(rows.slice(0, 200).map(({ key }) => key))]),
    ).toBe(200);
  });

  test("a step of trimming or deleting reads only its own rows", async () => {
    for (const [{ countBack, remove }, group] of trims) {
      expect(await rowsRead(countBack, [group, 1e6, 200])).toBe(200);
      expect(await rowsRead(remove, [group, 0, 1e6, 200, 0])).toBe(200);
    }
    await client.query("DELETE FROM hey_pubsub.groups");
    expect(await rowsRead(PURGES[0], ["mailer", BEFORE_ALL, 200])).toBe(200);
  });
});
