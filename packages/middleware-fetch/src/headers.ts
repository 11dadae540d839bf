/** Headers by lower-case name. */
export type HeaderRecord = Record<string, string>;

/** New values by lower-case name. `undefined` removes a header. */
export type HeaderChanges = Readonly<Record<string, string | undefined>>;

export type HeaderPair = [name: string, value: unknown];

/**
 * Lists headers given in any form that fetch or undici takes. `new Headers` would be slower, and
 * would refuse a malformed credential before it could be hidden from the error that quotes it.
 */
export function pairsOf(headers: unknown): HeaderPair[] {
  if (typeof headers !== "object" || headers === null) return [];
  if (!isIterable(headers)) return Object.entries(headers);
  const items = [...headers];
  if (typeof items[0] !== "string") return items.filter(isPair);
  return items.flatMap((name, index): HeaderPair[] => (index % 2 ? [] : [[String(name), items[index + 1]]]));
}

export function recordOf(pairs: Iterable<HeaderPair>): HeaderRecord {
  const record: HeaderRecord = {};
  for (const [given, value] of pairs) {
    if (value === undefined) continue;
    const name = String(given).toLowerCase();
    const text = Array.isArray(value) ? value.join(", ") : String(value);
    record[name] = Object.hasOwn(record, name) ? `${record[name]}, ${text}` : text;
  }
  return record;
}

export function withChanges(pairs: HeaderPair[], changes: HeaderChanges): HeaderPair[] {
  const kept = pairs.filter(([name]) => !Object.hasOwn(changes, String(name).toLowerCase()));
  return [...kept, ...Object.entries(changes).filter(([, value]) => value !== undefined)];
}

/** Whether listing the headers uses them up, so that the list has to be sent in their place. */
export function isOneShot(headers: unknown): boolean {
  return isIterable(headers) && "next" in headers && typeof headers.next === "function";
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function isPair(item: unknown): item is HeaderPair {
  return Array.isArray(item);
}
