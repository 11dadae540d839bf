import { randomBytes } from "node:crypto";
import { HeyError } from "@hey-pubsub/core";
import type { Frame, Receiver } from "@hey-pubsub/core/adapter";

/** A NOTIFY holds no more. */
const MAX_PAYLOAD = 7999;
const PART_BYTES = MAX_PAYLOAD - 48;
/** About 80 MB. It bounds what a listener can be made to hold. */
const MAX_PARTS = 10_000;
/** "hey1" is the version of this format. Then come the frame's id, the part's number and the count. */
const HEADER = /^hey1 (\w{1,24}) ([1-9]\d{0,4})\/([1-9]\d{0,4}) /;

/** Frames as NOTIFY payloads. Postgres folds equal payloads, so a repeat goes as parts, which are never equal. */
export function payloadsOf(frames: readonly Frame[]): string[] {
  const seen = new Set<string>();
  return frames.flatMap(({ text }) => {
    const fits = text.length * 3 <= MAX_PAYLOAD || Buffer.byteLength(text) <= MAX_PAYLOAD;
    if (!fits || seen.has(text)) return split(text);
    seen.add(text);
    return text;
  });
}

function split(text: string): string[] {
  const bytes = Buffer.from(text);
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(start + PART_BYTES, bytes.length);
    // Back to the first byte of a character.
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
    pieces.push(bytes.toString("utf8", start, end));
  }
  if (pieces.length > MAX_PARTS) {
    throw new HeyError(
      "LIMIT_EXCEEDED",
      `Postgres carries at most ${MAX_PARTS * PART_BYTES} bytes in one event.`,
    );
  }
  const id = randomBytes(8).toString("hex");
  return pieces.map((piece, index) => `hey1 ${id} ${index + 1}/${pieces.length} ${piece}`);
}

interface TextReceiver extends Pick<Receiver, "garbage"> {
  frame(text: string): void;
}

/** Puts frames together again. A transaction's notifications arrive side by side, so only one is ever open. */
export class Joiner {
  readonly #receiver: TextReceiver;
  #open: { id: string; count: number; pieces: string[] } | undefined;

  constructor(receiver: TextReceiver) {
    this.#receiver = receiver;
  }

  take(payload: string): void {
    const [header, id = "", number, count] = HEADER.exec(payload) ?? [];
    let open = this.#open;
    this.#open = undefined;
    if (
      open &&
      !(id === open.id && Number(count) === open.count && Number(number) === open.pieces.length + 1)
    ) {
      this.#receiver.garbage(`a frame stopped after ${open.pieces.length} of its ${open.count} parts`);
      open = undefined;
    }
    if (header === undefined) {
      this.#receiver.frame(payload);
      return;
    }
    if (!open && (number !== "1" || Number(count) > MAX_PARTS)) {
      this.#receiver.garbage("it is a part of a frame that has no beginning, or too many parts");
      return;
    }
    open ??= { id, count: Number(count), pieces: [] };
    if (open.pieces.push(payload.slice(header.length)) < open.count) this.#open = open;
    else this.#receiver.frame(open.pieces.join(""));
  }
}
