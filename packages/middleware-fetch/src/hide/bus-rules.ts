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

/** Those of the names that a key rule in force hides. */
export function hiddenKeys(hey: Hey, names: readonly string[]): string[] {
  const answers = sanitized(hey, questionOf(names));
  if (answers !== undefined || names.length === 1)
    return names.filter((name) => Object(answers)[name] !== null);
  // Too many for one event.
  const half = names.length >> 1;
  return [...hiddenKeys(hey, names.slice(0, half)), ...hiddenKeys(hey, names.slice(half))];
}

function questionOf(names: readonly string[]): object {
  // This takes longer than the answer does, but `__proto__` cannot be assigned.
  if (names.includes("__proto__")) return Object.fromEntries(names.map((name) => [name, null]));
  const question: Record<string, null> = {};
  for (const name of names) question[name] = null;
  return question;
}

/** The text without the values that the rules in force, and `more`, hide. */
export function hideValues(hey: Hey, text: string, more: Sanitize): string {
  const clean = sanitized(hey, text, more);
  return typeof clean === "string" ? clean : "";
}
