import type { HeaderRecord } from "../headers.js";
import type { BodyLimits } from "../options.js";
import { kindOf } from "./media-type.js";

/** What was seen of a body. Nothing in it is hidden yet. */
export interface Sample {
  /** The content type. */
  readonly type: string | undefined;
  /** Missing if the body was not read. */
  readonly content?: string | Buffer | FormData | undefined;
  /** The size of the whole body, if it is known. Text that will be shown is not measured. */
  readonly size?: number | undefined;
  /** Whether there was more than `content`. */
  readonly isCut?: boolean;
  /** All of a body that was cut, if the caller had it in memory. */
  readonly whole?: string | Buffer | undefined;
  /** The compression that `content` still has. */
  readonly encoding?: string | undefined;
}

/**
 * A secret that a cut has split no longer matches its rule. So this much is read past the cap, and
 * is dropped once the rules have been applied. It is more than a 4,096-bit private key takes.
 */
export const MARGIN = 4096;

export function bytesWanted(type: string | undefined, { maxBytes }: BodyLimits): number {
  return kindOf(type) === "records" ? maxBytes : maxBytes + MARGIN;
}

export function declaredSize(headers: HeaderRecord): number | undefined {
  const length = headers["content-length"] ?? "";
  return /^\d+$/.test(length) ? Number(length) : undefined;
}

/** Samples the body given to a client, without using it up. A stream or a blob is not read. */
export function sampleOf(body: unknown, headers: HeaderRecord, limits: BodyLimits): Sample | undefined {
  if (body === undefined || body === null) return undefined;
  const type = headers["content-type"];
  const wanted = bytesWanted(type, limits);
  if (body instanceof URLSearchParams) {
    return sampleOf(String(body), { "content-type": "application/x-www-form-urlencoded" }, limits);
  }
  if (typeof body === "string") {
    const size = kindOf(type) === "binary" ? Buffer.byteLength(body) : undefined;
    const isCut = body.length > wanted;
    return { type, size, content: body.slice(0, wanted), isCut, whole: isCut ? body : undefined };
  }
  if (ArrayBuffer.isView(body))
    return sampleBytes(Buffer.from(body.buffer, body.byteOffset, body.byteLength), headers, limits);
  if (body instanceof ArrayBuffer) return sampleBytes(Buffer.from(body), headers, limits);
  if (isFormData(body)) return { type: "multipart/form-data", content: body };
  if (body instanceof Blob) return { type: type ?? body.type, size: body.size };
  return { type, size: declaredSize(headers) };
}

function sampleBytes(whole: Buffer, headers: HeaderRecord, limits: BodyLimits): Sample {
  const { "content-type": type, "content-encoding": encoding } = headers;
  const wanted = bytesWanted(type, limits);
  const isCut = whole.length > wanted;
  const content = isCut ? whole.subarray(0, wanted) : whole;
  return { type, encoding, content, isCut, size: whole.length, whole: isCut ? whole : undefined };
}

/** By its tag, because undici has a class of its own. */
export function isFormData(body: unknown): body is FormData {
  return Object(body)[Symbol.toStringTag] === "FormData";
}
