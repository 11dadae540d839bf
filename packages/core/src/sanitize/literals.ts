import type { Span } from "./spellings.js";

/** Past this many of one length, looking each stretch of a text up beats searching for each. */
const MANY = 64;
/** Sorting them costs about as much as this many searches. */
const SEARCHES_BEFORE_SORTING = 20;

/** Finds any number of fixed texts: a handler may have learned thousands. */
export class Literals {
  readonly all: readonly string[];
  #searched: readonly string[];
  #lookedUp: [length: number, literals: Set<string>][] | undefined;
  #searches = 0;

  constructor(all: readonly string[]) {
    this.all = all;
    this.#searched = all;
  }

  find(text: string): Span[] | undefined {
    if (this.all.length > MANY && ++this.#searches === SEARCHES_BEFORE_SORTING) this.#sort();
    let spans: Span[] | undefined;
    for (const literal of this.#searched) {
      for (let at = text.indexOf(literal); at !== -1; at = text.indexOf(literal, at + 1)) {
        spans ??= [];
        spans.push([at, at + literal.length]);
      }
    }
    if (this.#lookedUp === undefined) return spans;
    for (const [length, literals] of this.#lookedUp) {
      for (let at = 0; at + length <= text.length; at++) {
        if (!literals.has(text.slice(at, at + length))) continue;
        spans ??= [];
        spans.push([at, at + length]);
      }
    }
    return spans;
  }

  #sort(): void {
    const byLength = new Map<number, Set<string>>();
    for (const literal of this.all)
      byLength.set(literal.length, (byLength.get(literal.length) ?? new Set<string>()).add(literal));
    this.#lookedUp = [...byLength].filter(([, literals]) => literals.size > MANY);
    this.#searched = [...byLength.values()].flatMap((literals) =>
      literals.size > MANY ? [] : [...literals],
    );
  }
}
