import { types } from "node:util";
import type { HeaderRecord } from "../headers.js";
import type { BodyLimits } from "../options.js";
import { bytesWanted, declaredSize, type Sample } from "./sample.js";

type OnEnd = (sample: Sample, error: unknown) => void;

/** Keeps the start of a body as it passes. It ends once: with the body, at the cap, or when time is up. */
export class Capture {
  readonly #headers: HeaderRecord;
  readonly #wanted: number;
  readonly #declared: number | undefined;
  readonly #timer: NodeJS.Timeout;
  #onEnd: OnEnd | undefined;
  readonly #chunks: Buffer[] = [];
  #size = 0;

  /** `headers` describe the bytes as they will be added. */
  constructor(headers: HeaderRecord, limits: BodyLimits, onEnd: OnEnd) {
    this.#headers = headers;
    this.#wanted = bytesWanted(headers["content-type"], limits);
    this.#declared = declaredSize(headers);
    this.#onEnd = onEnd;
    this.#timer = setTimeout(() => this.cut(), limits.timeout);
  }

  get isOpen(): boolean {
    return this.#onEnd !== undefined;
  }

  add(chunk: Uint8Array): void {
    // The stream of a hand-made Response can hold anything.
    if (!types.isUint8Array(chunk)) this.cut();
    // A chunk whose memory has been transferred is empty too, and would throw below.
    if (!this.isOpen || chunk.length === 0) return;
    // A copy: the chunk's memory is the caller's to change or transfer.
    this.#chunks.push(Buffer.from(chunk.subarray(0, this.#wanted - this.#size)));
    this.#size += chunk.length;
    if (this.#size > this.#wanted) this.cut();
    // Reading on to the end of the stream would close the caller's branch of it early.
    else if (this.#size === this.#declared) this.finish();
  }

  /** The body is complete. */
  finish(): void {
    this.#end(false, undefined);
  }

  /** No more of the body will be seen. */
  cut(error?: unknown): void {
    this.#end(true, error);
  }

  #end(isCut: boolean, error: unknown): void {
    const onEnd = this.#onEnd;
    if (!onEnd) return;
    this.#onEnd = undefined;
    clearTimeout(this.#timer);
    const content = Buffer.concat(this.#chunks.splice(0));
    const { "content-type": type, "content-encoding": encoding } = this.#headers;
    onEnd({ type, encoding, content, isCut, size: isCut ? this.#declared : this.#size }, error);
  }
}
