import { transaction } from "@hey-pubsub/operations";
import { startPgBouncer, startProxy } from "@hey-pubsub/tools";
import { expect, onTestFinished, test } from "vitest";
import { forever, gate } from "./bus.js";
import { notes, otherPool, pool, poolOf, server, setUp, throws } from "./database.js";

const ABORTED = { code: "ABORTED" };
const HANG = "SELECT pg_sleep(600)";

async function countOf(condition) {
  const text = `SELECT count(*)::int FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND ${condition}`;
  return (await otherPool.query(text)).rows[0].count;
}
const sleeping = () => countOf("wait_event = 'PgSleep'");

test("a run that passes its timeout does not commit, and does not block its retry", async () => {
  const { hey, operations, names } = await setUp();
  const { opened, open } = gate();
  const job = operations.define({
    name: "job",
    async run(_, { client, attempt }) {
      await client.query("LOCK notes");
      await client.query("INSERT INTO notes VALUES ($1)", [attempt === 1 ? "first" : "retry"]);
      await hey.publish(attempt === 1 ? "first" : "retry");
      if (attempt === 1) await opened;
    },
  });
  await job.subscribe("work", { group: "workers", timeout: 1000, backoff: () => 0 });
  await hey.publish("work");
  await expect.poll(names).toContain("job:succeeded");
  open();
  expect(await notes()).toEqual(["retry"]);
  const outcomes = (await names()).filter((name) => !/executed|aborted/.test(name));
  expect(outcomes).toEqual(["work", "retry", "job:succeeded"]);
});

test.each([
  ["a plain pool", async () => pool],
  ["a pipelined pool", async () => poolOf({ pipeline: true })],
  [
    "PgBouncer",
    async () => {
      const bouncer = await startPgBouncer(server.url);
      onTestFinished(() => bouncer.stop());
      return poolOf({ connectionString: bouncer.url });
    },
  ],
])(
  "on %s an abort cancels a statement that hangs, and frees its locks and its client",
  async (_, makePool) => {
    const { write } = await setUp();
    const filters = [transaction(await makePool())];
    const controller = new AbortController();
    const hang = async ({ client }) => {
      await client.query("LOCK notes");
      await Promise.all([client.query(HANG), client.query("INSERT INTO notes VALUES ('queued')")]);
    };
    const first = write("a", hang, { filters, signal: controller.signal });
    await expect.poll(sleeping).toBe(1);
    const retry = write("b", undefined, { filters });
    controller.abort();
    expect(await Promise.all([first, retry])).toMatchObject([{ error: ABORTED }, { ok: true }]);
    expect([await notes(), await sleeping()]).toEqual([["b"], 0]);
  },
);

test("a throw does not wait for another item's statement", async () => {
  const { write } = await setUp();
  const { error } = await write("a", ({ client }) => Promise.all([client.query(HANG), throws()]));
  expect([error.message, await notes(), await sleeping()]).toEqual(["boom", [], 0]);
});

test("an abort calls off a commit that waits for a statement which nobody awaited", async () => {
  const { write } = await setUp();
  const controller = new AbortController();
  const call = write("a", ({ client }) => void client.query(HANG), { signal: controller.signal });
  await expect.poll(sleeping).toBe(1);
  controller.abort();
  expect([await call, await notes()]).toMatchObject([{ error: ABORTED }, []]);
});

test("an abort cancels a commit that waits for a lock", async () => {
  const { write, names } = await setUp();
  const rival = await poolOf().connect();
  await rival.query("BEGIN; INSERT INTO notes VALUES ('a')");
  const controller = new AbortController();
  const call = write("a", undefined, { signal: controller.signal });
  await expect.poll(() => countOf("query = 'COMMIT' AND wait_event_type = 'Lock'")).toBe(1);
  controller.abort();
  expect(await call).toMatchObject({ error: ABORTED });
  await rival.query("ROLLBACK").finally(() => rival.release());
  expect([await notes(), await names()]).toEqual([[], ["a:executed", "a:aborted"]]);
});

test("an abort that comes too late for the commit leaves a success, with its events", async () => {
  const { write, names } = await setUp();
  const controller = new AbortController();
  const own = poolOf().on("release", () => controller.abort());
  const call = await write("a", undefined, { filters: [transaction(own)], signal: controller.signal });
  expect([call.ok, await notes(), await names()]).toEqual([true, ["a"], ["a", "a:executed", "a:succeeded"]]);
});

test("a run that is aborted while it waits for a client never starts, and leaks none", async () => {
  const { write } = await setUp();
  const taken = await pool.connect();
  const controller = new AbortController();
  const call = write("a", undefined, { signal: controller.signal });
  await expect.poll(() => pool.waitingCount).toBe(1);
  controller.abort();
  expect(await call).toMatchObject({ error: ABORTED });
  taken.release();
  expect(await notes()).toEqual([]);
});

test("an abort gives up a connection that has gone silent", async () => {
  const { write } = await setUp();
  const proxy = await startProxy(server.url);
  onTestFinished(() => proxy.stop());
  const own = poolOf({ connectionString: proxy.url });
  const controller = new AbortController();
  const run = () => forever(proxy.freeze(), controller.abort());
  const call = await write("a", run, { filters: [transaction(own)], signal: controller.signal });
  expect([call, own.totalCount]).toMatchObject([{ error: ABORTED }, 0]);
});

test("a nested run with a signal of its own is undone alone, with those inside it", async () => {
  const { write } = await setUp();
  const [running, waiting] = [new AbortController(), new AbortController()];
  const { value } = await write("a", async () => {
    const nested = [
      write("b", () => write("c", ({ client }) => client.query(HANG)), { signal: running.signal }),
      write("d", undefined, { signal: waiting.signal }),
      write("e"),
    ];
    await expect.poll(sleeping).toBe(1);
    waiting.abort();
    await nested[1];
    running.abort();
    return Promise.all(nested);
  });
  expect(value).toMatchObject([{ error: ABORTED }, { error: ABORTED }, { ok: true }]);
  expect(await notes()).toEqual(["a", "e"]);
});
