import type { HeaderRecord } from "../headers.js";
import type { Settings } from "../options.js";
import { hidesAny, hideValues } from "./bus-rules.js";
import { Echoes } from "./echoes.js";
import {
  ALL_SYNTAXES,
  decodeEscapes,
  findPairs,
  type Pair,
  type Syntax,
  URL_SYNTAXES,
  USERINFO,
} from "./pairs.js";
import type { Secrecy } from "./secret-names.js";

// What makes a header or a string worth searching.
const MAY_HOLD_PAIRS = /["?&#;@]/;
const MAY_HOLD_JSON = /"\s*:/;
const MAY_HOLD_URL_SECRETS = /[?&#;][^=\s?&#;]+=|:\/\/[^\s/]*@/;
const DEEPEST_CAUSE = 8;

/**
 * Takes the credentials out of one call. Core applies key rules to objects; this also applies them,
 * and the defaults, inside URLs and text. Its methods must run in the call's scope.
 */
export class Hider {
  readonly echoes: Echoes;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.echoes = new Echoes(settings.hey);
  }

  /** A URL, a header or a string in a body. */
  string(text: string): string {
    if (!MAY_HOLD_PAIRS.test(text)) return text;
    if (MAY_HOLD_JSON.test(text)) return this.text(text);
    return MAY_HOLD_URL_SECRETS.test(text) ? this.text(text, URL_SYNTAXES) : text;
  }

  /** Any text at all, whole or cut off. */
  text(text: string, syntaxes: readonly Syntax[] = ALL_SYNTAXES): string {
    if (this.#secretPairs(text, syntaxes).length === 0) return text;
    // Values go first: a pair may end in the middle of one, and the rest would no longer match its rule.
    const clean = this.values(text);
    let result = "";
    let position = 0;
    for (const pair of this.#secretPairs(clean, syntaxes)) {
      const end = pair.start < position ? pair.start : pair.end();
      if (end === pair.start) continue;
      const [, quote = "", value = ""] = /^(\\*["'])?(.*?)\1?$/s.exec(clean.slice(pair.start, end)) ?? [];
      this.#learnPair(pair, value);
      result += clean.slice(position, pair.start) + quote + this.#settings.replacement + quote;
      position = end;
    }
    return result + clean.slice(position);
  }

  /** Applies the value rules now, for text that is about to be cut. */
  values(text: string): string {
    return hideValues(this.#settings.hey, text, this.echoes.peek());
  }

  headers(headers: HeaderRecord): HeaderRecord {
    // Strings stay strings.
    return this.data({ ...headers }, true) as HeaderRecord;
  }

  /** Changes parsed data in place. The top level of headers and forms is of parameters. */
  data(value: unknown, areParameters = false): unknown {
    if (typeof value === "string") return this.string(value);
    if (!isFields(value)) return value;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) value[index] = this.data(value[index]);
      return value;
    }
    for (const name of Object.keys(value)) {
      const given = value[name];
      const secrecy = this.#secrecy(name, areParameters);
      if (secrecy !== "never") this.echoes.learn(name, given, secrecy === "always");
      const shown = secrecy === "never" ? this.data(given) : this.#settings.replacement;
      if (shown !== given) value[name] = shown;
      // A key can be a URL.
      rename(value, name, this.string(name));
    }
    return value;
  }

  /** A copy, since the caller gets the original. Clients quote the URL in their messages. */
  error(thrown: unknown, depth = 0): unknown {
    if (!(thrown instanceof Error)) return typeof thrown === "string" ? this.text(thrown) : thrown;
    return Object.assign(new Error(this.text(String(thrown.message))), {
      name: thrown.name,
      stack: thrown.stack && this.text(String(thrown.stack)),
      code: "code" in thrown ? thrown.code : undefined,
      cause: depth < DEEPEST_CAUSE ? this.error(thrown.cause, depth + 1) : undefined,
    });
  }

  #secretPairs(text: string, syntaxes: readonly Syntax[]): Pair[] {
    return findPairs(text, syntaxes).filter(
      ({ name, isParameter }) => name === USERINFO || this.#secrecy(name, isParameter) !== "never",
    );
  }

  #learnPair({ name, isParameter }: Pair, value: string): void {
    if (value.includes(this.#settings.replacement) && name !== USERINFO) return;
    const isCertain = this.#secrecy(name, isParameter) === "always";
    const decoded = decodeEscapes(value);
    if (name === USERINFO) this.echoes.learnLogin(decoded.replace(this.#settings.replacement, ""));
    // In prose, what follows "token:" is as likely to be "expired".
    else this.echoes.learn(name, decoded, isCertain && isParameter);
    if (isParameter && value.includes("+")) {
      this.echoes.learn(name, decodeEscapes(value.replaceAll("+", " ")), isCertain);
    }
  }

  #secrecy(name: string, isParameter: boolean): Secrecy {
    const { secrecy, parts } = this.#settings.judge(name);
    if (secrecy === "always" || hidesAny(this.#settings.hey, parts)) return "always";
    return secrecy === "parameter" && !isParameter ? "never" : secrecy;
  }
}

function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Two keys can differ only in their secrets, and neither value may be lost. */
function rename(fields: Record<string, unknown>, name: string, shown: string): void {
  if (shown === name) return;
  let free = shown;
  for (let count = 2; Object.hasOwn(fields, free); count++) free = `${shown} (${count})`;
  fields[free] = fields[name];
  delete fields[name];
}
