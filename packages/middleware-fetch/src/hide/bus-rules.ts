import type { Hey, Json, Sanitize } from "@hey-pubsub/core";

function sanitized(hey: Hey, sample: unknown, more?: Sanitize): Json | undefined {
  try {
    return hey.sanitize(sample, more);
  } catch {
    // Over one of the instance's limits. Without an answer, all of it is taken to be secret.
    return undefined;
  }
}

/** What stands in place of a secret. It throws if `sanitize` is malformed. */
export function replacementOf(hey: Hey, sanitize: Sanitize): string {
  const [shown] = Object.values(
    Object(hey.context({ sanitize }, () => sanitized(hey, { key: 0 }, { keys: ["key"] }))),
  );
  return typeof shown === "string" ? shown : "[REDACTED]";
}

/** Whether a key rule in force hides one of the names. */
export function hidesAny(hey: Hey, names: readonly string[]): boolean {
  try {
    for (const name of names) if (hey.hidesKey(name)) return true;
    return false;
  } catch {
    // The scope's context is over a limit, which publishing will report.
    return true;
  }
}

/** The text without the values that the rules in force, and `more`, hide. Too long a text gives nothing. */
export function hideValues(hey: Hey, text: string, more?: Sanitize): string | undefined {
  const clean = sanitized(hey, text, more);
  return typeof clean === "string" ? clean : undefined;
}

/** What an event would keep of whatever was thrown, as data that may be changed. */
export function copyOfError(hey: Hey, thrown: unknown): unknown {
  const { name = "Error", message = "The error is too large, too deep or unreadable." } = Object(thrown);
  return structuredClone(sanitized(hey, thrown) ?? { name: String(name), message: String(message) });
}
