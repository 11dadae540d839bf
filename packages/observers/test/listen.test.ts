import { EventEmitter } from "node:events";
import { createHey, memory } from "@hey-pubsub/core";
import { listen, Publisher } from "@hey-pubsub/observers";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";

function bus(options) {
  const hey = createHey(options);
  onTestFinished(() => hey.close());
  return hey;
}

async function publishAll(hey, names) {
  for (const name of names) await hey.publish(name, name);
  await hey.flush();
}

const dataOf = (fn) => fn.mock.calls.map(([data]) => data);

test("a method gets the data, the event and the handler's info, until unsubscribed", async () => {
  const hey = bus();
  const listener = { orderCancelled: vi.fn() };
  const subscription = await listen(hey, listener);
  const event = await hey.publish("order_cancelled", { id: 1 });
  await subscription.unsubscribe();
  await publishAll(hey, ["order_cancelled"]);
  expect(listener.orderCancelled.mock.calls).toMatchObject([[{ id: 1 }, event, { attempt: 1 }]]);
  expect(listener.orderCancelled.mock.contexts[0]).toBe(listener);
});

test.each([":", "/", ".", "__"])(
  "with the delimiter %s, only the instance's own namespace may be left out",
  async (delimiter) => {
    const adapter = memory();
    const [shop, billing] = ["shop", "billing"].map((namespace) => bus({ adapter, namespace, delimiter }));
    const listener = { paid: vi.fn(), billingPaid: vi.fn(), signupPaid: vi.fn() };
    await shop.context({ namespace: "boot" }, () => listen(shop, listener));
    await shop.publish("paid", "own");
    await billing.publish("paid", "foreign");
    await shop.context({ namespace: "signup" }, () => shop.publish("paid", "scoped"));
    expect(Object.values(listener).map(dataOf)).toEqual([["own"], ["foreign"], ["scoped"]]);
  },
);

test.each([
  [{ on: "a.*", prefix: true }, { onAB: ["a.b"] }],
  [{ prefix: true }, { onAB: ["a.b", "a_b"] }],
  [{ on: "a:b" }, { aB: ["a.b"] }],
  [{ with: "any" }, { any: ["a.b", "a_b", "c"] }],
  [{ with: { c: "aB", "a.*": "any" } }, { aB: ["c"], any: ["a.b"] }],
  [{ filter: ({ name }) => name === "a_b" }, { aB: ["a_b"] }],
])("the options %o give %j", async (options, expected) => {
  const hey = bus();
  const listener = { aB: vi.fn(), onAB: vi.fn(), any: vi.fn() };
  await listen(hey, listener, options);
  await publishAll(hey, ["a.b", "a_b", "c"]);
  const heard = Object.entries(listener).map(([method, fn]) => [method, dataOf(fn)]);
  expect(Object.fromEntries(heard)).toEqual({ aB: [], onAB: [], any: [], ...expected });
});

test.each([{}, { on: "**" }])(
  "with %j a name reaches nothing but the listener's own methods",
  async (options) => {
    const onError = vi.fn();
    const hey = bus({ onError });
    const reached = [];
    class Base extends EventEmitter {
      destroy() {
        reached.push("destroy");
      }
    }
    class Listener extends Base {
      get secret() {
        return reached.push("secret");
      }
      _internal() {
        reached.push("_internal");
      }
      toString() {
        reached.push("toString");
      }
      allowed() {
        reached.push("allowed");
      }
    }
    const listener = new Listener().on("kept", () => reached.push("kept"));
    await listen(hey, listener, options);
    const builtIn = Object.getOwnPropertyNames(Object.prototype);
    for (const name of [
      ...builtIn,
      "to.string",
      "emit",
      "removeAllListeners",
      "destroy",
      "secret",
      "_internal",
      "allowed",
    ]) {
      await hey.publish(name, "kept");
    }
    expect(reached).toEqual(["allowed"]);
    expect(listener.listenerCount("kept")).toBe(1);
    expect(onError).not.toHaveBeenCalled();
  },
);

test("an inherited method is reached once on names its event", async () => {
  const hey = bus();
  const paid = vi.fn();
  class Base {
    paid(data) {
      paid(data);
    }
  }
  class Child extends Base {}
  await expect(listen(hey, new Child())).rejects.toThrow(/Name inherited methods in on or with/);
  await listen(hey, new Child(), { on: "paid" });
  await publishAll(hey, ["paid"]);
  expect(dataOf(paid)).toEqual(["paid"]);
});

test("an event without a method neither answers a gather nor uses up once", async () => {
  const hey = bus();
  await listen(hey, { price: ({ items }) => items * 3 }, { on: "**", once: true });
  expect(await hey.gather("weight")).toEqual([]);
  expect(await hey.gather("price", { items: 2 })).toMatchObject([{ value: 6 }]);
  expect(await hey.gather("price", { items: 2 })).toEqual([]);
});

test("a group keeps only the events that have a method", async () => {
  const hey = bus();
  const subscription = await listen(hey, { orderPlaced() {} }, { group: "mailer" });
  await subscription.unsubscribe();
  await publishAll(hey, ["order.placed", "order_placed", "order.shipped", "noise"]);
  expect(await hey.groups.list()).toMatchObject([{ lag: 2 }]);
});

test.each([
  ["on", { on: "order.*" }],
  ["on and with", { on: "order.*", with: { "order.placed": "orderPlaced" } }],
  ["neither", {}],
])("in a group with %s, an event goes to the member that has its method", async (_, mapping) => {
  const adapter = memory();
  const [old, next, publisher] = [bus({ adapter }), bus({ adapter }), bus({ adapter })];
  const [orderPlaced, orderRefunded] = [vi.fn(), vi.fn()];
  const options = { ...mapping, group: "mailer", retries: 0 };
  await listen(old, { orderPlaced }, options);
  const first = await listen(next, { orderPlaced, orderRefunded }, options);
  const round = Array(20).fill(["order.placed", "order.refunded", "order.shipped"]).flat();
  await publishAll(publisher, round);
  await first.unsubscribe();
  await publishAll(publisher, round);
  await expect.poll(() => orderPlaced).toHaveBeenCalledTimes(40);
  await listen(next, { orderPlaced, orderRefunded }, options);
  await expect.poll(() => publisher.groups.list()).toMatchObject([{ lag: 0, running: 0, dead: 0 }]);
  expect(orderRefunded).toHaveBeenCalledTimes(40);
});

test("in a group, listeners with different filters each get their events", async () => {
  const adapter = memory();
  const [even, odd] = [vi.fn(), vi.fn()];
  const hey = bus({ adapter });
  await listen(hey, { job: even }, { group: "workers", filter: ({ data }) => data % 2 === 0 });
  await listen(bus({ adapter }), { job: odd }, { group: "workers", filter: ({ data }) => data % 2 === 1 });
  for (const data of [0, 2, 1, 3, 5, 4]) await hey.publish("job", data);
  await expect
    .poll(() => [even, odd].map((method) => dataOf(method).sort()))
    .toEqual([
      [0, 2, 4],
      [1, 3, 5],
    ]);
});

test("any name that calls a method on a publisher calls it on the bus too", async () => {
  const word = fc.constantFrom("order", "Order", "HTTP", "v2", "2", "été", "注文", "x");
  const tail = fc.array(fc.tuple(fc.constantFrom(".", ":", "_", "-", "__", " "), word), { maxLength: 3 });
  const property = fc.asyncProperty(word, tail, async (first, rest) => {
    const name = first + rest.flat().join("");
    const joined = [first, ...rest.map(([, text]) => text[0].toUpperCase() + text.slice(1))].join("");
    const method = vi.fn();
    const listener = { [joined[0].toLowerCase() + joined.slice(1)]: method };
    const hey = bus({ namespace: "shop(eu)" });
    await listen(hey, listener);
    new Publisher().subscribe(listener).forwardTo(hey).broadcast(name);
    await hey.flush();
    expect(method).toHaveBeenCalledTimes(2);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  [{ with: "missing" }, /no method "missing"/],
  [{ with: "constructor" }, /no method "constructor"/],
  [{ on: "order.shipped" }, /no method "orderShipped"/],
  [{ on: Symbol("key") }, /strings and RegExps/],
  [{ filter: true }, /filter must be/],
  [{ retries: 1 }, /needs a group/],
  [{ prefix: true }, /with the prefix "on"/],
])("the options %o are refused", async (options, message) => {
  await expect(listen(bus(), { orderPlaced() {} }, options)).rejects.toMatchObject({
    code: "INVALID_OPTION",
    message: expect.stringMatching(message),
  });
});
