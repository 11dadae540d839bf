import type { HttpRequestData } from "../events.js";
import type { HeaderRecord } from "../headers.js";
import type { Settings } from "../options.js";
import { copyOfError, hideValues } from "./bus-rules.js";
import { Echoes } from "./echoes.js";
import { Finder, isPlainName, type Reading } from "./finder.js";
import { Judge } from "./judge.js";
import { passagesAboutPasswords } from "./passages.js";
import { ENDING, type Place } from "./secret-names.js";
import { isSecretStore } from "./shapes.js";
import { replaceSpans } from "./spans.js";
import { looksRandom } from "./token-forms.js";

type Fields = Record<string, unknown>;

const AS_TEXT: Reading = { isValue: false, isRevealed: false };
const AS_VALUE: Reading = { isValue: true, isRevealed: false };
const AS_REVEALED: Reading = { isValue: true, isRevealed: true };

/**
 * Takes the credentials out of one call, in two passes: first where they are found, and then wherever
 * else they stand. It works on the call's own data, so no scope learns what it guesses. Its methods
 * must run in the call's scope.
 */
export class Hider {
  readonly echoes: Echoes;
  /** Whether part of the request went unread, so that an answer may echo credentials that are not known. */
  hasMissedSome = false;
  readonly #settings: Settings;
  readonly #judge: Judge;
  readonly #finder: Finder;
  /** How often each changed key has been used. */
  #renamed: Map<string, number> | undefined;

  constructor(settings: Settings, url: string, headers: HeaderRecord) {
    this.#settings = settings;
    this.echoes = new Echoes(settings.replacement);
    this.#judge = new Judge(settings, isSecretStore(url, headers));
    this.#finder = new Finder(this.#judge, this.echoes);
  }

  /** A URL, a header or a string in a body. */
  string(text: string): string {
    return this.text(text, AS_VALUE);
  }

  /** Any text at all, whole or cut off. */
  text(text: string, reading: Reading = AS_TEXT): string {
    const { hey, replacement } = this.#settings;
    const spans = this.#finder.find(text, reading);
    if (spans.length === 0) return text;
    // The user's values go first: a span may end in the middle of one, and the rest would no longer match its rule.
    const clean = hideValues(hey, text) ?? replacement;
    return replaceSpans(clean, clean === text ? spans : this.#finder.find(clean, reading), replacement);
  }

  /**
   * Notes the passwords in a body that is too long to search in full. They can be ordinary words,
   * which an answer may echo unnoticed, while a token would be told by its looks.
   */
  skim(body: string | Buffer): void {
    const passages = passagesAboutPasswords(body);
    if (!passages) this.echoes.isOverfull = true;
    for (const passage of passages ?? []) this.#finder.find(passage, AS_TEXT);
  }

  /** Applies the value rules and the echoes now, for text that is about to be cut. */
  values(text: string): string {
    const { hey, replacement } = this.#settings;
    return hideValues(hey, text, this.echoes.rulesFor(text, "string")) ?? replacement;
  }

  headers(headers: HeaderRecord): HeaderRecord {
    // Strings stay strings.
    return this.data({ ...headers }, "header") as HeaderRecord;
  }

  /** Changes parsed data in place. `place` is that of the names at its top level. */
  data(value: unknown, place: Place = "field"): unknown {
    return this.#walk(value, place, "", false, AS_VALUE);
  }

  /** A copy, since the caller gets the original. Clients quote the URL in their messages. */
  error(thrown: unknown): unknown {
    if (thrown === undefined) return undefined;
    return this.#walk(copyOfError(this.#settings.hey, thrown), "field", "", false, AS_TEXT);
  }

  /** The second pass over an event's data, which it changes in place. */
  hideEchoes(data: Pick<HttpRequestData, "url"> & Partial<HttpRequestData>): void {
    if (this.echoes.isEmpty && !this.hasMissedSome) return;
    if (this.echoes.isOverfull)
      data.url = /^\w+:\/\/[^/?#]*/.exec(data.url)?.[0] ?? this.#settings.replacement;
    else data.url = this.#withoutEchoes(data.url, "string");
    this.#echoesIn(data.headers, false);
    if (data.body === undefined) return;
    if (this.echoes.isOverfull) Object.assign(data, { body: undefined, truncated: true });
    else data.body = this.#echoesIn(data.body, this.hasMissedSome);
  }

  /** The same for what `error` gave. */
  hideEchoesInError(error: unknown): unknown {
    return this.#echoesIn(error, false);
  }

  #walk(value: unknown, place: Place, parent: string, isItem: boolean, reading: Reading): unknown {
    if (typeof value === "string") return this.text(value, reading);
    if (!isFields(value)) return value;
    const isList = Array.isArray(value);
    if (typeof value.query === "string") this.#judge.readVariables(value.query);
    const holder = { fields: value, parent, isItem };
    // All are judged before any is changed, since one field can tell what another is.
    const names = Object.keys(value);
    const judged = names.map((name) => this.#judge.field(holder, name, value[name], place));
    let index = 0;
    for (const name of names) {
      const secrecy = judged[index++];
      const given = value[name];
      let shown: unknown = this.#settings.replacement;
      if (secrecy !== "none") this.echoes.learn(name, given, secrecy === "certain");
      else if (isList) shown = this.#walk(given, "field", parent, true, reading);
      else
        shown = this.#walk(
          given,
          "field",
          name.slice(-ENDING),
          false,
          this.#judge.isRevealed(name) ? AS_REVEALED : reading,
        );
      if (shown !== given) value[name] = shown;
      // A key can be a URL or a token.
      if (!isList && !isPlainName(name)) this.#rename(value, name, this.string(name));
    }
    return value;
  }

  #echoesIn(value: unknown, isAnyTokenSuspect: boolean): unknown {
    const { replacement } = this.#settings;
    if (typeof value === "string") {
      const clean = this.#withoutEchoes(value, "string");
      return isAnyTokenSuspect
        ? clean.replace(/[\w+.~-]{16,}=*/g, (word) => (looksRandom(word) ? replacement : word))
        : clean;
    }
    if (typeof value === "number") {
      const clean = this.#withoutEchoes(String(value), "number");
      return clean === String(value) ? value : clean;
    }
    if (!isFields(value)) return value;
    for (const name of Object.keys(value)) {
      const given = value[name];
      const shown = this.#echoesIn(given, isAnyTokenSuspect);
      if (shown !== given) value[name] = shown;
      if (!Array.isArray(value)) this.#rename(value, name, this.#withoutEchoes(name, "name"));
    }
    return value;
  }

  #withoutEchoes(text: string, kind: "string" | "number" | "name"): string {
    const { hey, replacement } = this.#settings;
    if (this.echoes.isOverfull && kind !== "name") return replacement;
    const rules = this.echoes.rulesFor(text, kind);
    return rules.length === 0 ? text : (hideValues(hey, text, rules) ?? replacement);
  }

  /** Two keys can differ only in their secrets, and neither value may be lost. */
  #rename(fields: Fields, name: string, shown: string): void {
    if (shown === name) return;
    this.#renamed ??= new Map();
    let count = Object.hasOwn(fields, shown) ? (this.#renamed.get(shown) ?? 1) : 1;
    let free = shown;
    while (Object.hasOwn(fields, free)) free = `${shown} (${++count})`;
    this.#renamed.set(shown, count);
    fields[free] = fields[name];
    delete fields[name];
  }
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}
