import { randomBytes } from "node:crypto";
import type { Registry } from "../adapters/storage.js";

/**
 * The changes that led to a registry. A group that is missing from it was deleted if the registry
 * descends from the one that had the group, and lost if not: the broker has been emptied, or has gone
 * back to a snapshot or a lagging replica.
 */
export interface Lineage {
  /** Drawn when the first group came. It is `""` if that was recorded without a lineage. */
  readonly root: string;
  readonly count: number;
  /** The ids of the latest changes, newest first. */
  readonly latest: readonly string[];
}

export const NO_LINEAGE: Lineage = { root: "", count: 0, latest: [] };
const REMEMBERED = 64;

export function lineageOf({ lineage }: Registry): Lineage {
  return lineage ? JSON.parse(lineage) : NO_LINEAGE;
}

/** The lineage of the next change to a registry, as text. */
export function nextLineage(registry: Registry): string {
  const id = randomBytes(6).toString("base64url");
  const { root, count, latest } = registry.version === "" ? { ...NO_LINEAGE, root: id } : lineageOf(registry);
  return JSON.stringify({ root, count: count + 1, latest: [id, ...latest].slice(0, REMEMBERED) });
}

export function descendsFrom(registry: Registry, ancestor: Lineage): boolean {
  const { root, count, latest } = lineageOf(registry);
  const since = count - ancestor.count;
  if (registry.version === "" || root !== ancestor.root || since < 0) return false;
  return since >= latest.length || latest[since] === ancestor.latest[0];
}
