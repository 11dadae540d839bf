import { isUtf8 } from "node:buffer";
import { types } from "node:util";
import type { Sanitizer } from "./sanitizer.js";

export function bytesOf(value: object): Buffer | undefined {
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return types.isAnyArrayBuffer(value) ? Buffer.from(value) : undefined;
}

/** Base64 hides nothing, so the bytes are read as text and sanitized first. */
export function encodeBytes(bytes: Buffer, sanitizer: Sanitizer, isInError: boolean): string {
  if (sanitizer.isEmpty) return bytes.toString("base64");
  const text = bytes.toString();
  const clean = isInError ? sanitizer.errorText(text) : sanitizer.text(text);
  if (clean === text) return bytes.toString("base64");
  // Binary data does not survive being read as text, so it goes whole.
  return Buffer.from(isUtf8(bytes) ? clean : sanitizer.replacement).toString("base64");
}
