import { checkOptions, checkText, invalidOption } from "../options/check.js";
import { spellingsOf } from "./spellings.js";

/** A secret, or a RegExp that finds secrets. Empty ones are ignored, so an unset variable can stand here. */
type SecretValue = string | number | bigint | RegExp | null | undefined;

/** The long form of `sanitize`. */
export interface SanitizeRules {
  /** Hidden in strings, numbers, bytes and errors. A scope's value changes names, tags and keys only if it is a token. */
  values?: readonly SecretValue[] | undefined;
  /** Everything under such a key is hidden. Strings are compared without case, `-` and `_`. */
  keys?: readonly (string | RegExp | null | undefined)[] | undefined;
  /** What stands in place of a secret. Default: `[REDACTED]`. */
  replacement?: string | undefined;
}

/** What to hide: a value, a list of values, or values and keys. */
export type Sanitize = SecretValue | readonly SecretValue[] | SanitizeRules;

/** Rules as a scope holds them. Plain data, because copies of this package share scopes. */
export interface Rules {
  readonly literals: string[];
  readonly patterns: RegExp[];
  readonly keys: string[];
  readonly keyPatterns: RegExp[];
  readonly replacement: string | undefined;
  /** Set where the real rules were too many to keep. */
  readonly hidesAll?: true;
}

export function readRules(sanitize: Sanitize): Rules {
  const { values, keys, replacement } = toLongForm(sanitize);
  if (replacement !== undefined) checkText("sanitize.replacement", replacement);
  const rules: Rules = { literals: [], patterns: [], keys: [], keyPatterns: [], replacement };

  for (const value of itemsOf("sanitize.values", values)) {
    if (isEmpty(value)) continue;
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint")
      for (const spelling of spellingsOf(String(value))) rules.literals.push(spelling);
    else if (value instanceof RegExp) rules.patterns.push(withFlags(value, "g"));
    else throw invalidOption("Each value to sanitize", "a string, a number or a RegExp", value);
  }
  for (const key of itemsOf("sanitize.keys", keys)) {
    if (isEmpty(key)) continue;
    if (typeof key === "string") rules.keys.push(normalizeKey(key));
    else if (key instanceof RegExp) rules.keyPatterns.push(withFlags(key, ""));
    else throw invalidOption("Each key to sanitize", "a string or a RegExp", key);
  }
  return rules;
}

export function normalizeKey(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, "");
}

/** A private copy of a RegExp, free of the `lastIndex` state that `g` and `y` bring. */
export function withFlags(pattern: RegExp, flags: string): RegExp {
  return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, "") + flags);
}

/** The source of a RegExp that matches just this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function toLongForm(sanitize: Sanitize): SanitizeRules {
  if (Array.isArray(sanitize)) return { values: sanitize };
  if (typeof sanitize !== "object" || sanitize === null || sanitize instanceof RegExp)
    return { values: [sanitize] };
  // A Set or a Promise has no keys, so it would pass as rules that hide nothing.
  if (Symbol.toStringTag in sanitize)
    throw invalidOption("sanitize", "a value, an array or { values, keys }", sanitize);
  checkOptions("sanitize", sanitize, ["values", "keys", "replacement"]);
  // Array.isArray does not narrow a readonly array away.
  return sanitize as SanitizeRules;
}

function itemsOf(name: string, list: readonly unknown[] = []): readonly unknown[] {
  if (!Array.isArray(list)) throw invalidOption(name, "an array", list);
  return list;
}

function isEmpty(item: unknown): boolean {
  return item === undefined || item === null || item === "";
}
