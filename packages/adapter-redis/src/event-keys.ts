import { crc32 } from "node:zlib";
import { READ_TEXTS } from "./lua/read.js";
import { type RunScript, STEP_ENTRIES } from "./lua/script.js";

/**
 * The key of an event in a queue or among dead letters. Its id alone would not do: a server that has gone
 * back to an earlier state can give the same id to another event.
 */
export function keyOf(id: string, text: string): string {
  // 30 bits stay a small integer for V8, which prints those fastest.
  return `${id}/${crc32(text) >>> 2}`;
}

export function idOf(key: string): string {
  return key.slice(0, key.lastIndexOf("/"));
}

/** Keys that named their events while the registry had this version. */
export interface Confirmed {
  readonly version: string;
  readonly keys: readonly string[];
}

/** Finds the keys whose events are in a stream, a step's worth at a time. */
export async function* confirm(
  run: RunScript,
  stream: string,
  keys: readonly string[],
): AsyncGenerator<Confirmed> {
  const wellFormed = keys.filter((key) => /^\d+-\d+\/\d+$/.test(key));
  for (let start = 0; start < wellFormed.length; ) {
    const step = wellFormed.slice(start, start + STEP_ENTRIES);
    const [version, texts] = await run<[string, (string | null)[]]>(READ_TEXTS, [stream], step.map(idOf));
    start += texts.length;
    const found = step.filter((key, index) => {
      const text = texts[index];
      return typeof text === "string" && keyOf(idOf(key), text) === key;
    });
    if (found.length > 0) yield { version, keys: found };
  }
}
