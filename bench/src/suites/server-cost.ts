// What one event costs the broker itself, from which its ceiling can be worked out.
import { readFileSync } from "node:fs";
import { Redis } from "ioredis";
import pg from "pg";
import { urlOf } from "../contenders/contender.js";
import { hey } from "../contenders/hey.js";
import { Counter } from "../counter.js";
import { order } from "../order.js";
import { report } from "../report.js";
import { inFlight, type Result, takeTurns } from "../rounds.js";

const redis = new Redis(urlOf("redis"));
const postgres = new pg.Client(urlOf("postgres"));
await postgres.connect();

/** Microseconds of processor time so far. For Postgres they are read from Linux's /proc. */
const spent = {
  async redis(): Promise<number> {
    const seconds = [...(await redis.info("cpu")).matchAll(/^used_cpu_(?:sys|user):(.*)$/gm)];
    return seconds.reduce((sum, [, some]) => sum + Number(some) * 1e6, 0);
  },
  async postgres(): Promise<number> {
    const { rows } = await postgres.query(
      "SELECT pid FROM pg_stat_activity WHERE backend_type = 'client backend'",
    );
    return rows.reduce(
      (sum, { pid }) => sum + Number.parseInt(readFileSync(`/proc/${pid}/schedstat`, "utf8"), 10) / 1000,
      0,
    );
  },
};

const CASES = [
  { name: "live, 256 in flight", width: 256, count: 30_000, options: {} },
  { name: "live, one at a time", width: 1, count: 2000, options: {} },
  { name: "a group, 256 in flight", width: 256, count: 15_000, options: { group: "cost" } },
];

for (const broker of ["redis", "postgres"] as const) {
  const results: Result[] = [];
  for (const { name, width, count, options } of CASES) {
    const counter = new Counter();
    const channel = await hey(broker, { name, options }).open(counter.hit);
    const turn = async (): Promise<number> => {
      const before = await spent[broker]();
      const publish = (): Promise<void> => inFlight(width, count, (id) => channel.publish(order(id)));
      await Promise.all([counter.expect(count), channel.around?.(publish)]);
      return ((await spent[broker]()) - before) / count;
    };
    results.push(...(await takeTurns([{ name, turn }])));
    await channel.close();
  }
  report(`The processor time of ${broker}, with one subscriber`, "µs an event", results);
}
await Promise.all([redis.quit(), postgres.end()]);
