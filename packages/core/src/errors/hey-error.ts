import type { HeyEvent } from "../types/event.js";

/** What went wrong, for programs. Codes are stable; messages are for people and may change. */
export type HeyErrorCode =
  | "INVALID_OPTION"
  | "INVALID_NAME"
  | "INVALID_PATTERN"
  | "INVALID_URL"
  | "INVALID_DATA"
  | "SCHEMA_REFUSED"
  | "SECRET_IN_NAME"
  | "LIMIT_EXCEEDED"
  | "UNSUPPORTED"
  | "CLOSED"
  | "ABORTED"
  | "TIMEOUT"
  | "PUBLISH_TIMEOUT"
  | "PUBLISH_UNCONFIRMED"
  | "CONNECTION_FAILED"
  | "AUTH_FAILED"
  | "BROKER_REFUSED"
  | "LISTENER_DEAF"
  | "BAD_FRAME"
  | "HANDLER_FAILED"
  | "HANDLER_TIMEOUT"
  | "CALLBACK_FAILED"
  | "EVENTS_DROPPED"
  | "CLOSE_TIMEOUT"
  | "UNKNOWN_GROUP"
  | "DEAD_LETTERED"
  | "LEASE_LOST"
  | "PATTERN_RETIRED"
  | "PATTERN_UNSERVED"
  | "STORAGE_LOST"
  | "STORAGE_TOO_NEW"
  // A serialization failure and a deadlock in the caller's transaction, by the codes that retry loops look for.
  | "40001"
  | "40P01";

interface HeyErrorDetails {
  /** The failure underneath. It must hold no secret. */
  cause?: unknown;
  /** The event concerned. */
  event?: HeyEvent | undefined;
  /** How many events or repeats this one error stands for. */
  count?: number | undefined;
}

const BRAND = Symbol.for("hey-pubsub.error");

/** Every error that the library throws or reports. */
export class HeyError extends Error {
  /** What went wrong. */
  readonly code: HeyErrorCode;
  /** The event concerned, where there is one. */
  declare readonly event?: HeyEvent;
  /** How many events or repeats this one report stands for. */
  declare readonly count?: number;

  constructor(code: HeyErrorCode, message: string, { cause, event, count }: HeyErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    // Not enumerable, so that logging an error does not log a megabyte of data.
    if (event) Object.defineProperty(this, "event", { value: event });
    if (count !== undefined) this.count = count;
  }
}

Object.defineProperties(HeyError.prototype, {
  name: { value: "HeyError", writable: true, configurable: true },
  [BRAND]: { value: true },
});

// An adapter may be linked to another copy of this package, and its errors must still be recognised.
Object.defineProperty(HeyError, Symbol.hasInstance, {
  value(this: unknown, value: unknown): boolean {
    if (this !== HeyError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && BRAND in value;
  },
});

export function closedError(action: string): HeyError {
  return new HeyError("CLOSED", `Cannot ${action}: this instance is closed. Make another with createHey().`);
}

export function abortedError(action: string, signal: AbortSignal): HeyError {
  return new HeyError("ABORTED", `Stopped ${action}: its signal was aborted.`, { cause: signal.reason });
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
