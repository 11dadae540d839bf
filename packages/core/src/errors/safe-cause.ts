import { carriedBy } from "../sanitize/carried.js";
import { isError } from "../sanitize/error-fields.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { snapshot } from "../sanitize/snapshot.js";

const MAX_CAUSES = 8;

/**
 * A thrown value in a form that may be shown: the very same error if it plainly holds no secret,
 * otherwise a sanitized copy.
 */
export function safeCause(thrown: unknown, given: Sanitizer, depth = 0): unknown {
  const sanitizer = given.with(carriedBy(thrown));
  if (sanitizer.isEmpty) return thrown;
  try {
    if (!isError(thrown)) return snapshot(thrown, sanitizer);
    if (isPlainlyClean(thrown, sanitizer, depth)) return thrown;
    const { name, message, stack } = serializeError(thrown, sanitizer);
    const hasCause = thrown.cause !== undefined && depth < MAX_CAUSES && !sanitizer.hidesKey("cause");
    const copy = new Error(message, hasCause ? { cause: safeCause(thrown.cause, sanitizer, depth + 1) } : {});
    for (const [key, value] of Object.entries(thrown)) {
      if (key !== "cause" && key !== "__proto__") Object.assign(copy, safeField(key, value, sanitizer));
    }
    Object.defineProperty(copy, "name", { value: name, writable: true, enumerable: false });
    copy.stack = stack ?? `${name}: ${message}`;
    return copy;
  } catch {
    return new Error("A value was thrown that could not be sanitized.");
  }
}

function safeField(key: string, value: unknown, sanitizer: Sanitizer): unknown {
  try {
    return snapshot({ [key]: value }, sanitizer);
  } catch {
    // Errors of HTTP clients hold whole sockets. Such a field is left out.
    return {};
  }
}

function isPlainlyClean(error: Error, sanitizer: Sanitizer, depth: number): boolean {
  const isClean = (value: unknown): boolean => {
    if (isError(value)) return depth < MAX_CAUSES && isPlainlyClean(value, sanitizer, depth + 1);
    if (typeof value === "object" && value !== null) return false;
    return sanitizer.text(String(value)) === String(value);
  };
  return (
    [error.name, error.message].every(isClean) &&
    Reflect.ownKeys(error).every(
      (key) => isClean(key) && !sanitizer.hidesKey(String(key)) && isClean(Reflect.get(error, key)),
    )
  );
}
