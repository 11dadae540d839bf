import { inspect } from "node:util";
import { carriedBy } from "../sanitize/carried.js";
import { errorFields, isError } from "../sanitize/error-fields.js";
import { withoutRawParts } from "../sanitize/machinery.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { snapshotOfThrown } from "../sanitize/snapshot.js";

/** The causes and the members of one error that are copied. The rest are left out. */
const MOST_ERRORS = 100;
const DEEPEST_CLEAN = 8;

/**
 * A thrown value in a form that may be shown: the very same error if it plainly holds no secret,
 * otherwise a sanitized copy.
 */
export function safeCause(thrown: unknown, given: Sanitizer): unknown {
  const sanitizer = given.with(carriedBy(thrown));
  return sanitizer.isEmpty ? thrown : makeSafe(thrown, sanitizer, new Set());
}

function makeSafe(thrown: unknown, sanitizer: Sanitizer, seen: Set<Error>): unknown {
  try {
    if (!isError(thrown)) return snapshotOfThrown(thrown, sanitizer);
    if (isPlainlyClean(thrown, sanitizer, 0)) return thrown;
    if (seen.has(thrown) || seen.size === MOST_ERRORS) return undefined;
    seen.add(thrown);
    return copyOf(thrown, sanitizer, (inner) => makeSafe(inner, sanitizer, seen));
  } catch {
    return new Error("A value was thrown that could not be sanitized.");
  }
}

function copyOf(error: Error, sanitizer: Sanitizer, safe: (inner: unknown) => unknown): Error {
  const { cause, errors, code, status, ...texts } = errorFields(error);
  const { name, message, stack } = serializeError(texts, sanitizer);
  const safeInner = cause === undefined || sanitizer.hidesKey("cause") ? undefined : safe(cause);
  const options = safeInner === undefined ? {} : { cause: safeInner };
  const members = error instanceof AggregateError && !sanitizer.hidesKey("errors") && errors?.map(safe);
  const copy = members ? new AggregateError(members, message, options) : new Error(message, options);
  for (const [key, value] of [...Object.entries({ code, status }), ...Object.entries(error)]) {
    if (key !== "cause" && key !== "__proto__") Object.assign(copy, safeField(key, value, sanitizer));
  }
  Object.defineProperty(copy, "name", { value: name, writable: true, enumerable: false });
  copy.stack = stack ?? `${name}: ${message}`;
  return copy;
}

function safeField(key: string, value: unknown, sanitizer: Sanitizer): unknown {
  try {
    return snapshotOfThrown({ [key]: value }, sanitizer);
  } catch {
    // A field that is too large or too deep is left out.
    return {};
  }
}

function isPlainlyClean(error: Error, sanitizer: Sanitizer, depth: number): boolean {
  // These can show private fields, which cannot be looked into.
  if ("toJSON" in error || inspect.custom in error) return false;
  const isClean = (value: unknown): boolean => {
    if (isError(value)) return depth < DEEPEST_CLEAN && isPlainlyClean(value, sanitizer, depth + 1);
    return Object(value) !== value && sanitizer.errorText(String(value)) === String(value);
  };
  const isCleanField = (key: string | symbol): boolean => {
    const [name, value] = [String(key), Reflect.get(error, key)];
    if (sanitizer.label(name) !== name || sanitizer.hidesKey(name)) return false;
    return isClean(value) && withoutRawParts(name, value) === value;
  };
  return [error.name, error.message, String(error)].every(isClean) && readableKeys(error).every(isCleanField);
}

/** Its own keys, and those of its classes' getters. */
function readableKeys(error: Error): (string | symbol)[] {
  const keys = Reflect.ownKeys(error);
  for (
    let type = Object.getPrototypeOf(error);
    type && type !== Object.prototype;
    type = Object.getPrototypeOf(type)
  )
    keys.push(...Reflect.ownKeys(type).filter((key) => Object.getOwnPropertyDescriptor(type, key)?.get));
  return keys;
}
