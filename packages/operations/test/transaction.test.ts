import { postgres } from "@hey-pubsub/adapter-postgres";
import { createHey } from "@hey-pubsub/core";
import { createOperations, events, transaction } from "@hey-pubsub/operations";
import { describe, expect, onTestFinished, test } from "vitest";
import { fails, notes, otherPool, otherUrl, pool, server, setUp, throws } from "./database.js";

describe.each([
  ["in memory", () => ({})],
  ["on the same database", () => ({ adapter: postgres({ url: server.url }) })],
  ["on another database", () => ({ adapter: postgres({ url: otherUrl }) })],
])("with the bus %s", (_, options) => {
  test("a success commits, and its events go out only then", async () => {
    const { hey, write, names } = await setUp(options());
    const outside = hey.bind(names);
    expect(await write("a", outside)).toEqual({ ok: true, value: [] });
    expect(await notes()).toEqual(["a"]);
    expect(await names()).toEqual(["a", "a:executed", "a:succeeded"]);
  });

  test.each([
    ["failed", fails],
    ["aborted", throws],
  ])("a run that %s rolls back its rows and events, and is still reported", async (outcome, rest) => {
    const { write, names } = await setUp(options());
    expect((await write("a", rest)).ok).toBe(false);
    expect(await notes()).toEqual([]);
    expect(await names()).toEqual(["a:executed", `a:${outcome}`]);
  });

  test("a commit that is refused aborts the run and sends none of its events", async () => {
    const { write, sorted } = await setUp(options());
    const { error } = await write("a", () => write("a"));
    expect(error.code).toBe("23505");
    expect(await sorted()).toBe("a:aborted a:executed a:executed");
  });

  test("a nested failure rolls back to its savepoint, and the rest commits", async () => {
    const { write, sorted } = await setUp(options());
    await write("a", async () => [await write("b", fails), await write("c")]);
    expect(await notes()).toEqual(["a", "c"]);
    expect(await sorted()).toBe("a a:executed a:succeeded b:executed b:failed c c:executed c:succeeded");
  });

  test("after an outer rollback every nested run is reported once, under its parent", async () => {
    const { write, sorted, named } = await setUp(options());
    await write("a", async (tools) => {
      await write("b", () => write("c", () => write("d", throws).then(throws)));
      fails(tools);
    });
    expect(await notes()).toEqual([]);
    expect(await sorted()).toBe("a:executed a:failed b:executed c:aborted c:executed d:aborted d:executed");
    for (const [child, parent] of ["ba", "cb", "dc"]) {
      expect(named(`${child}:executed`)).toMatchObject({
        parentId: named(`${parent}:executed`).id,
        chainId: named("a:executed").chainId,
        duration: expect.any(Number),
      });
    }
    expect(named("d:aborted")).toMatchObject({
      parentId: named("d:executed").id,
      error: { message: "boom" },
    });
  });

  test("a run nested in a transaction on another pool is reported once when the outer rolls back", async () => {
    const { operations, write, names } = await setUp(options());
    await operations.run({
      name: "outer",
      filters: [transaction(otherPool)],
      run: (_input, tools) => write("a", () => write("b")).then(() => fails(tools)),
    });
    expect(await notes()).toEqual(["a", "b"]);
    expect((await names()).filter((name) => name.endsWith("executed")).toSorted()).toEqual([
      "a:executed",
      "b:executed",
      "outer:executed",
    ]);
  });
});

test("on the bus's database an event is stored by the very transaction that wrote the row", async () => {
  const { hey, write } = await setUp({ adapter: postgres({ url: server.url, bus: "atomic" }) });
  await (await hey.subscribe("a", () => {}, { group: "later" })).unsubscribe();
  await write("a");
  const { rows } = await pool.query(
    "SELECT notes.xmin = kept.xmin AS same FROM notes, hey_pubsub.deliveries kept WHERE bus = 'atomic'",
  );
  expect(rows).toEqual([{ same: true }]);
});

test("a nested run that is rolled back keeps its context and hides its secrets", async () => {
  const { hey, write, names, named, heard } = await setUp();
  const secret = ["s3cr3t", "card"].join("-");
  const leak = () => hey.context({ sanitize: secret }, () => Promise.reject(new Error(`bad ${secret}`)));
  await write("a", () => hey.context({ namespace: "inner", step: 2 }, () => write("b", leak)).then(throws));
  expect(await names()).toContain("inner:operations:b:aborted");
  expect(named("b:aborted")).toMatchObject({ context: { step: 2 }, error: { message: "bad [REDACTED]" } });
  expect(JSON.stringify(heard)).not.toContain(secret);
});

test("with the events filter inside the transaction, a failure is still reported", async () => {
  const { write, names } = await setUp();
  await write("a", fails, { filters: [transaction(pool), events] });
  expect(await names()).toEqual(["a:executed", "a:failed"]);
});

test("nested operations that are started together take turns, and undo only their own work", async () => {
  const { write } = await setUp();
  await write("a", () => Promise.all([write("b"), write("c", fails), write("d")]));
  expect(await notes()).toEqual(["a", "b", "d"]);
});

test("the commit waits for a nested operation that was not awaited", async () => {
  const { write, names } = await setUp();
  await write("a", () => void write("b"));
  expect(await notes()).toEqual(["a", "b"]);
  expect(await names()).toEqual(expect.arrayContaining(["b", "b:executed", "b:succeeded"]));
});

test("an operation that starts after its enclosing one has ended gets a transaction of its own", async () => {
  const { write } = await setUp();
  let start: () => void;
  let late: Promise<{ ok: boolean }>;
  await write("a", (tools) => {
    late = new Promise((resolve) => {
      start = resolve;
    }).then(() => write("b"));
    fails(tools);
  });
  start();
  expect((await late).ok).toBe(true);
  expect(await notes()).toEqual(["b"]);
});

test("a swallowed SQL error does not pass for a commit", async () => {
  const { write, names } = await setUp();
  const { error } = await write("a", ({ client }) => client.query("SELECT 1/0").catch(() => {}));
  expect(error).toMatchObject({
    code: "ABORTED",
    message: expect.stringContaining("rolled the transaction back"),
  });
  expect(await names()).toEqual(["a:executed", "a:aborted"]);
});

test("a SQL error in a nested operation leaves the outer one usable", async () => {
  const { write } = await setUp();
  await write("a", async () => [
    await write("b", ({ client }) => client.query("SELECT 1/0")),
    await write("c"),
  ]);
  expect(await notes()).toEqual(["a", "c"]);
});

test("a connection that is lost in the middle aborts the run, and the pool recovers", async () => {
  const { write } = await setUp();
  const { ok } = await write("a", async ({ client }) => {
    const ended = new Promise((resolve) => client.once("end", resolve));
    await otherPool.query("SELECT pg_terminate_backend($1)", [client.processID]);
    await ended;
  });
  expect(ok).toBe(false);
  await write("b");
  expect(await notes()).toEqual(["b"]);
});

test("a handler of a committed event does not join the transaction that published it", async () => {
  const { hey, operations, write, names } = await setUp();
  const run = async (_, { client }) =>
    (await client.query("SELECT pg_current_xact_id_if_assigned() AS id")).rows;
  const seen = [];
  await hey.subscribe("a", async () => seen.push(await operations.run({ name: "handler", run })));
  await write("a");
  await names();
  expect(seen).toEqual([{ ok: true, value: [{ id: null }] }]);
});

test("a bus that shares a pool of one client with the operation does not deadlock", async () => {
  const hey = createHey({ adapter: postgres({ pool }), limits: { publishTimeout: 20_000 } });
  onTestFinished(() => hey.close());
  const operations = createOperations(hey, { filters: [transaction(pool)] });
  expect((await operations.run({ name: "job", run: () => hey.publish("first") })).ok).toBe(true);
  const nested = () => operations.run({ name: "inner", run: () => hey.publish("second") });
  expect((await operations.run({ name: "outer", run: () => nested().then(nested) })).ok).toBe(true);
});

test("a Postgres bus that is out of reach stops only a commit that has events to write", async () => {
  const hey = createHey({ adapter: postgres({ url: `${server.url}_missing` }), onError() {} });
  onTestFinished(() => hey.close({ timeout: 1 }));
  const job = createOperations(hey, { filters: [transaction(pool)] }).define({
    name: "job",
    async run(text, { client }) {
      await client.query("INSERT INTO notes VALUES ($1)", [text]);
      if (text === "announced") await hey.publish(text);
    },
  });
  expect((await job("quiet")).ok).toBe(true);
  await expect(job("announced")).rejects.toMatchObject({ name: "HeyError" });
  expect(await notes()).toEqual(["quiet"]);
});

test("a query builder's own transaction inside a run is a savepoint, and cannot commit the run's", async () => {
  const { write, names } = await setUp();
  const inner = async (client, note, ending) => {
    await client.query({ text: "begin" }, []);
    await client.query("INSERT INTO notes VALUES ($1)", [note]);
    await client.query(ending);
  };
  await write("undone", ({ client }) => inner(client, "inner", "COMMIT;").then(throws), { events: false });
  expect([await notes(), await names()]).toEqual([[], []]);
  await write("a", async ({ client }) => {
    await client.query("START TRANSACTION");
    await inner(client, "dropped", "rollback");
    await inner(client, "kept", "end work");
    await client.query("COMMIT");
  });
  expect(await notes()).toEqual(["a", "kept"]);
});

test.each(["COMMIT", "ROLLBACK", "BEGIN ISOLATION LEVEL SERIALIZABLE", "BEGIN; SELECT 1; COMMIT"])(
  "the client refuses %s, which would end or change the run's transaction",
  async (statement) => {
    const { write } = await setUp();
    const { error } = await write("a", ({ client }) => client.query(statement));
    expect([error.code, await notes()]).toEqual(["INVALID_OPTION", []]);
  },
);
