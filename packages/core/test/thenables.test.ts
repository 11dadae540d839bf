// biome-ignore-all lint/suspicious/noThenProperty: these stand for query builders
import { types } from "node:util";
import { expect, test } from "vitest";
import { hear, start } from "./support/instance.js";

/** Starts its work in `then`, and keeps its state in private fields. */
class Builder {
  runs = 0;
  #work;
  #limit;
  constructor(work) {
    this.#work = work;
  }
  get limited() {
    return this.#limit;
  }
  limit(count) {
    this.#limit = count;
    return this;
  }
  clone() {
    return new Builder(this.#work);
  }
  then(onValue, onError) {
    this.runs++;
    return Promise.resolve(this.#work()).then(onValue, onError);
  }
  catch(onError) {
    return this.then(undefined, onError);
  }
}

const kinds = [
  ["a builder", (work) => new Builder(work)],
  ["a frozen object", (work) => Object.freeze({ then: (resolve) => resolve(work()) })],
  ["a lazy promise", (work) => Object.assign(new Promise(() => {}), { then: (resolve) => resolve(work()) })],
];

test.each(kinds)("%s does its work in the scope that returned it", async (_, make) => {
  const { hey } = start();
  const lazy = () => make(() => hey.publish("a"));
  const tapped = [];
  const events = [
    await hey.context({ user: 1 }, lazy),
    await hey.context({ user: 1, sanitize: "hunter2" }, lazy),
    await hey.context({ user: 2 }, () => hey.context({ user: 1 }, lazy)),
    await hey.resume({ context: { user: 1 } }, lazy),
    await hey.context({ user: 1 }, () => hey.bind(lazy))(),
  ];
  expect(events.map(({ context }) => context)).toEqual(Array(5).fill({ user: 1 }));
  expect([await hey.tap((event) => tapped.push(event), lazy)]).toEqual(tapped);
});

test("a builder starts only when it is awaited, and can be built on until then", async () => {
  const { hey } = start();
  const query = hey.context({ user: 1 }, () => new Builder(() => hey.current()?.context));
  expect(query).toBeInstanceOf(Builder);
  expect(query.limit(5)).toBe(query);
  await new Promise(setImmediate);
  expect([query.runs, query.limited]).toEqual([0, 5]);
  expect([await query, await query.clone(), await query.catch(() => {})]).toEqual(Array(3).fill({ user: 1 }));
  expect(query.runs).toBe(2);
});

test("the caller's callback stays in the caller's scope", async () => {
  const { hey } = start();
  const query = hey.context({ user: 1 }, () => new Builder(() => {}));
  expect(await query.then(() => hey.current())).toBeUndefined();
});

test("an ordinary promise is returned as it is", () => {
  const promise = Promise.resolve();
  expect(start().hey.context({ user: 1 }, () => promise)).toBe(promise);
});

test("a thenable that is awaited elsewhere obeys the rules and the hold around that place", async () => {
  const { hey } = start();
  const heard = await hear(hey, "a");
  const lazy = hey.context({ user: 1 }, () => new Builder(() => hey.publish("a", "pin hunter2")));
  const failing = hey.hold(async () => {
    await lazy;
    throw new Error("undone");
  });
  await expect(failing).rejects.toThrow("undone");
  await hey.context({ sanitize: "hunter2" }, async () => await lazy);
  await hey.flush();
  expect(heard).toMatchObject([{ data: "pin [REDACTED]", context: { user: 1 } }]);
});

test("a scope with rules gives a real promise, which takes them along however it is used", async () => {
  const { hey } = start();
  const promise = hey.context({ sanitize: "hunter2" }, () => Promise.reject(new Error("not hunter2")));
  expect(types.isPromise(promise)).toBe(true);
  const error = await Promise.prototype.then.call(promise, undefined, (thrown) => thrown);
  expect(hey.sanitize(error).message).toBe("not [REDACTED]");
});

test("a scope with rules keeps what was added to a promise", () => {
  const child = () => Object.assign(Promise.resolve(), { pid: 7 });
  expect(start().hey.context({ sanitize: "hunter2" }, child).pid).toBe(7);
});
