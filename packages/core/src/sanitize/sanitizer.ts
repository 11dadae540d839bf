import { KeyRules } from "./key-rules.js";
import type { Rules } from "./rules.js";
import { MAY_HOLD_ESCAPES, readingsOf, type Span } from "./spellings.js";

/** How many layers of encoding are seen through: a URL in a JSON text, or a URL in a URL, is two. */
const MAX_ENCODINGS = 2;
const REDACTED = "[REDACTED]";
const UNFIT_FOR_NAMES = /[*.:\p{Cc}\p{Cs}]/u;
const NUMERIC = /^[\d.e+-]+$/;
/** And still a small integer to V8. */
const LONGER_THAN_ANY_TEXT = 2 ** 30 - 1;

let made = 0;

/** Decides what is secret under a list of rules. Cheap to make, since every request may bring its own. */
export class Sanitizer {
  /** Stands for it where a reference would keep its secrets in memory. */
  readonly serial: number = ++made;
  readonly replacement: string;
  /** Whether any rule could match the digits of a number, which are otherwise not worth printing. */
  readonly readsNumbers: boolean;
  /** Text shorter than this cannot hold a secret. Most keys are. */
  readonly shortest: number;
  /** A key shorter than this is neither hidden nor changed. */
  readonly shortestKey: number;
  /** Whether some rules are no longer known, so that no text and no number can be shown. */
  readonly hidesAll: boolean;
  readonly #literals: readonly string[];
  readonly #patterns: readonly RegExp[];
  readonly #keyRules: KeyRules | undefined;

  constructor(rules: readonly Rules[] = [], outer?: Sanitizer) {
    const literals = outer ? [...outer.#literals] : [];
    let patterns = outer ? outer.#patterns : [];
    let keyRules = outer ? outer.#keyRules : undefined;
    let { replacement = REDACTED, readsNumbers = false, shortest = LONGER_THAN_ANY_TEXT } = outer ?? {};
    for (const added of rules) {
      for (const literal of added.literals) {
        literals.push(literal);
        shortest = Math.min(shortest, literal.length);
        readsNumbers ||= NUMERIC.test(literal);
      }
      if (added.patterns.length > 0) patterns = [...patterns, ...added.patterns];
      if (added.keys.length + added.keyPatterns.length > 0) keyRules = new KeyRules(added, keyRules);
      replacement = added.replacement ?? replacement;
    }
    this.hidesAll = outer?.hidesAll === true || rules.some(({ hidesAll }) => hidesAll);
    this.replacement = replacement;
    this.readsNumbers = readsNumbers || patterns.length > 0 || this.hidesAll;
    this.shortest = patterns.length > 0 || this.hidesAll ? 1 : shortest;
    this.shortestKey = keyRules ? 0 : this.shortest;
    this.#literals = literals;
    this.#patterns = patterns;
    this.#keyRules = keyRules;
  }

  get isEmpty(): boolean {
    return this.shortest === LONGER_THAN_ANY_TEXT && !this.#keyRules;
  }

  /** These rules and some more. */
  with(rules: readonly Rules[] | undefined): Sanitizer {
    return rules?.length ? new Sanitizer(rules, this) : this;
  }

  /** Whether none of these keys is hidden or holds a secret. */
  leavesKeys(keys: readonly string[]): boolean {
    for (const key of keys) if (this.hidesKey(key) || this.text(key) !== key) return false;
    return true;
  }

  hidesKey(key: string): boolean {
    return this.#keyRules?.hides(key) ?? false;
  }

  text(text: string): string {
    if (text.length < this.shortest) return text;
    if (this.hidesAll) return this.replacement;
    const spans = this.#find(text, MAX_ENCODINGS);
    return spans ? this.#replace(text, spans, this.replacement) : text;
  }

  /** Like `text`, but a replacement such as `***` would spoil a name, and gives way to the default. */
  name(name: string): string {
    const spans = name.length < this.shortest ? undefined : this.#find(name, MAX_ENCODINGS);
    if (!spans) return name;
    return this.#replace(name, spans, UNFIT_FOR_NAMES.test(this.replacement) ? REDACTED : this.replacement);
  }

  #find(text: string, encodings: number): Span[] | undefined {
    let spans: Span[] | undefined;
    for (const literal of this.#literals) {
      for (let at = text.indexOf(literal); at !== -1; at = text.indexOf(literal, at + 1)) {
        spans ??= [];
        spans.push([at, at + literal.length]);
      }
    }
    for (const pattern of this.#patterns) {
      if (text.search(pattern) === -1) continue;
      for (const { index, 0: found } of text.matchAll(pattern)) {
        if (found === "") continue;
        spans ??= [];
        spans.push([index, index + found.length]);
      }
    }
    if (encodings === 0 || !MAY_HOLD_ESCAPES.test(text)) return spans;
    for (const reading of readingsOf(text)) {
      const found = this.#find(reading.text, encodings - 1)?.map(reading.locate);
      if (found) spans = spans?.concat(found) ?? found;
    }
    return spans;
  }

  /** Overlapping secrets go as one: replacing them in turn would leave a piece of the second. */
  #replace(text: string, spans: Span[], replacement: string): string {
    let result = "";
    let position = 0;
    for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
      if (start >= position) result += text.slice(position, start) + replacement;
      position = Math.max(position, end);
    }
    return result + text.slice(position);
  }
}

export const NO_SECRETS: Sanitizer = new Sanitizer();
