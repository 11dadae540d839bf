import { createHash } from "node:crypto";
import type { Bounds } from "../adapters/storage.js";
import { hasAnyTag } from "../deliver/options.js";
import { matchesPattern } from "../names/matcher.js";
import type { HeyEvent } from "../types/event.js";

export type StoredPattern = string | { readonly source: string; readonly flags: string };

export interface StoredInterest extends Bounds {
  readonly pattern: StoredPattern;
  readonly delimiter: string;
  readonly tags?: readonly string[] | undefined;
  readonly only?: readonly StoredPattern[] | undefined;
  /** Stands for a `filter`, which only the members that have it can ask. */
  readonly filter?: string | undefined;
  /** From when it was given the history. */
  readonly since?: number | undefined;
  /** Names the copy of that history, until the copy is complete. */
  readonly copy?: number | undefined;
  /** It was recorded by a release whose members do not say that they are running. */
  readonly inherited?: true | undefined;
  readonly retiredAt?: number | undefined;
}

/** One pattern of one subscription, and what narrows it. A group keeps what any of its interests wants. */
export class Interest {
  readonly stored: StoredInterest;
  /** The same in every process that subscribes alike. */
  readonly key: string;
  readonly pattern: string | RegExp;
  readonly matches: (name: string) => boolean;
  readonly #isAmongOnly: ((name: string) => boolean) | undefined;

  constructor(stored: StoredInterest) {
    const { pattern, delimiter, tags, only, filter } = stored;
    this.stored = stored;
    this.key = digest(JSON.stringify([pattern, delimiter, tags?.toSorted(), only, filter]));
    this.pattern = readPattern(pattern);
    this.matches = matchesPattern(this.pattern, delimiter);
    this.#isAmongOnly = only && matchesPattern(only.map(readPattern), delimiter);
  }

  /** By all but the filter. */
  wants(event: HeyEvent): boolean {
    const { name } = event;
    return this.matches(name) && (this.#isAmongOnly?.(name) ?? true) && hasAnyTag(event, this.stored.tags);
  }

  /** Its pattern, and what sets it apart from others with that pattern. */
  get label(): string {
    const { tags, only, filter } = this.stored;
    const narrowings = [tags && `tags ${tags.join(",")}`, only && "some names", filter && "a filter"].filter(
      Boolean,
    );
    return narrowings.length > 0 ? `${this.pattern} with ${narrowings.join(" and ")}` : String(this.pattern);
  }

  sharesPatternWith(other: Interest): boolean {
    return typeof this.pattern === typeof other.pattern && String(this.pattern) === String(other.pattern);
  }

  with(changes: Partial<StoredInterest>): Interest {
    return new Interest({ ...this.stored, ...changes });
  }
}

export function storePattern(pattern: string | RegExp): StoredPattern {
  return typeof pattern === "string" ? pattern : { source: pattern.source, flags: pattern.flags };
}

function readPattern(stored: StoredPattern): string | RegExp {
  return typeof stored === "string" ? stored : new RegExp(stored.source, stored.flags);
}

/** Each pattern once, as people read it. */
export function patternsOf(interests: readonly Interest[]): string[] {
  return [...new Set(interests.map(({ pattern }) => String(pattern)))];
}

/** Sixteen hex digits. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
