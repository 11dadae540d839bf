import type { Json } from "../types/event.js";
import type { Place } from "./place.js";
import type { Sanitizer } from "./sanitizer.js";
import type { Level, Snapshot } from "./snapshot.js";

/**
 * Copies a plain object with one list of keys, which the sanitizer must be known to leave alone.
 * For any other object it gives `undefined`, and has read none of its fields.
 */
export type Copier = (
  record: object,
  level: Level,
  snapshot: Snapshot,
  sanitizer: Sanitizer,
) => Record<string, Json> | undefined;

/** Keys become string literals in code, so they are held to characters that mean nothing there. */
const PLAIN_KEY = /^[\w-]{1,64}$/;
const MOST_KEYS = 64;

export function canCompile(keys: readonly string[]): boolean {
  if (keys.length === 0 || keys.length > MOST_KEYS) return false;
  return keys.every((key) => PLAIN_KEY.test(key) && key !== "__proto__");
}

/**
 * Unrolls the snapshot's loop for one list of keys, since V8 reaches a field by a literal name several
 * times faster than by a variable. Gives `undefined` where the process forbids making code from text.
 */
export function compileCopier(keys: readonly string[], places: readonly Place[]): Copier | undefined {
  // Fields are added one by one: V8 can take to making a new literal's objects in the old heap, at half the speed.
  const source = `"use strict";
    const { hasOwnProperty } = Object.prototype;
    return function copier(record, level, snapshot, { shortest, readsNumbers }) {
      let count = 0;
      for (const key in record) if (key !== keys[count++] || !hasOwnProperty.call(record, key)) return;
      if (count !== ${keys.length}) return;
      if (typeof record.toJSON === "function" || record.constructor !== Object) return;

      const copy = {};
      let value, weight = 0;
      ${keys.map(copyField).join("")}
      snapshot.weight += weight;
      return copy;
    };`;
  try {
    return new Function("keys", "places", source)(keys, places);
  } catch {
    return undefined;
  }
}

/** Text too short for a secret and ordinary numbers stay as they are. All else is the snapshot's to decide. */
function copyField(key: string, index: number): string {
  return `
    value = record["${key}"];
    if (typeof value === "string" && value.length < shortest) weight += 1 + value.length;
    else if (typeof value === "number" && !readsNumbers && value !== 0 && Number.isFinite(value)) weight += 1;
    else if (value !== undefined) value = snapshot.take(value, places[${index}], "${key}", level);
    if (value !== undefined) {
      copy["${key}"] = value;
      weight += ${key.length};
    }`;
}
