import { postgres } from "@hey-pubsub/adapter-postgres";
import { transaction } from "@hey-pubsub/operations";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { gate } from "./bus.js";
import { fails, notes, pool, poolOf, server, setUp, throws } from "./database.js";

const ABORTED = { code: "ABORTED" };
const LATE = "INSERT INTO notes VALUES ('late')";

describe.each([
  ["in memory", () => ({})],
  ["on the same database", () => ({ adapter: postgres({ url: server.url }) })],
])("with the bus %s", (_, options) => {
  test.each([
    ["failed", fails],
    ["aborted", throws],
  ])("the other items of a run that %s can no longer write or publish", async (outcome, end) => {
    const { hey, write, names, errors } = await setUp(options());
    const { opened, open } = gate();
    let items: Promise<unknown>[];
    await write("a", (tools) => {
      items = [
        () => tools.client.query(LATE),
        () => hey.publish("late"),
        () => hey.publish("late", {}, { transaction: tools.client }),
      ].map((item) => opened.then(item));
      return Promise.all([...items, end(tools)]);
    });
    open();
    expect(await Promise.allSettled(items)).toMatchObject(Array(3).fill({ reason: ABORTED }));
    expect(await notes()).toEqual([]);
    expect(await names()).toEqual(["a:executed", `a:${outcome}`]);
    expect(errors).toMatchObject([ABORTED, ABORTED]);
  });

  test("an operation that the other items of a run start after its throw does not run", async () => {
    const { write } = await setUp(options());
    const { opened, open } = gate();
    let late: Promise<unknown>;
    await write("a", () => {
      late = opened.then(() => write("b"));
      return throws();
    });
    open();
    expect([await late, await notes()]).toMatchObject([{ error: ABORTED }, []]);
  });

  test("an operation that starts after a run has given its failure commits, with its events", async () => {
    const { write, names, errors } = await setUp(options());
    const { opened, open } = gate();
    let late: Promise<unknown>;
    await write("a", (tools) => {
      late = opened.then(() => write("b"));
      fails(tools);
    });
    open();
    expect([await late, await notes(), errors]).toMatchObject([{ ok: true }, ["b"], []]);
    expect(await names()).toEqual(["a:executed", "a:failed", "b", "b:executed", "b:succeeded"]);
  });
});

test("after a success every form of query is refused in its own way, and reported", async () => {
  const { write, errors } = await setUp();
  const { value: client } = await write("a", ({ client }) => client);
  const forms = [
    (done) => client.query(LATE).catch(done),
    (done) => client.query({ text: LATE }, []).catch(done),
    (done) => client.query(LATE, done),
    (done) => client.query(LATE, [], done),
    (done) => client.query({ text: LATE, callback: done }),
    (done) => client.query(new pg.Query(LATE)).on("error", done),
    (done) => client.query(new pg.Query(LATE), done),
    (done) => client.end().catch(done),
  ];
  for (const form of forms) expect(await new Promise(form)).toMatchObject(ABORTED);
  void client.query(LATE);
  expect(await notes()).toEqual(["a"]);
  expect(errors).toMatchObject(Array(forms.length + 1).fill(ABORTED));
});

test("the client of a run that has ended cannot publish in the next borrower's transaction", async () => {
  const { hey, write, names } = await setUp({ adapter: postgres({ url: server.url }) });
  const { value: transaction } = await write("a", ({ client }) => client, { events: false });
  const late = () => hey.publish("late", {}, { transaction }).catch((error) => error);
  expect((await write("b", late, { events: false })).value).toMatchObject(ABORTED);
  expect(await names()).toEqual(["a", "b"]);
});

test("during the run the client is a pg client in every way, but release does nothing", async () => {
  const { hey, write, names } = await setUp();
  const { error } = await write("a", async ({ client, fail }) => {
    expect(client).toBeInstanceOf(pg.Client);
    expect([client.constructor, client.escapeIdentifier("a"), client.database]).toEqual([
      pg.Client,
      '"a"',
      "postgres",
    ]);
    expect(client.off("notice", () => {})).toBe(client);
    client.release();
    client.release(true);
    expect([pool.totalCount, pool.idleCount]).toEqual([1, 0]);
    const { query } = client;
    client.query = (...parameters) => query.apply(client, parameters);
    await new Promise((done) => client.query(LATE, () => done(hey.publish("from a callback"))));
    fail(
      await new Promise((done) => client.query(new pg.Query("SELECT count(*) FROM notes")).on("row", done)),
    );
  });
  expect(error).toEqual({ count: "2" });
  expect(await notes()).toEqual([]);
  expect(await names()).toEqual(["a:executed", "a:failed"]);
});

test("a query that was made in time and not awaited is part of the commit", async () => {
  const { write } = await setUp();
  await write("a", ({ client }) => void client.query("INSERT INTO notes SELECT 'b' FROM pg_sleep(0.15)"));
  expect(await notes()).toEqual(["a", "b"]);
});

test("the stragglers of a nested run that failed do not reach the outer transaction", async () => {
  const { hey, write, names } = await setUp();
  const { opened, open } = gate();
  const quiet = { events: false };
  const outer = async (tools) => {
    let items: Promise<unknown>[];
    const nested = ({ client }) => {
      items = [
        () => client.query(LATE),
        () => tools.client.query(LATE),
        () => hey.publish("late"),
        () => write("c", undefined, quiet).then(({ error }) => Promise.reject(error)),
      ].map((item) => opened.then(item));
      return throws();
    };
    await write("b", nested, quiet);
    open();
    return Promise.allSettled(items);
  };
  expect((await write("a", outer, quiet)).value).toMatchObject(Array(4).fill({ reason: ABORTED }));
  expect(await notes()).toEqual(["a"]);
  expect(await names()).toEqual(["a"]);
});

test("a run that throws takes with it the nested ones that are running, waiting or on another pool", async () => {
  const { write, names } = await setUp();
  const [inner, elsewhere, resumed] = [gate(), gate(), gate()];
  const pauseAt = (reached) => () => resumed.opened.then(reached.open());
  let nested: Promise<unknown>[];
  await write("a", async () => {
    nested = [
      write("b", () => write("c", () => write("d", pauseAt(inner)))),
      write("e"),
      write("f", pauseAt(elsewhere), { filters: [transaction(poolOf())] }),
    ];
    await Promise.all([inner.opened, elsewhere.opened]);
    return throws();
  });
  resumed.open();
  expect(await Promise.all(nested)).toMatchObject(Array(3).fill({ error: ABORTED }));
  expect(await notes()).toEqual([]);
  expect((await names()).filter((name) => !/executed|aborted/.test(name))).toEqual([]);
});

test("a connection that a failed run opened does not refuse the events of its later users", async () => {
  const { hey, write, names } = await setUp();
  (await pool.connect()).release(true);
  await write("a", throws, { events: false });
  await new Promise((done) => pool.query("SELECT 1", () => done(hey.publish("unrelated"))));
  expect(await names()).toEqual(["unrelated"]);
});
