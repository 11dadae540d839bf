import { EventEmitter } from "node:events";
import { types } from "node:util";
import { defaultLimits, type Limits, tooDeep, tooLarge } from "../options/limits.js";
import type { Json } from "../types/event.js";
import { bytesOf, encodeBytes } from "./bytes.js";
import { carriedBy } from "./carried.js";
import { errorFields, isError } from "./error-fields.js";
import { outlineOf, withoutRawParts } from "./machinery.js";
import type { Place } from "./place.js";
import type { Sanitizer } from "./sanitizer.js";

type Fields = Record<string, unknown>;

// biome-ignore lint/suspicious/noShadowRestrictedNames: it is that very function
const { hasOwnProperty } = Object.prototype;

/** An object that is being copied, and those around it. */
export interface Level {
  readonly value: object;
  readonly depth: number;
  readonly outer: Level | undefined;
}

/** One pass that copies a value into JSON's terms, takes the secrets out, and freezes the copy. */
export class Snapshot {
  /** One for each value, plus the length of all text: never more than the encoded size. */
  weight = 0;
  #sanitizer: Sanitizer;
  readonly #limits: Limits;
  readonly #takeBytes: ((bytes: Buffer) => Json) | undefined;
  #renamed = 1;
  #isInError = false;

  /** Without `takeBytes`, bytes become base64. */
  constructor(sanitizer: Sanitizer, limits: Limits, takeBytes?: (bytes: Buffer) => Json) {
    this.#takeBytes = takeBytes;
    this.#sanitizer = sanitizer;
    this.#limits = limits;
  }

  /** Gives `undefined` for what JSON leaves out. With a `place`, a shape that keeps coming is copied faster. */
  take(value: unknown, place?: Place, key: string | number = "", outer?: Level): Json | undefined {
    this.weight++;
    return typeof value === "object" && value !== null
      ? this.#object(value, place, key, outer)
      : this.#primitive(value);
  }

  /** Like `take`, for what was thrown or stands inside an error. */
  takeThrown(value: unknown): Json | undefined {
    this.#isInError = true;
    return this.take(value);
  }

  #primitive(value: unknown): Json | undefined {
    if (typeof value === "string") return this.#text(value);
    if (typeof value === "number") return this.#number(value);
    if (typeof value === "boolean" || value === null) return value;
    return typeof value === "bigint" ? this.#text(value.toString()) : undefined;
  }

  #text(text: string): string {
    return this.#weigh(this.#isInError ? this.#sanitizer.errorText(text) : this.#sanitizer.text(text));
  }

  #weigh(clean: string): string {
    this.weight += clean.length;
    if (this.weight > this.#limits.maxEventBytes) throw tooLarge(this.#limits);
    return clean;
  }

  #number(number: number): Json {
    if (!Number.isFinite(number)) return null;
    if (this.#sanitizer.readsNumbers) {
      const digits = String(number);
      if (this.#sanitizer.text(digits) !== digits) return this.#text(digits);
    }
    // JSON has no -0.
    return number === 0 ? 0 : number;
  }

  #object(value: object, place: Place | undefined, key: string | number, outer?: Level): Json | undefined {
    for (let level = outer; level !== undefined; level = level.outer) {
      if (level.value === value) return this.#text("[Circular]");
    }
    const level: Level = { value, depth: outer === undefined ? 1 : outer.depth + 1, outer };
    // Only the long way knows whether it is too deep, since a Date is no level of its own.
    if (level.depth > this.#limits.maxDepth) return this.#instance(key, level);
    if (Array.isArray(value)) {
      return "toJSON" in value ? this.#instance(key, level) : this.#finish(this.#list(value, level, place));
    }
    // A copier begins by listing the keys, of which a Buffer may have a million.
    if (place !== undefined && !ArrayBuffer.isView(value)) {
      const copy = place.copierFor(this.#sanitizer)?.(value, level, this, this.#sanitizer);
      if (copy !== undefined) return this.#finish(copy);
    }
    // Not getPrototypeOf, which V8 does not inline. A plain object that this misses only goes the long way.
    if (this.#isInError || hasToJson(value) || value.constructor !== Object)
      return this.#instance(key, level);
    place?.miss(value, this.#sanitizer);
    return this.#finish(this.#record(value, level));
  }

  #instance(key: string | number, level: Level): Json | undefined {
    const { value } = level;
    // The toJSON of a Buffer gives numbers, and that of an HTTP client's error gives the whole request.
    const isReplaced = hasToJson(value) && !isError(value) && !ArrayBuffer.isView(value);
    // A class that says how it wants to be shown is believed, but for a client or a stream inside an error.
    const isBelieved = isReplaced && !(this.#isInError && value instanceof EventEmitter);
    const shown = isBelieved ? value.toJSON(String(key)) : value;
    const mayBeOutlined = typeof shown === "object" && shown !== null && !isError(shown);
    const form = (mayBeOutlined && outlineOf(shown, this.#isInError)) || shown;
    if (typeof form !== "object" || form === null) return this.#primitive(form);
    if (types.isBoxedPrimitive(form)) return this.#primitive(form.valueOf());
    const bytes = bytesOf(form);
    if (bytes && bytes.length > this.#limits.maxEventBytes) throw tooLarge(this.#limits);
    if (bytes)
      return this.#takeBytes?.(bytes) ?? this.#text(encodeBytes(bytes, this.#sanitizer, this.#isInError));

    if (level.depth > this.#limits.maxDepth) throw tooDeep(this.#limits);
    if (Array.isArray(form)) return this.#finish(this.#list(form, level));
    if (types.isSet(form)) return this.#finish(this.#list([...form], level));
    if (types.isMap(form)) return this.#finish(this.#record(Object.fromEntries(stringKeyed(form)), level));
    return this.#finish(isError(form) ? this.#error(form, level) : this.#record(form, level));
  }

  #error(error: Error, level: Level): Json {
    const [sanitizer, isInError] = [this.#sanitizer, this.#isInError];
    this.#sanitizer = sanitizer.with(carriedBy(error));
    this.#isInError = true;
    const copy = this.#record(errorFields(error), level);
    this.#sanitizer = sanitizer;
    this.#isInError = isInError;
    return copy;
  }

  #finish(copy: Json): Json {
    // Checked on the way, because a few shared references can unfold into gigabytes.
    if (this.weight > this.#limits.maxEventBytes) throw tooLarge(this.#limits);
    return Object.freeze(copy);
  }

  #list(items: readonly unknown[], level: Level, place?: Place): Json[] {
    if (items.length > this.#limits.maxEventBytes) throw tooLarge(this.#limits);
    const copy = new Array<Json>(items.length);
    for (let index = 0; index < copy.length; index++) {
      copy[index] = this.take(items[index], place, index, level) ?? null;
    }
    return copy;
  }

  #record(record: object, level: Level): Record<string, Json> {
    const sanitizer = this.#sanitizer;
    const copy: Record<string, Json> = {};
    // V8 reads properties fastest in this very form of loop.
    for (const key in record) {
      if (!hasOwnProperty.call(record, key)) continue;
      // Any property of an object reads as unknown.
      const field = (record as Fields)[key];
      const original = this.#isInError ? withoutRawParts(key, field) : field;
      if (original === undefined) continue;
      const shown = sanitizer.hidesKey(key) ? sanitizer.replacement : original;
      const value = this.take(shown, undefined, key, level);
      if (value === undefined) continue;
      const cleanKey = this.#weigh(sanitizer.label(key));
      if (cleanKey === key && key !== "__proto__") copy[key] = value;
      else this.#addUnusualKey(copy, cleanKey === key ? key : this.#freeKey(cleanKey, copy, record), value);
    }
    return copy;
  }

  #addUnusualKey(copy: object, key: string, value: Json): void {
    Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
  }

  /** Two secret keys both read "[REDACTED]", and neither value may be lost. */
  #freeKey(key: string, copy: object, original: object): string {
    let free = key;
    while (Object.hasOwn(copy, free) || Object.hasOwn(original, free)) free = `${key} (${++this.#renamed})`;
    return free;
  }
}

export function snapshot(
  value: unknown,
  sanitizer: Sanitizer,
  limits: Limits = defaultLimits,
): Json | undefined {
  return new Snapshot(sanitizer, limits).take(value);
}

export function snapshotOfThrown(thrown: unknown, sanitizer: Sanitizer): Json | undefined {
  return new Snapshot(sanitizer, defaultLimits).takeThrown(thrown);
}

function hasToJson(value: object): value is { toJSON(key: string): unknown } {
  // Any property of an object reads as unknown.
  return typeof (value as Fields).toJSON === "function";
}

function stringKeyed(map: ReadonlyMap<unknown, unknown>): [string, unknown][] {
  return Array.from(map, ([key, value]) => [String(key), value]);
}
