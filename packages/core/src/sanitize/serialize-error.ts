import type { Json, SerializedError } from "../types/event.js";
import { carriedBy } from "./carried.js";
import { errorFields, isErrorLike } from "./error-fields.js";
import type { Sanitizer } from "./sanitizer.js";
import { snapshot } from "./snapshot.js";

/** Describes whatever was thrown as an error. It never throws itself. */
export function serializeError(thrown: unknown, given: Sanitizer): SerializedError {
  const sanitizer = given.with(carriedBy(thrown));
  try {
    const error = isErrorLike(thrown) ? errorFields(thrown) : describe(snapshot(thrown, sanitizer));
    // The snapshot of an Error has just these fields.
    const copy = snapshot(error, sanitizer) as unknown as Partial<SerializedError>;
    // A broad rule can hide the very keys, and without these two no subscriber would take the event.
    const { name = sanitizer.replacement, message = sanitizer.replacement } = copy;
    return Object.freeze({ ...copy, name, message });
  } catch {
    return Object.freeze({ name: "Error", message: "The error is too large, too deep or unreadable." });
  }
}

function describe(clean: Json | undefined): SerializedError {
  return { name: "Error", message: typeof clean === "object" ? JSON.stringify(clean) : String(clean) };
}
