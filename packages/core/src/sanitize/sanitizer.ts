import { searchErrorText } from "./error-text.js";
import { KeyRules } from "./key-rules.js";
import { Literals } from "./literals.js";
import type { Rules } from "./rules.js";
import { replace, type Secrets, search } from "./search.js";
import type { Span } from "./spellings.js";
import { isToken } from "./words.js";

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
  readonly #secrets: Secrets;
  /** The instance's own values. A programmer chose these, and an end user may have chosen any other. */
  readonly #lasting: readonly string[];
  readonly #keyRules: KeyRules | undefined;

  constructor(rules: readonly Rules[] = [], outer?: Sanitizer) {
    const literals = outer ? [...outer.#secrets.literals.all] : [];
    let patterns = outer ? outer.#secrets.patterns : [];
    let keyRules = outer ? outer.#keyRules : undefined;
    let { replacement = REDACTED, readsNumbers = false, shortest = LONGER_THAN_ANY_TEXT } = outer ?? {};
    let hidesAll = outer?.hidesAll ?? false;
    for (const added of rules) {
      for (const literal of added.literals) {
        literals.push(literal);
        shortest = Math.min(shortest, literal.length);
        readsNumbers ||= NUMERIC.test(literal);
      }
      if (added.patterns.length > 0) patterns = [...patterns, ...added.patterns];
      if (added.keys.length + added.keyPatterns.length > 0) keyRules = new KeyRules(added, keyRules);
      replacement = added.replacement ?? replacement;
      hidesAll ||= added.hidesAll === true;
    }
    this.hidesAll = hidesAll;
    this.replacement = replacement;
    this.readsNumbers = readsNumbers || patterns.length > 0 || hidesAll;
    this.shortest = patterns.length > 0 || hidesAll ? 1 : shortest;
    this.shortestKey = keyRules ? 0 : this.shortest;
    this.#secrets = { literals: new Literals(literals), patterns };
    this.#lasting = outer ? outer.#lasting : literals;
    this.#keyRules = keyRules;
  }

  get isEmpty(): boolean {
    return this.shortest === LONGER_THAN_ANY_TEXT && !this.#keyRules;
  }

  /** These rules and some more. */
  with(rules: readonly Rules[] | undefined): Sanitizer {
    return rules?.length ? new Sanitizer(rules, this) : this;
  }

  get hasKeyRules(): boolean {
    return this.#keyRules !== undefined;
  }

  /** Whether none of these keys is hidden or holds a secret. */
  leavesKeys(keys: readonly string[]): boolean {
    for (const key of keys) if (this.hidesKey(key) || this.label(key) !== key) return false;
    return true;
  }

  hidesKey(key: string): boolean {
    return this.#keyRules?.hides(key) ?? false;
  }

  text(text: string): string {
    if (text.length < this.shortest) return text;
    if (this.hidesAll) return this.replacement;
    const spans = search(text, this.#secrets);
    return spans ? replace(text, spans, this.replacement) : text;
  }

  /** Text inside an error, which may quote a URL, a command or the start of a value. */
  errorText(text: string): string {
    if (this.isEmpty || this.hidesAll) return this.text(text);
    const values = text.length < this.shortest ? undefined : search(text, this.#secrets);
    const quoted = searchErrorText(text, this, this.#secrets.literals.all);
    return replace(text, quoted.concat(values ?? []), this.replacement);
  }

  /** A key, a tag or a source. Programs go by these, so a scope's value changes one only if it is a token. */
  label(label: string): string {
    const spans = label.length < this.shortest ? undefined : this.#searchLabel(label, ".");
    return spans ? replace(label, spans, this.replacement) : label;
  }

  /** Like `label`, but a replacement such as `***` would spoil a name, and gives way to the default. */
  name(name: string, delimiter = "."): string {
    const spans = name.length < this.shortest ? undefined : this.#searchLabel(name, delimiter);
    if (!spans) return name;
    return replace(name, spans, UNFIT_FOR_NAMES.test(this.replacement) ? REDACTED : this.replacement);
  }

  /** Whether a token is hidden in this name or tag. */
  hidesTokenIn(label: string, delimiter = "."): boolean {
    const spans = label.length < this.shortest ? undefined : this.#searchLabel(label, delimiter);
    return spans?.some((span) => isToken(label.slice(...span))) === true;
  }

  #searchLabel(label: string, delimiter: string): Span[] | undefined {
    if (this.hidesAll && isToken(label.replaceAll(delimiter, "."))) return [[0, label.length]];
    return search(
      label,
      this.#secrets,
      (literal) => this.#lasting.includes(literal) || isToken(literal.replaceAll(delimiter, ".")),
    );
  }
}

export const NO_SECRETS: Sanitizer = new Sanitizer();
