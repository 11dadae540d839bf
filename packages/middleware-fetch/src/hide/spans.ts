/** A stretch of text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The quote that a string which was cut off is given after its replacement. */
  readonly closing?: string | undefined;
}

/** Spans that overlap go as one, so that no piece of either is left. */
export function replaceSpans(text: string, spans: Span[], replacement: string): string {
  let result = "";
  let position = 0;
  for (const { start, end, closing = "" } of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start >= position) result += text.slice(position, start) + replacement + closing;
    position = Math.max(position, end);
  }
  return result + text.slice(position);
}
