import { BoundedMap } from "../names/bounded-map.js";
import type { HeyEvent } from "../types/event.js";
import { type Envelope, type Outgoing, WIRE_VERSION } from "./envelope.js";

const URI_REFERENCE = /^(?:[a-z][a-z\d+.-]*:)?[\w.~/@-]+$/i;
const PLAIN_ID = /^[\w-]*$/;

const types = new BoundedMap<string, string>();
const encodeSource = rememberLast((source: string) => {
  if (URI_REFERENCE.test(source)) return `"source":"${source}"`;
  const reference = encodeURIComponent(Buffer.from(source).toString());
  return `"source":"${reference}","heysource":${JSON.stringify(source)}`;
});
const encodeContext = rememberLast((context: HeyEvent["context"]) => {
  const text = JSON.stringify(context);
  return text === "{}" ? "" : `,"heycontext":${JSON.stringify(text)}`;
});

/** One event as CloudEvents 1.0 JSON. An extension cannot be an object or a fraction, so those are text. */
function encode({ event, extensions }: Envelope): string {
  const { id, time, duration, error, tags, data } = event;
  let text = `{"specversion":"1.0","id":"${id}","time":"${time}${encodeStory(event)}`;
  if (duration !== undefined) text += `,"heyduration":"${duration}"`;
  if (error !== undefined) text += `,"heyerror":${JSON.stringify(JSON.stringify(error))}`;
  if (tags !== undefined) text += `,"heytags":${JSON.stringify(JSON.stringify(tags))}`;
  if (extensions !== undefined) {
    for (const [key, value] of Object.entries(extensions)) text += `,"${key}":${JSON.stringify(value)}`;
  }
  return `${text},"data":${JSON.stringify(data)}}`;
}

let last: Record<string, unknown> = {};
let lastStory = "";

/** All that an event has in common with others of its name and scope, such as those of one burst. */
function encodeStory({ name, source, chainId, parentId, context }: HeyEvent): string {
  const isSameScope = context === last.context && chainId === last.chainId && parentId === last.parentId;
  if (isSameScope && name === last.name && source === last.source) return lastStory;
  last = { name, source, chainId, parentId, context };
  // Joined, which gives one flat string that is copied in a single step wherever it is used.
  lastStory = [
    `","type":${types.get(name) ?? types.remember(name, JSON.stringify(name))}`,
    encodeSource(source),
    `"heyversion":${WIRE_VERSION},"correlationid":${encodeId(chainId)}${encodeContext(context)}${parentId === undefined ? "" : `,"causationid":${encodeId(parentId)}`}`,
  ].join(",");
  return lastStory;
}

export function textOf(outgoing: Outgoing): string {
  outgoing.text ??= encode(outgoing);
  return outgoing.text;
}

function encodeId(id: string): string {
  return PLAIN_ID.test(id) ? `"${id}"` : JSON.stringify(id);
}

function rememberLast<Input>(compute: (input: Input) => string): (input: Input) => string {
  let lastInput: Input | undefined;
  let lastOutput = "";
  return (input) => {
    if (input !== lastInput) {
      lastOutput = compute(input);
      lastInput = input;
    }
    return lastOutput;
  };
}
