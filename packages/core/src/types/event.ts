/** Anything that JSON can hold. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** Data whose shape nobody has declared. It can be read without a cast, like the result of `JSON.parse`. */
export type Untyped = ReturnType<JSON["parse"]>;

/** What an `Error` becomes inside an event. */
export interface SerializedError {
  /** The error's `name`, such as `"TypeError"`. */
  readonly name: string;
  /** Sanitized, as the other fields are. */
  readonly message: string;
  /** The stack trace, from the process in which the error was made. */
  readonly stack?: string;
  /** The error's own `code`, such as `"ECONNREFUSED"`. */
  readonly code?: string | number;
  /** The HTTP status of the error or of its `response`, or the exit status of a process. */
  readonly status?: number;
  /** The first ten members of an `AggregateError`, each in the form of a `cause`. */
  readonly errors?: readonly (Json | SerializedError)[];
  /** The error's `cause`: in this same form if it was an error, and otherwise as JSON. */
  readonly cause?: Json | SerializedError;
}

/** A deep-frozen, sanitized snapshot of something that happened. It is the same on every adapter. */
export interface HeyEvent<Data = Untyped, Name extends string = string> {
  /** A version 7 UUID. It stays the same when the event is resent or retried. */
  readonly id: string;
  /** The full name, namespaces included. */
  readonly name: Name;
  /** A sanitized, deep-frozen JSON copy of what was published, or `{}` if nothing was. */
  readonly data: Data;
  /** The metadata of the scope that published it. */
  readonly context: Readonly<Record<string, Json>>;
  /** The UUID shared by every event of one chain. */
  readonly chainId: string;
  /** The id of the event that caused this one. */
  readonly parentId?: string;
  /** The service that published it. */
  readonly source: string;
  /** RFC 3339, in UTC. For `measure`, when the work began. */
  readonly time: string;
  /** Milliseconds, on an event that describes timed work. */
  readonly duration?: number;
  /** What that work threw. */
  readonly error?: SerializedError;
  /** The labels given to `publish`. A subscription's `tags` option selects by them. */
  readonly tags?: readonly string[];
}

/** An event under construction. */
export type EventDraft = { -readonly [Key in keyof HeyEvent]: HeyEvent[Key] };
