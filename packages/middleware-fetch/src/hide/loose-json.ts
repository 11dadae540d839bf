import { unescapeJson } from "./escapes.js";
import { ENDING } from "./secret-names.js";
import type { Holder } from "./shapes.js";
import type { Span } from "./spans.js";

/** An object or a list that stands in text. A list's fields are its items. */
export interface Fragment extends Holder {
  /** Where each field's value stands. A name may come more than once. */
  readonly spans: Map<string, Span[]>;
}

interface Open extends Fragment {
  readonly start: number;
  /** The name whose value comes next. */
  name: string | undefined;
  isCut: boolean;
}

/** A bracket, or a string or a bare word with the colon that may follow it. */
const TOKEN = /[[\]{}]|(?:"([^"\\\n]*(?:\\.[^"\\\n]*)*)("?)|([\w.+$-]+))(\s*:)?/g;
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/**
 * Reads the objects and lists in text that `JSON.parse` refuses: a body that was cut off, lines of
 * records, or GraphQL. It does not recurse, so no depth is too great.
 */
export function readFragments(text: string): Fragment[] {
  const fragments: Fragment[] = [];
  const stack: Open[] = [];
  const close = (end: number, isCut: boolean): void => {
    const closed = stack.pop();
    if (!closed) return;
    closed.isCut = isCut;
    fragments.push(closed);
    add(stack.at(-1), closed.fields, { start: closed.start, end });
  };

  for (const { 0: token, 1: string, 2: quote, 3: word, 4: colon, index } of text.matchAll(TOKEN)) {
    const inner = stack.at(-1);
    if (token === "{" || token === "[") stack.push(open(token === "[", index, inner));
    else if (token === "}" || token === "]") close(index + 1, false);
    else if (inner && colon) inner.name = word ?? unescapeJson(string ?? "");
    else if (string === undefined)
      add(inner, WORDS.has(token) ? WORDS.get(token) : token, { start: index, end: index + token.length });
    else {
      const span = { start: index + 1, end: index + 1 + string.length, closing: quote ? undefined : '"' };
      add(inner, unescapeJson(string), span);
    }
  }
  while (stack.length > 0) close(text.length, true);
  return fragments;
}

function open(isList: boolean, start: number, outer: Open | undefined): Open {
  const isItem = Array.isArray(outer?.fields);
  const parent = (isItem ? outer?.parent : outer?.name?.slice(-ENDING)) ?? "";
  const fields = isList ? [] : Object.create(null);
  return { fields, parent, isItem, isCut: false, spans: new Map(), start, name: undefined };
}

function add(holder: Open | undefined, value: unknown, span: Span): void {
  if (!holder) return;
  const name = Array.isArray(holder.fields) ? String(holder.fields.length) : holder.name;
  if (name === undefined) return;
  holder.fields[name] = value;
  const spans = holder.spans.get(name) ?? [];
  spans.push(span);
  holder.spans.set(name, spans);
  holder.name = undefined;
}
