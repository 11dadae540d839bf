import type { Json, SerializedError } from "../types/event.js";
import { carriedBy } from "./carried.js";
import { errorFields, isErrorLike } from "./error-fields.js";
import type { Sanitizer } from "./sanitizer.js";
import { snapshotOfThrown } from "./snapshot.js";

const UNREADABLE = "The error is too large, too deep or unreadable.";

/** Describes whatever was thrown as an error. It never throws itself. */
export function serializeError(thrown: unknown, given: Sanitizer): SerializedError {
  const sanitizer = given.with(carriedBy(thrown));
  try {
    const error = isErrorLike(thrown) ? errorFields(thrown) : describe(snapshotOfThrown(thrown, sanitizer));
    // A broad rule can hide the very keys, and without these two no subscriber would take the event.
    const copy = copyOf(error, sanitizer);
    const { name = sanitizer.replacement, message = sanitizer.replacement } = copy;
    return Object.freeze({ ...copy, name, message });
  } catch {
    return Object.freeze({ name: "Error", message: UNREADABLE });
  }
}

/** A cause that cannot be copied does not cost the error its own message. */
function copyOf(error: object, sanitizer: Sanitizer): Partial<SerializedError> {
  let copy: Json | undefined;
  try {
    copy = snapshotOfThrown(error, sanitizer);
  } catch {
    copy = snapshotOfThrown({ ...error, cause: UNREADABLE, errors: undefined }, sanitizer);
  }
  // The snapshot of an error's fields has just those fields.
  return copy as Partial<SerializedError>;
}

function describe(clean: Json | undefined): SerializedError {
  return { name: "Error", message: typeof clean === "object" ? JSON.stringify(clean) : String(clean) };
}
