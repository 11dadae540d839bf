import { unescape as decodePercent } from "node:querystring";

/** A named value in text that has not been parsed. */
export interface Pair {
  /** Decoded. */
  readonly name: string;
  readonly isParameter: boolean;
  /** Where the value begins. */
  readonly start: number;
  /** Finds where it ends. One that is never closed runs to the end of the text. */
  end(): number;
}

export interface Syntax {
  /** Matches up to the value, and captures the name. */
  readonly opening: RegExp;
  readonly isParameter?: true;
  end(text: string, start: number, name: string): number;
}

/** The name under which a URL's `user:password` is reported. */
export const USERINFO = "://";

/** What a URL can hold. */
export const URL_SYNTAXES: readonly Syntax[] = [
  { opening: /(:\/\/)(?=[^\s/?#"]+@)/g, end: until(/@[^\s/?#"@]*(?:[\s/?#"]|$)/g) },
  // A query, a fragment or a form, and a query inside a parameter.
  { opening: /(?:^|[?&#;]|\\u0026)([\w.%[\]-]{1,128})=/g, isParameter: true, end: value(/[&#\s"<>]/g) },
  { opening: /%(?:3F|26)([\w.-]{1,128})%3D/gi, isParameter: true, end: until(/%26|[&#\s"<>]/g) },
];

export const ALL_SYNTAXES: readonly Syntax[] = [
  ...URL_SYNTAXES,
  // JSON, also inside a JSON string.
  { opening: /"((?:[^"\\\n]|\\u){1,128})\\{0,7}"\s*:\s*/g, end: value(/[,}\]\n]/g) },
  // Settings, attributes, header lines and object literals.
  { opening: /(?<![\w.-])([\w.-]{1,128})[ \t]*=[ \t]*/g, end: value(/[&\s"<>]/g) },
  { opening: /(?<![\w.-])([\w.-]{1,128})'?[ \t]*:(?!\/\/)[ \t]*/g, end: value(/["\r\n]/g) },
  { opening: /<(?:[\w-]+:)?([\w.-]{1,128})(?:\s[^<>]*)?(?<!\/)>/g, end: elementEnd },
];

/** Everything that reads as a name with a value, in order. It errs on the side of finding too much. */
export function findPairs(text: string, syntaxes: readonly Syntax[]): Pair[] {
  const pairs: Pair[] = [];
  for (const { opening, isParameter = false, end } of syntaxes) {
    opening.lastIndex = 0;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
      const name = match[1] ?? "";
      const start = opening.lastIndex;
      pairs.push({ name: decodeEscapes(name), isParameter, start, end: () => end(text, start, name) });
    }
  }
  return pairs.sort((a, b) => a.start - b.start);
}

/** Undoes percent and JSON escapes, and leaves malformed ones as they are. */
export function decodeEscapes(text: string): string {
  if (!/[%\\]/.test(text)) return text;
  return decodePercent(text).replace(/\\(?:u([\da-f]{4})|(["\\/]))/gi, (_, code, character) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : character,
  );
}

function until(stop: RegExp): (text: string, start: number) => number {
  return (text, start) => {
    stop.lastIndex = start;
    return stop.exec(text)?.index ?? text.length;
  };
}

/** A quoted string, or else whatever comes before a `stop` that is outside its opening brackets. */
function value(stop: RegExp): Syntax["end"] {
  const bareEnd = until(stop);
  return (text, start) => {
    const quote = /^\\*["']/.exec(text.slice(start, start + 8))?.[0];
    if (quote) return stringEnd(text, start, quote);
    return bareEnd(text, text[start] === "{" || text[start] === "[" ? structureEnd(text, start) : start);
  };
}

/** `quote` comes with the backslashes of the strings that it is nested in. */
function stringEnd(text: string, start: number, quote: string): number {
  let backslashes = 0;
  for (let at = start + quote.length; at < text.length; at++) {
    if (text[at] === quote.at(-1) && backslashes % (2 * quote.length) === quote.length - 1) return at + 1;
    backslashes = text[at] === "\\" ? backslashes + 1 : 0;
  }
  return text.length;
}

function structureEnd(text: string, start: number): number {
  const token = /[[\]{}]|\\{0,7}["']/g;
  token.lastIndex = start;
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if ("[{".includes(match[0])) depth++;
    else if (!"]}".includes(match[0])) token.lastIndex = stringEnd(text, match.index, match[0]);
    else if (--depth === 0) return token.lastIndex;
  }
  return text.length;
}

function elementEnd(text: string, start: number, name: string): number {
  return until(new RegExp(`</(?:[\\w-]+:)?${name}\\s*>`, "g"))(text, start);
}
