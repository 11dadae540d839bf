import type { Span } from "./spellings.js";

interface Judge {
  readonly replacement: string;
  readonly hasKeyRules: boolean;
  hidesKey(key: string): boolean;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^'\n]*'`;
const valueLike = (bare: RegExp): RegExp => new RegExp(`${QUOTED}|${bare.source}`, "y");

/** How errors quote a named value: the name with what follows it, and then the value. */
const PAIRS: readonly (readonly [name: RegExp, value: RegExp])[] = [
  // A query, a form, an environment variable, or an option of a command.
  [/(?<![\w-])([\w-]+)=/g, valueLike(/["']?[^\s&"']+/)],
  [/(?<!\S)--([\w-]+) +(?!-)/g, valueLike(/\S+/)],
  // JSON, or an inspected object.
  [/(?<![\w-])([\w-]+)(?:["'] *: *|: *(?=["']))/g, valueLike(/["'].*|[\d.-]+/)],
  // A header. Any other word before a colon is prose, as in "Bad token: expired".
  [/(?<![\w-])(authorization|cookie|\w+-[\w-]+): */gi, /(?:="[^"\r\n]*"|[^\r\n'"])+/y],
];
/** Credentials that are known by their place, each with the key whose rule hides it. */
const NAMELESS: readonly (readonly [key: string, found: RegExp])[] = [
  ["password", /(:\/\/[^\s/:]*:)(?!\d+[/?#"'])([^\s/]+|(?:(?!:\/\/)\S)+?)@/g],
  ["authorization", /\b((?:Bearer|Basic) +)(?![a-z]{1,15}\b(?![.~+/=-]\S))([\w.~+/=-]{8,})/g],
];
/** V8 quotes ten characters to each side of a flaw, which no rule would recognise. */
const JSON_EXCERPT =
  /(?<=, )(?:\.\.\."[\s\S]{1,40}?"(?:\.\.\.)?|"[\s\S]{1,40}?"\.\.\.)(?= is not valid JSON)/g;
/** Postgres quotes a key as `(columns)=(values)`, and a row without its columns. Neither has its values escaped. */
const POSTGRES_ROW = /\bKey \((.{1,500}?)\)=\(|[fF]ailing row contains (?:\((.{1,500}?)\) = )?\(/g;
const ELLIPSIS = /["']?(?:\.\.\.|…)/g;
const SHORTEST_PIECE = 6;

/** Where an error's text quotes what stands under a hidden key, or a secret that has been cut short. */
export function searchErrorText(text: string, judge: Judge, literals: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (const [names, value] of PAIRS) {
    let reached = 0;
    for (const { index, 0: lead, 1: name = "" } of text.matchAll(names)) {
      if (index < reached || !judge.hidesKey(name)) continue;
      const start = index + lead.length;
      value.lastIndex = start;
      const [found = ""] = value.exec(text) ?? [];
      const quote = /^(["']).*\1$/s.test(found) ? 1 : 0;
      reached = start + found.length;
      // An error is sanitized more than once on its way, and a replacement may have spaces in it.
      const isDone = text.startsWith(judge.replacement, start) && found.length <= judge.replacement.length;
      if (!isDone && found.length > 2 * quote) spans.push([start + quote, reached - quote]);
    }
  }
  for (const [key, found] of NAMELESS) {
    if (!judge.hidesKey(key)) continue;
    for (const { index, 1: lead = "", 2: secret = "" } of text.matchAll(found))
      spans.push([index + lead.length, index + lead.length + secret.length]);
  }
  if (judge.hasKeyRules) spans.push(...rowIn(text, judge));
  for (const { index, 0: excerpt } of text.matchAll(JSON_EXCERPT))
    spans.push([index, index + excerpt.length]);
  for (const { index } of text.matchAll(ELLIPSIS)) {
    for (const literal of literals) {
      const start = startOfPiece(text, index, literal);
      if (start !== undefined) spans.push([start, index]);
    }
  }
  return spans;
}

function rowIn(text: string, judge: Judge): Span[] {
  for (const { index, 0: lead, 1: key, 2: columns = key } of text.matchAll(POSTGRES_ROW)) {
    if (columns?.match(/\w+/g)?.some((column) => judge.hidesKey(column)) === false) continue;
    const [start, end] = [index + lead.length, text.lastIndexOf(")")];
    return [[start, end < start ? text.length : end]];
  }
  return [];
}

/** Where the beginning of a secret starts, if the text before `end` ends in one. */
function startOfPiece(text: string, end: number, literal: string): number | undefined {
  if (literal.length <= SHORTEST_PIECE) return undefined;
  const before = text.slice(Math.max(0, end - literal.length), end);
  const head = literal.slice(0, SHORTEST_PIECE);
  for (let at = before.indexOf(head); at !== -1; at = before.indexOf(head, at + 1))
    if (literal.startsWith(before.slice(at))) return end - before.length + at;
  return undefined;
}
