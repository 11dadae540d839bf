import { setImmediate } from "node:timers";
import { isError } from "./error-fields.js";
import { Learned } from "./learned.js";
import type { Rules } from "./rules.js";

interface Carried {
  readonly byObject: WeakMap<object, Learned>;
  /** A string has no identity to hang rules on, so these last only for one turn of the event loop. */
  readonly byValue: Map<unknown, Learned>;
  isUsed: boolean;
}

// Copies of this package share scopes, and so they share what leaves them.
const CARRIED: unique symbol = Symbol.for("hey-pubsub.carried");
const shared: typeof globalThis & { [CARRIED]?: Carried } = globalThis;
shared[CARRIED] ??= { byObject: new WeakMap(), byValue: new Map(), isUsed: false };
const carried = shared[CARRIED];

/** Ties rules to a thrown value without changing it. They apply wherever it is shown from now on. */
export function carry(thrown: unknown, rules: readonly Rules[]): void {
  if (thrown === undefined || thrown === null) return;
  const learned = learnedBy(thrown) ?? new Learned();
  for (const added of rules) learned.add(added);
  carried.isUsed = true;
  if (typeof thrown === "object") carried.byObject.set(thrown, learned);
  else {
    if (carried.byValue.size === 0) setImmediate(() => carried.byValue.clear()).unref();
    carried.byValue.set(thrown, learned);
  }
}

/** The rules of a thrown value and of all that it wraps, since a wrapper's message often quotes its cause. */
export function carriedBy(thrown: unknown): Rules[] | undefined {
  if (!carried.isUsed) return undefined;
  return [...partsWithin(thrown)].flatMap((part) => learnedBy(part)?.rules ?? []);
}

/** A thrown value, its causes, its members and its other fields, at any depth. */
export function partsWithin(thrown: unknown): Set<unknown> {
  const reached = new Set([thrown]);
  for (const value of reached) for (const part of partsOf(value)) reached.add(part);
  return reached;
}

function learnedBy(value: unknown): Learned | undefined {
  return typeof value === "object" && value !== null
    ? carried.byObject.get(value)
    : carried.byValue.get(value);
}

/** It stops at instances of other classes, behind which lie sockets and all that they reach. */
function partsOf(value: unknown): unknown[] {
  if (typeof value !== "object" || value === null) return [];
  try {
    if (!isError(value) && !Array.isArray(value) && value.constructor !== Object) return [];
    // No getter is called, since one may make a new object each time.
    return Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value);
  } catch {
    return [];
  }
}
