import { EventEmitter } from "node:events";
import { Stream } from "node:stream";
import { isToken } from "./words.js";

type Fields = Record<string, unknown>;

/** What was sent or received, in forms that have no keys for a rule to go by. */
const RAW_FIELDS = new Set(["rawHeaders", "rawTrailers", "rawPacket", "spawnargs"]);
const REASONS = ["name", "message", "code", "reason", "status", "statusText"];
const HEADER_BLOCK = /\r\n[\w-]+: /;

/**
 * What stands for a stream, such as a socket, a request or a response. These reach every header and
 * password of their client. Inside an error, so do clients themselves and their accounts of a request.
 */
export function outlineOf(value: object, isInError: boolean): Fields | undefined {
  // Any property of an object reads as unknown.
  const fields = value as Fields;
  const isStream = value instanceof Stream;
  if (!isStream && !isInError) return undefined;
  const status = fields.status ?? fields.statusCode;
  if (typeof status === "number" && "headers" in value) {
    if (value.constructor === Object) return undefined;
    const { statusText = fields.statusMessage } = fields;
    // Under its own name, by which a key rule may know it.
    const name = fields.body === undefined ? "data" : "body";
    const body = fields[name];
    const isRead = typeof body === "string" || Array.isArray(body) || body?.constructor === Object;
    return { status, statusText, url: withoutCredentials(fields.url), [name]: isRead ? body : undefined };
  }
  if (typeof fields.method === "string" && (isStream || "headers" in value))
    return { method: fields.method, url: withoutCredentials(fields.url ?? fields.path), ...reasonIn(fields) };
  return isStream || value instanceof EventEmitter ? {} : undefined;
}

/** A field inside an error as it may be copied, or `undefined`. */
export function withoutRawParts(key: string, value: unknown): unknown {
  if (RAW_FIELDS.has(key)) return undefined;
  if (typeof value === "string")
    return key !== "message" && key !== "stack" && key !== "cause" && HEADER_BLOCK.test(value)
      ? undefined
      : value;
  // A Redis client gives the command that failed, which may be AUTH.
  return key === "command" && Array.isArray(Object(value).args) ? { name: Object(value).name } : value;
}

/** A failure that is no Error may describe itself beside its request. */
function reasonIn(fields: Fields): Fields {
  const said = REASONS.filter((name) => typeof fields[name] === "string" || typeof fields[name] === "number");
  return Object.fromEntries(said.map((name) => [name, fields[name]]));
}

function withoutCredentials(url: unknown): string | undefined {
  if (typeof url !== "string" && !(url instanceof URL)) return undefined;
  return (
    String(url)
      .replace(/[?#].*/s, "")
      .replace(/\/\/[^/]*@/, "//")
      .replace(/(?<=[^/]\/|^\/)[^/]{16,}/g, (step) => (isToken(step) ? "[REDACTED]" : step)) || undefined
  );
}
