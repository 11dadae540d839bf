import { types } from "node:util";
import { isThenable } from "../lifecycle/promises.js";
import { carry } from "../sanitize/carried.js";
import type { Rules } from "../sanitize/rules.js";
import { Follower } from "./follower.js";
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
  if (!isThenable(value) || (!rules && isUnderWay(value))) return value;
  // It settles just as the value does, so it is of the same type.
  if (rules && isUnderWay(value) && Follower.canFollow(value)) return new Follower(value, rules) as Value;
  const call = (method: Method, parameters: unknown[]): unknown => {
    const result = scopes.run(fromHere(scope), Reflect.apply, method, value, parameters);
    return result === value ? proxy : tie(result, scope, rules);
  };
  // A proxy may not answer differently for a property that is frozen on its target.
  const proxy: Value = new Proxy(isFrozen(value, "then") ? Object.create(value) : value, {
    get(target, key) {
      const field = Reflect.get(value, key);
      if (typeof field !== "function" || key === "constructor" || isFrozen(target, key)) return field;
      if (key === "then")
        return (onValue: unknown, onError: unknown) => then(value, scope, rules, onValue, onError);
      const apply = (method: Method, _: unknown, parameters: unknown[]): unknown =>
        call(
          method,
          key === "catch" || key === "finally"
            ? parameters.map((given) => outside(carrying(given, rules)))
            : parameters,
        );
      return new Proxy(field as Method, { apply });
    },
    set: (_, key, field) => Reflect.set(value, key, field),
  });
  return proxy;
}

function then(
  thenable: PromiseLike<unknown>,
  scope: Scope | undefined,
  rules: readonly Rules[] | undefined,
  onValue: unknown,
  onError: unknown,
): unknown {
  const failed = carrying(onError, rules);
  // Entering a scope is not free, and a promise that is under way has no need of it.
  const next = isUnderWay(thenable)
    ? Reflect.apply(thenable.then, thenable, [onValue, failed])
    : scopes.run(fromHere(scope), Reflect.apply, thenable.then, thenable, [
        outside(onValue),
        outside(failed),
      ]);
  // A rejection that has not been handled here is still on its way out.
  return rules && typeof onError !== "function" ? tie(next, scope, rules) : next;
}

/** The scope, with the rules and the `hold` of the place where its thenable is set to work. */
function fromHere(scope: Scope | undefined): Scope | undefined {
  const here = scopes.getStore();
  if (!scope || !here) return scope ?? here;
  let outlet = here.outlet;
  while (outlet && outlet !== scope.outlet) outlet = outlet.outer;
  return {
    ...scope,
    rules: [...new Set([...here.rules, ...scope.rules])],
    outlet: outlet === scope.outlet ? here.outlet : scope.outlet,
    witness: scope.witness ?? here.witness,
    run: scope.run ?? here.run,
    twin: undefined,
    view: undefined,
  };
}

/** The caller's callback stays in the caller's scope. */
function outside(callback: unknown): unknown {
  if (typeof callback !== "function") return callback;
  const scope = scopes.getStore();
  return (...parameters: unknown[]) => scopes.run(scope, Reflect.apply, callback, undefined, parameters);
}

function carrying(onError: unknown, rules: readonly Rules[] | undefined): unknown {
  if (!rules || typeof onError !== "function") return onError;
  return (thrown: unknown) => {
    carry(thrown, rules);
    return onError(thrown);
  };
}

/** An ordinary promise, unlike a lazy subclass, stands for work that has begun. */
function isUnderWay(thenable: PromiseLike<unknown>): boolean {
  return thenable.then === Promise.prototype.then && types.isPromise(thenable);
}

function isFrozen(target: object, key: string | symbol): boolean {
  const field = Object.getOwnPropertyDescriptor(target, key);
  return field?.configurable === false && field.writable === false;
}
