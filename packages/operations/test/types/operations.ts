import { createHey } from "@hey-pubsub/core";
import {
  createOperations,
  defineOperation,
  definePolicy,
  events,
  type Filter,
  type PolicyViolation,
  type Result,
  runOperation,
  type Tools,
  transaction,
} from "@hey-pubsub/operations";
import type { Pool, PoolClient } from "pg";
import { expectTypeOf } from "vitest";

declare const pool: Pool;
declare const plain: Filter;
declare const signedIn: Filter<{ user: string }>;
const hey = createHey<{ placed: { id: number }; named: { name: string } }>();

const ship = defineOperation(hey, {
  name: "ship",
  run: async ({ id }: { id: number }, { fail }: Tools<"lost">) => (id > 0 ? `parcel ${id}` : fail("lost")),
  payload: ({ id }, result) => ({ id, parcel: result?.ok ? result.value.toUpperCase() : undefined }),
});
expectTypeOf(await ship({ id: 1 })).toEqualTypeOf<Result<string, "lost" | PolicyViolation>>();
expectTypeOf(await ship.attempt({ id: 1 })).toEqualTypeOf<Result<string, unknown>>();
// @ts-expect-error the input has another shape
await ship({ id: "1" });
// @ts-expect-error the input is required
await ship();
// @ts-expect-error there is no value before `ok` has been checked
(await ship({ id: 1 })).value;
// @ts-expect-error not one of the declared reasons
defineOperation(hey, { name: "a", run: (_: number, { fail }: Tools<"lost">) => fail("late") });
// @ts-expect-error the events use this key
defineOperation(hey, { name: "a", run: (n: number) => n, payload: () => ({ start: 1 }) });

expectTypeOf(await defineOperation(hey, { name: "a", run: () => 1 })()).toEqualTypeOf<Result<number>>();
expectTypeOf(await runOperation(hey, { name: "a", run: async () => 1 })).toEqualTypeOf<Result<number>>();

const save = defineOperation(hey, {
  name: "save",
  filters: [plain, events, signedIn, transaction(pool)],
  run(_: number, { client, user }) {
    expectTypeOf(client).toEqualTypeOf<PoolClient>();
    expectTypeOf(user).toEqualTypeOf<string>();
  },
});
await save(1, { events: false });
await save(1, { filters: [signedIn, transaction(pool)] });
// @ts-expect-error these filters provide no client
await save(1, { filters: [signedIn] });
// @ts-expect-error no filter provides a client
defineOperation(hey, { name: "a", run: (_: number, { client }) => client });
// @ts-expect-error nor does an annotation conjure one up
defineOperation(hey, { name: "a", run: (_: number, tools: Tools & { client: PoolClient }) => tools });

const both = defineOperation(hey, {
  name: "both",
  filters: [transaction(pool)],
  run: (n: number, { fail }: Tools<"no"> & { client: PoolClient }) => n || fail("no"),
});
expectTypeOf(await both(1)).toEqualTypeOf<Result<number, "no" | PolicyViolation>>();

defineOperation(hey, {
  name: "inline",
  filters: [(operation, next) => (operation.name ? next() : { ok: false, error: 1 })],
  run: (n: number) => n,
});

defineOperation(hey, {
  name: "filters last",
  run: (_: number, { client }) => client.query("SELECT 1"),
  filters: [transaction(pool)],
});

declare const ownPool: { connect(): Promise<{ query(text: string): Promise<number>; release(): void }> };
const operations = createOperations(hey, { filters: [transaction(ownPool)] });
const count = operations.define({ name: "count", run: (_: number, { client }) => client.query("") });
expectTypeOf(await count(1)).toEqualTypeOf<Result<number>>();
operations.define({ name: "a", filters: [signedIn], run: (_: number, { user }) => user.length });
// @ts-expect-error its own filters replace the one that provides the client
operations.define({ name: "a", filters: [plain], run: (_: number, { client }) => client });

const positive = definePolicy({ rules: { positive: ({ id }: { id: number }) => id > 0 } });
expectTypeOf((await positive.check({ id: 1 })).violations[0]?.key).toEqualTypeOf<"positive" | undefined>();
defineOperation(hey, {
  name: "a",
  policy: positive,
  run: (order: { id: number; note: string }) => order.note,
});
// @ts-expect-error the policy is about another input
defineOperation(hey, { name: "a", policy: positive, run: (text: string) => text });
// @ts-expect-error a rule answers true or false
definePolicy<string>({ rules: { long: () => "too short" } });

const stored = definePolicy<number, { client: PoolClient }>({ rules: { known: (_, { client }) => !client } });
defineOperation(hey, { name: "a", policy: stored, filters: [transaction(pool)], run: (n: number) => n });
// @ts-expect-error no filter provides what the policy needs
defineOperation(hey, { name: "a", policy: stored, run: (n: number) => n });
// @ts-expect-error the context is required
await stored.check(1);

await ship.subscribe("placed");
await ship.subscribe("placed", { group: "shipping" });
await ship.subscribe("named", { input: (event) => ({ id: event.data.name.length }) });
await defineOperation(createHey(), { name: "a", run: (n: number) => n }).subscribe("anything");
// @ts-expect-error this event's data is not the input
await ship.subscribe("named");
// @ts-expect-error nor is this
await ship.subscribe("named", { input: (event) => event.data });

defineOperation(hey, {
  name: "a",
  run(_: number, { signal, attempt }) {
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    expectTypeOf(attempt).toEqualTypeOf<number>();
  },
});
defineOperation(hey, {
  name: "a",
  run: (_: number, { signal, fail }: Tools<"no">) => signal.aborted && fail("no"),
});
declare const labelled: Filter<{ attempt: string }>;
defineOperation(hey, {
  name: "a",
  filters: [labelled],
  run: (_: number, { attempt }) => expectTypeOf(attempt).toEqualTypeOf<string>(),
});
await hey.subscribe("placed", ({ data }, { signal, attempt }) => ship(data, { signal, attempt }));
await hey.subscribe("placed", (_, { signal }) => runOperation(hey, { name: "a", run: () => 1 }, { signal }));
// @ts-expect-error not a signal
await ship({ id: 1 }, { signal: true });
