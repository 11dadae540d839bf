import type { Literals } from "./literals.js";
import { MAY_HOLD_ESCAPES, type Reading, readingsOf, type Span } from "./spellings.js";
import { isShort, standsWhole } from "./words.js";

/** The values that a list of rules hides. */
export interface Secrets {
  readonly literals: Literals;
  readonly patterns: readonly RegExp[];
}

/** Says which of the fixed texts count. Without one, all do. */
export type Counts = (literal: string) => boolean;

/** Ordinary text can be decoded in a handful of ways. One that has more than this is hidden whole. */
const MOST_READINGS = 100;

/** Where secrets stand in a text, under any layers of URL, form and JSON encoding. */
export function search(text: string, secrets: Secrets, counts?: Counts): Span[] | undefined {
  let spans = searchPlainly(text, secrets, counts);
  if (!MAY_HOLD_ESCAPES.test(text)) return spans;
  const readings = new Map<string, Reading["locate"]>([[text, (span) => span]]);
  for (const [encoded, locateEncoded] of readings) {
    for (const reading of readingsOf(encoded)) {
      if (readings.has(reading.text)) continue;
      if (readings.size === MOST_READINGS) return [[0, text.length]];
      const locate = (span: Span): Span => locateEncoded(reading.locate(span));
      readings.set(reading.text, locate);
      const found = searchPlainly(reading.text, secrets, counts)?.map(locate);
      if (found) spans = spans?.concat(found) ?? found;
    }
  }
  return spans;
}

/** Overlapping secrets go as one: replacing them in turn would leave a piece of the second. */
export function replace(text: string, spans: Span[], replacement: string): string {
  let result = "";
  let position = 0;
  for (const [start, end] of spans.sort(byStart)) {
    if (start >= position) result += text.slice(position, start) + replacement;
    position = Math.max(position, end);
  }
  return result + text.slice(position);
}

function searchPlainly(text: string, { literals, patterns }: Secrets, counts?: Counts): Span[] | undefined {
  let spans = literals.find(text);
  if (spans)
    spans = withoutAccidents(text, counts ? spans.filter((span) => counts(text.slice(...span))) : spans);
  for (const pattern of patterns) {
    if (text.search(pattern) === -1) continue;
    for (const { index, 0: found } of text.matchAll(pattern)) {
      if (found === "") continue;
      spans ??= [];
      spans.push([index, index + found.length]);
    }
  }
  return spans;
}

/** A short secret counts as a whole word or number, or where it runs into a different secret. */
function withoutAccidents(text: string, spans: Span[]): Span[] | undefined {
  const runs: { start: number; end: number; found: Set<string>; spans: Span[] }[] = [];
  for (const span of spans.sort(byStart)) {
    let run = runs.at(-1);
    if (!run || span[0] > run.end) {
      run = { start: span[0], end: span[1], found: new Set(), spans: [] };
      runs.push(run);
    }
    run.end = Math.max(run.end, span[1]);
    run.found.add(text.slice(...span));
    run.spans.push(span);
  }
  const kept = runs.flatMap(({ start, end, found, spans }) =>
    ![...found].every(isShort) || (found.size > 1 && standsWhole(text, start, end))
      ? spans
      : spans.filter((span) => standsWhole(text, ...span)),
  );
  return kept.length > 0 ? kept : undefined;
}

function byStart(first: Span, second: Span): number {
  return first[0] - second[0];
}
