import type { Pattern } from "../types/patterns.js";
import { BoundedMap } from "./bounded-map.js";
import { checkDelimiter, segmentsOf } from "./grammar.js";
import { type Alternative, parsePattern } from "./pattern.js";

interface Entry<Value> {
  readonly order: number;
  readonly value: Value;
}

interface Branch<Value> {
  /** Reached by `**`, so it can swallow further segments. */
  readonly repeats: boolean;
  readonly children: Map<string, Branch<Value>>;
  readonly entries: Set<Entry<Value>>;
}

const LONGEST_CACHED_NAME = 1024;

/** Finds what matches a name. String patterns share a tree, so their number hardly matters. */
export class Matcher<Value> {
  readonly #delimiter: string;
  readonly #root = branch<Value>("");
  readonly #expressions = new Map<Entry<Value>, RegExp[]>();
  readonly #cache = new BoundedMap<string, readonly Value[]>();
  /** Events come in runs of one name. */
  #last: { readonly name: string; readonly values: readonly Value[] } | undefined;
  #added = 0;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** Returns the way to take the value out again. */
  add(alternatives: readonly Alternative[], value: Value): () => void {
    const entry = { order: this.#added++, value };
    const paths = alternatives.filter((alternative): alternative is string[] => Array.isArray(alternative));
    const expressions = alternatives.filter((alternative) => alternative instanceof RegExp);
    if (expressions.length > 0) this.#expressions.set(entry, expressions);
    for (const path of paths) path.reduce(childOf, this.#root).entries.add(entry);
    this.#forget();

    return () => {
      this.#expressions.delete(entry);
      for (const path of paths) prune(this.#root, path, entry);
      this.#forget();
    };
  }

  /** Each matching value once, in the order of adding. Later changes leave the list as it is. */
  match(name: string): readonly Value[] {
    const last = this.#last;
    return last !== undefined && last.name === name ? last.values : this.#lookUp(name);
  }

  #lookUp(name: string): readonly Value[] {
    if (name.length > LONGEST_CACHED_NAME) return this.#search(name);
    const values = this.#cache.get(name) ?? this.#cache.remember(name, this.#search(name));
    this.#last = { name, values };
    return values;
  }

  #forget(): void {
    this.#cache.clear();
    this.#last = undefined;
  }

  #search(name: string): Value[] {
    let reached = new Set<Branch<Value>>();
    reach(reached, this.#root);
    for (const segment of segmentsOf(name, this.#delimiter)) {
      const next = new Set<Branch<Value>>();
      for (const from of reached) {
        if (from.repeats) reach(next, from);
        reach(next, from.children.get(segment));
        reach(next, from.children.get("*"));
      }
      reached = next;
    }
    const found = new Set<Entry<Value>>();
    for (const { entries } of reached) for (const entry of entries) found.add(entry);
    for (const [entry, expressions] of this.#expressions) {
      if (expressions.some((expression) => expression.test(name))) found.add(entry);
    }
    return [...found].sort((a, b) => a.order - b.order).map(({ value }) => value);
  }
}

/** A test of full names against a pattern, by the rules of `subscribe`. It throws if the pattern is invalid. */
export function matchesPattern(pattern: Pattern, delimiter = ":"): (name: string) => boolean {
  checkDelimiter(delimiter);
  const matcher = new Matcher<true>(delimiter);
  matcher.add(parsePattern(pattern, delimiter), true);
  return (name) => matcher.match(name).length > 0;
}

function branch<Value>(segment: string): Branch<Value> {
  return { repeats: segment === "**", children: new Map(), entries: new Set() };
}

function childOf<Value>(parent: Branch<Value>, segment: string): Branch<Value> {
  const child = parent.children.get(segment) ?? branch(segment);
  parent.children.set(segment, child);
  return child;
}

/** `**` also matches nothing, so reaching a branch reaches the `**` below it. */
function reach<Value>(reached: Set<Branch<Value>>, first: Branch<Value> | undefined): void {
  for (let next = first; next && !reached.has(next); next = next.children.get("**")) reached.add(next);
}

function prune<Value>(parent: Branch<Value>, [segment, ...rest]: string[], entry: Entry<Value>): void {
  if (segment === undefined) {
    parent.entries.delete(entry);
    return;
  }
  const child = parent.children.get(segment);
  if (!child) return;
  prune(child, rest, entry);
  if (child.entries.size + child.children.size === 0) parent.children.delete(segment);
}
