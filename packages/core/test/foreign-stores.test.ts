import { AsyncLocalStorage } from "node:async_hooks";
import { memory } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import { start } from "./support/instance.js";
import { wire } from "./support/wire.js";

const NOTHING = Array(10).fill(undefined);

test.each([
  ["in memory", memory, {}],
  ["over a broker", () => wire().adapter, {}],
  ["behind a queue", memory, { concurrency: 1 }],
  ["in a group", memory, { group: "g" }],
  ["in a group with several at once", memory, { group: "g", concurrency: 4 }],
])("a store that one handler enters reaches no later one, %s", async (_, adapter, options) => {
  const { hey } = start({ adapter: adapter() });
  const tenant = new AsyncLocalStorage();
  const seen = [];
  const handler = ({ data }) => {
    seen.push(tenant.getStore());
    tenant.enterWith(data);
    return data % 2 === 0 ? Promise.resolve() : undefined;
  };
  await hey.subscribe("a", handler, options);
  await Promise.all(NOTHING.map((_, index) => hey.publish("a", index)));
  await expect.poll(() => seen).toHaveLength(10);
  expect([seen, tenant.getStore()]).toEqual([NOTHING, undefined]);
});

test("nor does one that another subscriber, a filter or onError enters", async () => {
  const tenant = new AsyncLocalStorage();
  const { hey } = start({ onError: () => tenant.enterWith("onError") });
  const seen = [];
  const filter = () => tenant.enterWith("filter") ?? true;
  await hey.subscribe("a", () => {
    tenant.enterWith("handler");
    throw new Error("failed");
  });
  await hey.subscribe("a", () => seen.push(tenant.getStore()), { filter });
  for (const _ of NOTHING) await hey.publish("a");
  expect(seen).toEqual(NOTHING);
});
