// A Postgres with one table, for the length of the test file that imports this.
import { createOperations, transaction } from "@hey-pubsub/operations";
import { type PostgresServer, startPostgres } from "@hey-pubsub/tools";
import pg from "pg";
import { afterAll, beforeAll, beforeEach, onTestFinished } from "vitest";
import { listen } from "./bus.js";

export let server: PostgresServer;
export let otherUrl: string;
export let pool: pg.Pool;
export let otherPool: pg.Pool;

beforeAll(async () => {
  server = await startPostgres({ settings: { fsync: false } });
  otherUrl = await server.createDatabase();
  // One client, so a leak or a nested operation that asks for another hangs the test.
  pool = new pg.Pool({ connectionString: server.url, max: 1 });
  otherPool = new pg.Pool({ connectionString: otherUrl });
  await pool.query("CREATE TABLE notes (text text UNIQUE DEFERRABLE INITIALLY DEFERRED)");
});
afterAll(async () => {
  // A pool's end() does not wait for its sockets, which may yet hear the server stop.
  await Promise.all([pool, otherPool].map((each) => each.on("error", () => {}).end()));
  await server.stop();
});
beforeEach(() => pool.query("DELETE FROM notes").then(() => {}));

export const notes = async () =>
  (await pool.query("SELECT text FROM notes ORDER BY 1")).rows.map(({ text }) => text);
export const fails = ({ fail }) => fail("no");
export const throws = () => Promise.reject(new Error("boom"));

export async function setUp(options) {
  const bus = await listen(options);
  const operations = createOperations(bus.hey, { filters: [transaction(pool)] });
  /** Runs an operation that writes a row and an event of its name, and then does `rest`. */
  const write = (name, rest = () => {}, call) =>
    operations
      .define({
        name,
        async run(_, tools) {
          await tools.client.query("INSERT INTO notes VALUES ($1)", [name]);
          await bus.hey.publish(name);
          return rest(tools);
        },
      })
      .attempt(undefined, call);
  const sorted = async () => (await bus.names()).toSorted().join(" ");
  return { ...bus, operations, write, sorted };
}

/** Another pool on the same database, for the length of a test. */
export function poolOf(options) {
  const own = new pg.Pool({ connectionString: server.url, max: 1, ...options }).on("error", () => {});
  onTestFinished(() => own.end());
  return own;
}
