import { HeyError } from "@hey-pubsub/core";

/** A write has met a standby, or a server that is read-only. */
export const NOT_PRIMARY = "25006";
/** Lost connections, shutdowns, a full house, sessions that the server has ended, and a standby. */
const PASSING = /^(08|57P|53300|25P03|25P04|25006)/;
/** What Node says of a certificate that it does not trust, and pg of a server without TLS. */
const BAD_TLS = /CERT|UNABLE_TO_VERIFY|does not support SSL/;

export function sqlState(error: unknown): string | undefined {
  // Errors of the socket have a code too, but no severity.
  if (!(error instanceof Error && "severity" in error && "code" in error)) return undefined;
  // Where serializable is the default, a standby refuses every statement as an unsupported feature.
  const isStandby =
    error.code === "0A000" && Reflect.get(error, "routine") === "GetSerializableTransactionSnapshot";
  return isStandby ? NOT_PRIMARY : String(error.code);
}

/** What Postgres would say to a write, for the statements that it lets pass. */
export function notPrimary(): Error {
  const error = new Error("the server is a standby, or is read-only");
  return Object.assign(error, { severity: "ERROR", code: NOT_PRIMARY });
}

/** A serialization failure or a deadlock: the transaction did nothing, and may simply be run again. */
export function isConflict(code: unknown): code is "40001" | "40P01" {
  return code === "40001" || code === "40P01";
}

/** Whether the statement is known to be over. After any other error the server may still be running it. */
export function isAnswer(error: unknown): boolean {
  return error instanceof HeyError || sqlState(error) !== undefined;
}

/** Whether the client that gave this error is of no more use. */
export function isOutage(error: unknown): boolean {
  return !isAnswer(error) || PASSING.test(sqlState(error) ?? "");
}

/** For a statement that the adapter can do without. */
export function ignoreRefusal(error: unknown): void {
  if (isOutage(error)) throw error;
}

export function isMissingTable(error: unknown): boolean {
  return ["42P01", "3F000"].includes(sqlState(error) ?? "");
}

/** Gives a `HeyError` for a refusal, and a plain error for a broken connection. pg's errors hold no password. */
export function translate(thrown: unknown): Error {
  if (thrown instanceof HeyError) return thrown;
  const cause = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { message } = cause;
  const state = sqlState(cause);
  // PgBouncer gives every error one code, and pg itself complains of a missing password.
  if (state?.startsWith("28") || /authentication failed|^SASL: .*password/.test(message)) {
    return new HeyError(
      "AUTH_FAILED",
      `Postgres refused the login (${message}). Check the user and the password.`,
      { cause },
    );
  }
  if (message.includes("after calling end on the pool")) {
    return new HeyError("BROKER_REFUSED", "The pool has been ended. Close the bus before its pool.", {
      cause,
    });
  }
  if (state === undefined && BAD_TLS.test("code" in cause ? String(cause.code) : message)) {
    return new HeyError(
      "BROKER_REFUSED",
      `There is no TLS connection to Postgres (${message}). Check sslmode and sslrootcert in the URL, or the pool's ssl option.`,
      { cause },
    );
  }
  if (isOutage(cause)) return cause;
  return new HeyError("BROKER_REFUSED", `Postgres refused: ${message}.${adviceOn(state, message)}`, {
    cause,
  });
}

/** The server may speak any language, so only names in its message can be relied on. */
function adviceOn(state: string | undefined, message: string): string {
  if (state === "42501") {
    return message.includes("pg_notify")
      ? " Every publish notifies: GRANT EXECUTE ON FUNCTION pg_notify(text, text) to this role."
      : " Groups and history need the schema hey_pubsub: have its owner run schemaSql, and grant this role SELECT, INSERT, UPDATE and DELETE on its tables.";
  }
  if (state === "22P05")
    return " The names of groups and channels must be in characters that the database's encoding has.";
  if (state === "54000" && message.includes("NOTIFY"))
    return " A listener has stopped reading: hey doctor names it.";
  return "";
}

export async function translated<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    throw translate(error);
  }
}
