import { checkObject, invalidOption } from "../options/check.js";
import type { Limits } from "../options/limits.js";
import { NO_SECRETS } from "../sanitize/sanitizer.js";
import { Snapshot } from "../sanitize/snapshot.js";
import type { Json } from "../types/event.js";
import type { Scope } from "./scope.js";

/** Bytes stay bytes until the rules are known, which could not see into base64. */
function keepBytes(bytes: Buffer): Json {
  // Only the second, sanitizing snapshot reads this.
  return Buffer.from(bytes) as unknown as Json;
}

/** Copies metadata as it is now, so that later changes to the caller's objects do not show. */
export function readMetadata(name: string, values: object, limits: Limits): Scope["metadata"] {
  checkObject(name, values);
  const copy = new Snapshot(NO_SECRETS, limits, keepBytes).take(values);
  if (typeof copy !== "object" || copy === null || Array.isArray(copy)) {
    throw invalidOption(name, "an object of keys and values", copy);
  }
  // Array.isArray does not narrow a readonly array away.
  return copy as Scope["metadata"];
}
