import { EVERY_TOPIC } from "../adapters/adapter.js";
import { HeyError } from "../errors/hey-error.js";
import { escapeRegExp, withFlags } from "../sanitize/rules.js";
import type { Pattern } from "../types/patterns.js";
import { flawOf, segmentsOf } from "./grammar.js";

/** One checked alternative of a pattern: its segments, or a RegExp without state. */
export type Alternative = readonly string[] | RegExp;

export function partsOf(pattern: Pattern): readonly (string | RegExp)[] {
  // Array.isArray does not narrow a readonly array away.
  return Array.isArray(pattern) ? pattern : [pattern as string | RegExp];
}

export function parsePattern(pattern: Pattern, delimiter: string): Alternative[] {
  const parts = partsOf(pattern);
  if (parts.length === 0) throw new HeyError("INVALID_PATTERN", "A list of patterns must not be empty.");
  return Array.from(parts, (part) =>
    part instanceof RegExp ? withFlags(part, "") : parseText(part, delimiter),
  );
}

function parseText(text: string, delimiter: string): string[] {
  if (typeof text !== "string") {
    throw new HeyError("INVALID_PATTERN", "A pattern must be a string, a RegExp or an array of them.");
  }
  const segments = segmentsOf(text, delimiter);
  const flaw = segments.some((segment) => segment.includes("*") && !isWildcard(segment))
    ? '"*" and "**" stand for whole segments; use a RegExp to match part of one'
    : flawOf(text, segments);
  // Quoted whole: the caller sanitizes the message, and would not recognise a secret that is cut short.
  if (flaw) throw new HeyError("INVALID_PATTERN", `${JSON.stringify(text)} cannot be a pattern: ${flaw}.`);
  return segments;
}

function isWildcard(segment: string): boolean {
  return segment === "*" || segment === "**";
}

/** The topics on which matching events can travel. */
export function topicsOf(alternatives: readonly Alternative[]): string[] {
  return alternatives.map((alternative) => {
    const first = alternative instanceof RegExp ? undefined : alternative[0];
    return first === undefined || isWildcard(first) ? EVERY_TOPIC : first;
  });
}

/** A RegExp that matches the same names, and so needs no delimiter. */
export function expressionOf(text: string, delimiter: string): RegExp {
  const gap = `(?:\\.|${escapeRegExp(delimiter)}|$)`;
  const any = `(?:(?!${gap})[^])+${gap}`;
  const wildcards: Record<string, string> = { "*": any, "**": `(?:${any})*` };
  const segments = parseText(text, delimiter).map((segment) =>
    isWildcard(segment) ? wildcards[segment] : escapeRegExp(segment) + gap,
  );
  return new RegExp(`^${segments.join("")}$`);
}

export function describePattern(pattern: Pattern): string {
  return partsOf(pattern).join(", ");
}
