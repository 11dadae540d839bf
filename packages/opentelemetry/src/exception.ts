import type { Exception } from "@opentelemetry/api";

const MOST_CAUSES = 10;

/** The SDK records no `cause`, without which "fetch failed" says nothing. So causes follow the stack. */
export function exceptionOf(error: Error): Exception {
  const { name, message, code } = Object(error);
  const reached = new Set([error]);
  const stacks: string[] = [];
  for (const next of reached) {
    if (stacks.length > MOST_CAUSES) break;
    const { code, status, statusCode, cause, stack = String(next) } = Object(next);
    const marks = [next !== error && code, status ?? statusCode].filter(
      (mark) => typeof mark === "string" || typeof mark === "number",
    );
    stacks.push(marks.length > 0 ? `${stack}\n    (${marks.join(", ")})` : stack);
    for (const inner of [cause, ...(next instanceof AggregateError ? next.errors : [])])
      if (inner instanceof Error) reached.add(inner);
  }
  return { name, message, code, stack: stacks.join("\nCaused by: ") };
}
