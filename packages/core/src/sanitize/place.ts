import { type Copier, canCompile, compileCopier } from "./copier.js";
import type { Sanitizer } from "./sanitizer.js";

/** A list of keys, in their order, with the copier for objects that have just those. */
interface Shape {
  readonly keys: readonly string[];
  readonly longestKey: number;
  readonly copier: Copier;
  /** The serial number of the latest sanitizer that was found to leave these keys alone. */
  clearedBy: number;
}

/** Compiling costs about as much as this many copies by the loop. */
const SAMPLE_EVERY = 500;
const MOST_SHAPES = 256;

const shapes = new Map<string, Shape>();

/**
 * Where objects stand in events: as the data of one name, or in one field of a known shape. Those in
 * one place mostly have the same keys, so a busy place learns them and gets a copier made for them.
 */
export class Place {
  #shape: Shape | undefined;
  #misses = 0;
  #lastSample: string | undefined;

  /** The copier that is likely to fit here, unless the sanitizer would change one of its keys. */
  copierFor(sanitizer: Sanitizer): Copier | undefined {
    const shape = this.#shape;
    return shape !== undefined && isCleared(shape, sanitizer) ? shape.copier : undefined;
  }

  /** Notes an object that no copier took. Two samples in a row must agree, which a dictionary's do not. */
  miss(record: object, sanitizer: Sanitizer): void {
    if (++this.#misses < SAMPLE_EVERY) return;
    const keys = Object.keys(record);
    this.#misses = 0;
    if (!canCompile(keys) || !sanitizer.leavesKeys(keys)) return;
    const signature = keys.join();
    if (signature === this.#lastSample) this.#shape = shapes.get(signature) ?? addShape(signature, keys);
    this.#lastSample = signature;
  }
}

function addShape(signature: string, keys: string[]): Shape | undefined {
  if (shapes.size >= MOST_SHAPES) return undefined;
  const copier = compileCopier(
    keys,
    keys.map(() => new Place()),
  );
  const longestKey = Math.max(...keys.map((key) => key.length));
  if (copier) shapes.set(signature, { keys, longestKey, copier, clearedBy: 0 });
  return shapes.get(signature);
}

function isCleared(shape: Shape, sanitizer: Sanitizer): boolean {
  if (shape.longestKey < sanitizer.shortestKey) return true;
  if (shape.clearedBy !== sanitizer.serial && !sanitizer.leavesKeys(shape.keys)) return false;
  shape.clearedBy = sanitizer.serial;
  return true;
}
