import { postgres } from "@hey-pubsub/adapter-postgres";
import { transaction } from "@hey-pubsub/operations";
import { expect, test } from "vitest";
import { pool, poolOf, server, setUp } from "./database.js";

test.each([
  ["is thrown", (conflict) => conflict()],
  ["is swallowed", (conflict) => conflict().catch(() => {})],
  ["fails the next query", (conflict, client) => conflict().catch(() => client.query("SELECT 1"))],
])("a conflict that %s reaches a retry filter by its code, also from a nested run", async (_, meet) => {
  const { hey, operations } = await setUp({ adapter: postgres({ url: server.url }) });
  for (const code of ["40001", "40P01"]) {
    const run = async (_input, { client }) => {
      await hey.publish("announced");
      await meet(() => client.query(`DO $$ BEGIN RAISE SQLSTATE '${code}'; END $$`), client);
    };
    const retry = (_operation, next) => next().catch((error) => ({ ok: false, error: error.code }));
    const filters = [retry, transaction(pool)];
    const nested = () => operations.run({ name: "inner", run });
    expect((await operations.run({ name: "job", filters, run })).error).toBe(code);
    expect((await operations.run({ name: "job", filters, run: nested })).error).toBe(code);
  }
});

test.each(["40001", "40P01"])(
  "a conflict %s that a publish meets reaches a retry filter by its code",
  async (code) => {
    const url = await server.createDatabase();
    const own = poolOf({ connectionString: url });
    const { hey, write } = await setUp({ adapter: postgres({ url }) });
    await hey.subscribe("a", () => {}, { group: "later" });
    await own.query(`
    CREATE TABLE notes (text text);
    CREATE FUNCTION conflict() RETURNS trigger AS $$ BEGIN RAISE SQLSTATE '${code}'; END $$ LANGUAGE plpgsql;
    CREATE TRIGGER conflict BEFORE INSERT ON hey_pubsub.deliveries FOR EACH ROW EXECUTE FUNCTION conflict()`);
    const seen = [];
    const retry = (_, next) =>
      next().catch(async (error) => {
        seen.push(error.code);
        await own.query("DROP FUNCTION conflict CASCADE");
        return next();
      });
    expect((await write("a", undefined, { filters: [retry, transaction(own)] })).ok).toBe(true);
    expect([seen, (await own.query("SELECT * FROM notes")).rowCount]).toEqual([[code], 1]);
  },
);
