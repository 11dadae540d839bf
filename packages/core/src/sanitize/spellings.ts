/** A stretch of text, from `start` up to but not including `end`. */
export type Span = [start: number, end: number];

/** Text with its escapes undone, and the way back from a place in it to a place in the original. */
export interface Reading {
  readonly text: string;
  locate(span: Span): Span;
}

export const MAY_HOLD_ESCAPES: RegExp = /[%+\\]/;

const PERCENT_ESCAPE =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;
const FORM_ESCAPE = new RegExp(`${PERCENT_ESCAPE.source}|\\+`, "gi");
const JSON_ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

/**
 * A secret and its usual encodings. `readingsOf` finds the unusual ones, but a stray `%` or `\`
 * just before a secret would shift what it reads, so these are also looked for as they stand.
 */
export function spellingsOf(secret: string): string[] {
  if (/^[\w.-]+$/.test(secret)) return [secret];
  const wellFormed = Buffer.from(secret).toString();
  const form = new URLSearchParams({ "": wellFormed }).toString().slice(1);
  return [...new Set([secret, encodeURIComponent(wellFormed), form, JSON.stringify(secret).slice(1, -1)])];
}

/** The text as a URL parser, a form parser and a JSON parser would each see it, where that differs. */
export function readingsOf(text: string): Reading[] {
  return [
    text.includes("%") && undoEscapes(text, PERCENT_ESCAPE, decodePercent),
    text.includes("+") &&
      undoEscapes(text, FORM_ESCAPE, (found) => (found === "+" ? " " : decodePercent(found))),
    text.includes("\\") && undoEscapes(text, JSON_ESCAPE, (found) => JSON.parse(`"${found}"`)),
  ].filter((reading) => reading !== false);
}

function decodePercent(found: string): string {
  return Buffer.from(found.replaceAll("%", ""), "hex").toString();
}

function undoEscapes(original: string, escapes: RegExp, decode: (found: string) => string): Reading | false {
  // For each escape: where it ends in the decoded text, and how much shorter the text is by then.
  const ends: number[] = [];
  const shifts: number[] = [];
  let shift = 0;
  const text = original.replace(escapes, (found: string, index: number) => {
    const decoded = decode(found);
    ends.push(index - shift + decoded.length);
    shift += found.length - decoded.length;
    shifts.push(shift);
    return decoded;
  });
  if (ends.length === 0) return false;

  const toOriginal = (position: number): number => {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? 0) <= position) low = middle + 1;
      else high = middle;
    }
    return position + (shifts[low - 1] ?? 0);
  };
  return { text, locate: ([start, end]) => [toOriginal(start), toOriginal(end)] };
}
