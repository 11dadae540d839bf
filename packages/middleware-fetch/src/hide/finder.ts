import { remembered } from "../remembered.js";
import type { Echoes } from "./echoes.js";
import { decodeEscapes, unescapeParts } from "./escapes.js";
import type { Judge } from "./judge.js";
import { readFragments } from "./loose-json.js";
import { SYNTAXES, type Syntax, USERINFO } from "./pairs.js";
import type { Span } from "./spans.js";
import { findTokens, looksRandom } from "./token-forms.js";

/** How a text is read. */
export interface Reading {
  /** Whether it is the value of a field, and so more likely a sentence than a list of settings. */
  readonly isValue: boolean;
  /** Whether the user has asked to see the tokens in it. */
  readonly isRevealed: boolean;
}

/** What is still escaped after this many layers is hidden unread. */
const MOST_LAYERS = 8;
const MAY_HOLD_PAIRS = /[=<{[%\\@&]|[A-Za-z"']\s*:(?!\/\/)/;
const WORD = /["']?([\w+/.~-]+=*)/y;
const VARIABLE = /\$(\w+)/y;
/** After a colon, and before the next field or the end of its object. */
const FLAG = /(?<=:\s*)(?:true|false|null)\s*(?:[})]|,\s*(?:"|\w+:))/y;
const TWO_WORDS = /[A-Za-z]+ [A-Za-z]+\b/y;
const ONE_WORD = /[A-Za-z]+(?![^\s.,;)])/y;
/** Enough for a quote and `Bearer `. */
const REVEALED_LEAD = 8;

/** Whether a field's name holds no credential under any rules. The same names come with every call. */
export const isPlainName: (name: string) => boolean = remembered(
  (name) => !MAY_HOLD_PAIRS.test(name) && findTokens(name).length === 0,
);

/** Finds the credentials in text that has not been parsed, and notes each of them for its echoes. */
export class Finder {
  readonly #judge: Judge;
  readonly #echoes: Echoes;

  constructor(judge: Judge, echoes: Echoes) {
    this.#judge = judge;
    this.#echoes = echoes;
  }

  /** The spans come in no order, and may overlap. */
  find(text: string, reading: Reading, layer = 0): Span[] {
    const spans: Span[] = [];
    let revealed: Set<number> | undefined;
    if (MAY_HOLD_PAIRS.test(text)) {
      revealed = new Set();
      // A GraphQL query may come escaped, and after the variables that it speaks of.
      const parts = unescapeParts(text);
      this.#judge.readVariables(text);
      for (const part of parts) this.#judge.readVariables(part.text);
      for (const syntax of SYNTAXES) {
        if (text.includes(syntax.needs)) this.#findPairs(text, syntax, reading, spans, revealed);
      }
      if (/[{[]/.test(text)) this.#findFields(text, spans);
      for (const part of parts) {
        const inner = layer < MOST_LAYERS ? this.find(part.text, reading, layer + 1) : [whole(part.text)];
        for (const span of inner) spans.push(part.locate(span));
      }
    }
    for (const span of reading.isRevealed ? [] : findTokens(text)) {
      if (revealed?.has(span.start)) continue;
      this.#echoes.learn("", decodeEscapes(text.slice(span.start, span.end)), false);
      spans.push(span);
    }
    return spans;
  }

  #findPairs(text: string, syntax: Syntax, reading: Reading, spans: Span[], revealed: Set<number>): void {
    const { opening, place = "field" } = syntax;
    opening.lastIndex = 0;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
      const written = match[1] ?? "";
      const name = decodeEscapes(written);
      const start = opening.lastIndex;
      const secrecy = name === USERINFO ? "certain" : this.#judge.of(name, place);
      if (secrecy === "none") {
        if (this.#judge.isRevealed(name))
          for (let lead = 0; lead <= REVEALED_LEAD; lead++) revealed.add(start + lead);
        continue;
      }
      if (matchAt(FLAG, text, start)) continue;
      if (syntax.isAlsoProse && this.#isWording(text, match.index, start, name, reading)) continue;
      const span = secrecy === "possible" ? randomWord(text, start) : syntax.value(text, start, written);
      if (!span || (span.start === span.end && !span.closing)) continue;
      // In prose, what follows "token:" is as likely to be "expired".
      const isCertain =
        secrecy === "certain" &&
        (!syntax.isAlsoProse || span.start > start || !followsWord(text, match.index));
      this.#learn(name, text.slice(span.start, span.end), isCertain);
      spans.push({ ...span, end: this.#echoes.endOfEcho(text, span) });
      // Reading no value twice is what keeps this linear.
      opening.lastIndex = Math.max(start, span.end);
    }
  }

  /** Finds what only the structure tells, as in `{ "name": "password", "value": … }`. */
  #findFields(text: string, spans: Span[]): void {
    for (const fragment of readFragments(text)) {
      for (const [name, places] of fragment.spans) {
        const value = fragment.fields[name];
        const secrecy = this.#judge.field(fragment, name, value, "field");
        if (secrecy === "none") continue;
        // A bare word may be a GraphQL type or variable. Under a secret name it is found as a pair.
        const found = places.filter((span) => span.start < span.end && !isBareWord(text, span));
        if (found.length > 0) this.#echoes.learn(name, value, secrecy === "certain");
        for (const span of found) spans.push(span);
      }
    }
  }

  /** Whether `name: …` is part of a sentence or of a GraphQL query, and gives no value. */
  #isWording(text: string, nameStart: number, start: number, name: string, { isValue }: Reading): boolean {
    if (text[nameStart - 1] === "$" && /[A-Z[]/.test(text.charAt(start))) return true;
    if (this.#judge.isVariable(matchAt(VARIABLE, text, start)?.[1] ?? "")) return true;
    if (!isValue || /authorization$|cookie$/i.test(name)) return false;
    const words = matchAt(followsWord(text, nameStart) ? ONE_WORD : TWO_WORDS, text, start)?.[0];
    return words !== undefined && !/[a-z][A-Z]/.test(words);
  }

  #learn(name: string, value: string, isCertain: boolean): void {
    if (name === USERINFO) this.#echoes.learnLogin(decodeEscapes(value));
    else this.#echoes.learn(name, decodeEscapes(value), isCertain);
    if (value.includes("+")) this.#echoes.learn(name, decodeEscapes(value.replaceAll("+", " ")), isCertain);
  }
}

function randomWord(text: string, start: number): Span | undefined {
  const word = matchAt(WORD, text, start)?.[1];
  return word && looksRandom(word) ? { start: WORD.lastIndex - word.length, end: WORD.lastIndex } : undefined;
}

function isBareWord(text: string, { start }: Span): boolean {
  return text[start - 1] !== '"' && /[A-Za-z$]/.test(text.charAt(start));
}

function followsWord(text: string, at: number): boolean {
  return /\w $/.test(text.slice(Math.max(0, at - 2), at));
}

function matchAt(sticky: RegExp, text: string, start: number): RegExpExecArray | null {
  sticky.lastIndex = start;
  return sticky.exec(text);
}

function whole(text: string): Span {
  return { start: 0, end: text.length };
}
