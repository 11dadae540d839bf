import { types } from "node:util";
import { isThenable } from "../lifecycle/promises.js";
import { carry } from "../sanitize/carried.js";
import type { Rules } from "../sanitize/rules.js";
import { type Scope, scopes } from "./scope.js";

type Method = (...parameters: unknown[]) => unknown;

/**
 * Runs `fn` in a scope. A thenable that it returns starts its work in that scope too, and whatever
 * it throws or rejects with takes `rules` along.
 */
export function runIn<Result>(scope: Scope | undefined, fn: () => Result, rules?: readonly Rules[]): Result {
  try {
    return tie(scopes.run(scope, fn), scope, rules);
  } catch (thrown) {
    if (rules) carry(thrown, rules);
    throw thrown;
  }
}

/**
 * A proxy, because nothing may call `then` before the caller does: that would start a query builder,
 * and would change whether a promise's rejection counts as unhandled.
 */
function tie<Value>(value: Value, scope: Scope | undefined, rules: readonly Rules[] | undefined): Value {
  if (!isThenable(value) || (!rules && types.isPromise(value) && value.then === Promise.prototype.then))
    return value;
  const caller = (method: Method, key: string | symbol): Method => {
    if (key === "then") return (onValue, onError) => settle(value, scope, rules, onValue, onError);
    if (key === "catch" || key === "finally")
      return (callback) => Reflect.apply(Promise.prototype[key], proxy, [callback]);
    return (...parameters) => runIn(scope, () => Reflect.apply(method, value, parameters), rules);
  };
  const proxy: Value = new Proxy(value, {
    get(target, key) {
      const field = Reflect.get(target, key);
      return typeof field === "function" && key !== "constructor" ? caller(field as Method, key) : field;
    },
  });
  return proxy;
}

function settle(
  thenable: PromiseLike<unknown>,
  scope: Scope | undefined,
  rules: readonly Rules[] | undefined,
  onValue: unknown,
  onError: unknown,
): unknown {
  const outcome = new Promise((resolve, reject) => {
    scopes.run(scope, () => thenable.then(resolve, reject));
  });
  const failed = (thrown: unknown): unknown => {
    if (rules) carry(thrown, rules);
    if (typeof onError === "function") return onError(thrown);
    throw thrown;
  };
  return outcome.then(onValue as Method, failed);
}
