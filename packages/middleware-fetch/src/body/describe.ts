import { StringDecoder } from "node:string_decoder";
import type { HttpRequestData } from "../events.js";
import type { Hider } from "../hide/hider.js";
import { looksRandom } from "../hide/token-forms.js";
import type { BodyLimits } from "../options.js";
import { decompress } from "./decompress.js";
import { decodeText, essenceOf, kindOf } from "./media-type.js";
import { parseJson } from "./parse-json.js";
import { bytesWanted, isFormData, MARGIN, type Sample } from "./sample.js";

export type Described = Pick<HttpRequestData, "body" | "truncated">;

/** A character of hex or base64, which may be escaped or broken into lines. */
const ENCODED = /[\w+/=.%\\\r\n-]/;

/** Turns a sample into the `body` and `truncated` of an event. */
export function describeBody(sample: Sample, hider: Hider, limits: BodyLimits): Described {
  const { type, size, content, encoding, isCut = false } = sample;
  if (isFormData(content)) return describeFields(content, hider, limits);
  if (content?.length === 0) return isCut ? { truncated: true } : {};
  if (content !== undefined && kindOf(type) !== "binary") {
    if (typeof content === "string") return describeText(content, sample, hider, limits);
    const plain = encoding
      ? decompress(content, encoding, bytesWanted(type, limits))
      : { bytes: content, isCut };
    const seen = { type, isCut: isCut || plain?.isCut === true };
    const text = plain && decodeText(plain.bytes, type, seen.isCut);
    if (text !== undefined) return describeText(text, seen, hider, limits);
  }
  const body = describeBinary(type, size);
  return isCut && size === undefined ? { body, truncated: true } : { body };
}

function describeBinary(type: string | undefined, size: number | undefined): object {
  return { type: essenceOf(type) ?? "application/octet-stream", size };
}

function describeText(text: string, { type, isCut }: Sample, hider: Hider, limits: BodyLimits): Described {
  const kind = kindOf(type);
  if (!isCut && fits(text, limits.maxBytes)) {
    // Clients such as curl label JSON as a form, and fetch labels it as text.
    const mayBeJson = kind === "json" || (kind !== "records" && /^\s*[{[]/.test(text));
    const parsed = mayBeJson ? parseJson(text) : undefined;
    if (parsed !== undefined) return { body: hider.data(parsed) };
    if (kind === "form" && !mayBeJson) return describeFields(new URLSearchParams(text), hider, limits);
    return { body: hider.text(text) };
  }
  const hide = (raw: string): string => hider.values(hider.text(raw));
  let clean = hide(text);
  if (isCut && kind === "records") clean = clean.slice(0, clean.lastIndexOf("\n") + 1);
  // Either cut may split a secret, but not the same one. What both agree on holds no piece of any.
  else if (isCut) clean = commonStart(clean, hide(withoutMargin(text)));
  return { body: sliceBytes(clean, limits.maxBytes), truncated: true };
}

/** A secret can be longer than the margin, so an end that reads as random bytes goes too, however long it is. */
function withoutMargin(text: string): string {
  const kept = sliceBytes(text, -MARGIN);
  let start = text.length;
  while (start > 0 && ENCODED.test(text.charAt(start - 1))) start--;
  const isToken = start < kept.length && looksRandom(text.slice(start).replace(/\W/g, ""));
  return isToken ? text.slice(0, start) : kept;
}

/** No unit of a string takes more than three bytes, so most need no measuring. */
function fits(text: string, bytes: number): boolean {
  return text.length * 3 <= bytes || Buffer.byteLength(text) <= bytes;
}

/** As `text.slice(0, end)`, but in UTF-8 bytes and whole characters. */
function sliceBytes(text: string, end: number): string {
  return new StringDecoder().write(Buffer.from(text).subarray(0, end));
}

function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** Whole fields only, for as long as they fit. A repeated name gives an array. */
function describeFields(form: FormData | URLSearchParams, hider: Hider, limits: BodyLimits): Described {
  const fields = new Map<string, unknown[]>();
  const leftOut: [string, string][] = [];
  let room = limits.maxBytes;
  for (const [name, value] of form) {
    room -= Buffer.byteLength(name) + (typeof value === "string" ? Buffer.byteLength(value) : 0);
    if (room < 0) {
      if (typeof value === "string") leftOut.push([name, value]);
      continue;
    }
    const values = fields.get(name) ?? [];
    values.push(typeof value === "string" ? value : describeBinary(value.type, value.size));
    fields.set(name, values);
  }
  const entries = Array.from(fields, ([name, values]) => [name, values.length === 1 ? values[0] : values]);
  // What does not fit is still searched, since the other fields or the answer may echo it.
  for (const field of leftOut) hider.data(Object.fromEntries([field]), "parameter");
  const body = hider.data(Object.fromEntries(entries), "parameter");
  return room < 0 ? { body, truncated: true } : { body };
}
