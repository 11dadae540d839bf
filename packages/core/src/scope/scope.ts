import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import type { Outlet } from "../publish/outlet.js";
import type { Rules } from "../sanitize/rules.js";
import type { HeyEvent } from "../types/event.js";
import type { View } from "./view.js";
import type { Witness } from "./witness.js";

/**
 * What an async flow carries. All instances and copies of this package share it, so it holds nothing
 * of any instance's configuration, and its fields may only ever be added to.
 */
export interface Scope {
  /** Missing in a `tap` or `hold` outside any context. */
  readonly chainId: string | undefined;
  readonly parentId: string | undefined;
  /** Not yet sanitized: an inner scope may bring rules that apply to it. */
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly namespaces: readonly string[];
  readonly rules: readonly Rules[];
  readonly outlet: Outlet | undefined;
  readonly witness: Witness | undefined;
  readonly run: Run | undefined;
  /** An outer scope with the same metadata, namespaces and rules, whose view serves this one too. */
  readonly twin: Scope | undefined;
  /** A cache, valid for the instance that made it. */
  view: View | undefined;
}

/** One call of a handler. */
export interface Run {
  readonly event: HeyEvent;
  /** Stops counting as work until `waiting` settles, because the handler itself waits for work to end. */
  excuse(waiting: Promise<void>): void;
}

const NONE: readonly never[] = Object.freeze([]);

const OUTSIDE: Scope = {
  chainId: undefined,
  parentId: undefined,
  metadata: {},
  namespaces: NONE,
  rules: NONE,
  outlet: undefined,
  witness: undefined,
  run: undefined,
  twin: undefined,
  view: undefined,
};

const STORAGE: unique symbol = Symbol.for("hey-pubsub.scope");
const shared: typeof globalThis & { [STORAGE]?: AsyncLocalStorage<Scope | undefined> } = globalThis;
shared[STORAGE] ??= new AsyncLocalStorage();
export const scopes: AsyncLocalStorage<Scope | undefined> = shared[STORAGE];

const pristine = scopes.run(undefined, newResource);

/**
 * Runs outside of every async flow: ours, and those of other libraries' `AsyncLocalStorage`. The resource
 * is new each time, since before Node 24 `enterWith` leaves its value on the one that is in use.
 */
export function detached<Argument, Result>(fn: (argument: Argument) => Result, argument?: Argument): Result {
  return pristine.runInAsyncScope(newResource).runInAsyncScope(fn, undefined, argument);
}

function newResource(): AsyncResource {
  return new AsyncResource("hey-pubsub");
}

/** Awaits `fn`'s result inside the scope too, since a query builder only starts its work in `then`. */
export function runToEnd<Result>(scope: Scope, fn: () => Result): Promise<Awaited<Result>> {
  return scopes.run(scope, async (): Promise<Awaited<Result>> => await fn());
}

export function nestedScope(changes: Partial<Omit<Scope, "namespaces" | "run" | "twin" | "view">>): Scope {
  const stored = scopes.getStore();
  const outer = stored ?? OUTSIDE;
  const { metadata = outer.metadata, rules = outer.rules } = changes;
  return {
    chainId: changes.chainId ?? outer.chainId,
    parentId: "parentId" in changes ? changes.parentId : outer.parentId,
    metadata,
    namespaces: outer.namespaces,
    rules,
    outlet: changes.outlet ?? outer.outlet,
    witness: changes.witness ?? outer.witness,
    run: outer.run,
    twin: metadata === outer.metadata && rules === outer.rules ? (outer.twin ?? stored) : undefined,
    view: undefined,
  };
}

/** Built from the event alone, which is why a handler cannot tell one adapter from another. */
export function handlerScope(event: HeyEvent, run: Run & Witness): Scope {
  return {
    chainId: event.chainId,
    parentId: event.id,
    metadata: event.context,
    namespaces: NONE,
    rules: NONE,
    outlet: undefined,
    witness: run,
    run,
    twin: undefined,
    view: undefined,
  };
}
