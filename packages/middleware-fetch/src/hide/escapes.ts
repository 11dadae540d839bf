import { unescape as decodePercent } from "node:querystring";
import type { Span } from "./spans.js";

/** A part of a text with one layer of escapes undone. */
export interface Unescaped {
  readonly text: string;
  /** Gives the same span in the text that this one came from. */
  locate(span: Span): Span;
}

interface Encoding {
  /** Tells that a text uses it. */
  readonly sign: RegExp;
  /** Matches the stretches that were each encoded as one. */
  readonly stretches: RegExp;
  readonly escapes: RegExp;
  decode(found: string): string;
}

const JSON_ESCAPES = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };

/** JSON, XML and URLs: the order in which they usually hold each other. */
const ENCODINGS: readonly Encoding[] = [
  {
    sign: new RegExp(JSON_ESCAPES.source),
    stretches: /(?=[^"])[^"\\]*(?:\\.?[^"\\]*)*/gs,
    escapes: JSON_ESCAPES,
    decode: decodeJson,
  },
  {
    sign: /&(?:quot|apos|lt|gt|amp|#34|#39);/,
    stretches: /[^<>"]+/g,
    escapes: /&(?:quot|apos|lt|gt|amp|#\d\d);/g,
    decode: (found) => ENTITIES[found.slice(1, -1)] ?? String.fromCharCode(Number(found.slice(2, -1))),
  },
  // Every syntax is made of ASCII, so other characters can stay as they are.
  {
    sign: /%[0-7][\da-f]/i,
    stretches: /[^&\s"<>]+/g,
    escapes: /%[0-7][\da-f]|\+/gi,
    decode: (found) => (found === "+" ? " " : decodePercent(found)),
  },
];

/** Gives the parts of a text that are escaped, such as JSON in a string or a URL in a parameter. None overlap. */
export function unescapeParts(text: string): Unescaped[] {
  const encoding = ENCODINGS.find(({ sign }) => sign.test(text));
  if (!encoding) return [];
  return Array.from(text.matchAll(encoding.stretches))
    .filter(([stretch]) => ENCODINGS.some(({ sign }) => sign.test(stretch)))
    .map(({ 0: stretch, index }) => unescapePart(stretch, index, encoding));
}

/** Undoes percent and JSON escapes, and leaves malformed ones as they are. */
export function decodeEscapes(text: string): string {
  return /[%\\]/.test(text) ? unescapeJson(decodePercent(text)) : text;
}

export function unescapeJson(text: string): string {
  return text.replace(JSON_ESCAPES, decodeJson);
}

function decodeJson(found: string): string {
  return JSON.parse(`"${found}"`);
}

function unescapePart(stretch: string, offset: number, { escapes, decode }: Encoding): Unescaped {
  let origins: number[] | undefined;
  return {
    text: stretch.replace(escapes, decode),
    locate({ start, end }) {
      origins ??= originsOf(stretch, escapes);
      return { start: offset + (origins[start] ?? 0), end: offset + (origins[end] ?? stretch.length) };
    },
  };
}

/** Where each character of the decoded text began. Every escape stands for exactly one. */
function originsOf(stretch: string, escapes: RegExp): number[] {
  const origins: number[] = [];
  let at = 0;
  for (const { 0: found, index } of stretch.matchAll(escapes)) {
    while (at <= index) origins.push(at++);
    at = index + found.length;
  }
  while (at < stretch.length) origins.push(at++);
  return origins;
}
