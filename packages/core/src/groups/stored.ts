import type { Storage, StoredEvent } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import { BEATS, type Session } from "../transport/session.js";
import { decodeFrame } from "../wire/decode.js";
import type { Envelope } from "../wire/envelope.js";

/** The patience for a call that may have a million events to copy, count or delete: twenty times `limits.maxSilence`. */
export const LONG_PATIENCE: number = 20 * BEATS;

export function withStorage<Result>(
  session: Session,
  fn: (storage: Storage) => Promise<Result>,
  patience?: number,
): Promise<Result> {
  return session.call(({ storage }) => {
    if (!storage)
      throw new HeyError("UNSUPPORTED", "The adapter claims to have storage, but its connection has none.");
    return fn(storage);
  }, patience);
}

/** Whether its storage has revision 1. */
export function hasRevision(session: Session | undefined): boolean {
  return session?.connection.storage?.amend !== undefined;
}

export function decodeStored({ text }: StoredEvent): Envelope | undefined {
  return decodeFrame(text).envelopes[0];
}

/** Reads page after page until one is empty. */
export async function* pages<Item extends StoredEvent>(
  read: (after: string | undefined) => Promise<Item[]>,
): AsyncGenerator<Item[]> {
  for (let page = await read(undefined); page.length > 0; page = await read(page.at(-1)?.key)) yield page;
}
