import { AsyncResource } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import { getDefaultHighWaterMark } from "node:stream";
import type { HeaderRecord } from "../headers.js";
import type { BodyLimits } from "../options.js";
import type { Capture } from "./capture.js";
import { declaredSize, MARGIN } from "./sample.js";

// The undici of Node 24 and later publishes each chunk of a body on a diagnostics channel, so a body
// can be seen without touching the Response. Where it is not certain that these chunks are the
// response's body, that is left to the fallback.

/** What undici's diagnostics channels document of a request. */
interface UndiciRequest {
  readonly origin: string | URL;
  readonly path: string;
}

interface Message {
  readonly request: UndiciRequest;
  /** Names and values in turn, or by name. */
  readonly response: { readonly statusCode: number; readonly headers: object };
  readonly chunk: Buffer;
  readonly error: unknown;
}

type Step = (capture: Capture) => void;

export const hasWire: boolean = Number.parseInt(process.versions.node, 10) >= 24;

/** The encodings that are decoded here just as fetch decodes them. */
const ENCODINGS = new Set([undefined, "gzip", "br"]);

const wires = new WeakMap<UndiciRequest, Wire>();
/** A process can hold several copies of undici. These are the request classes of those that publish chunks. */
const publishing = new WeakSet<object>();
let isListening = false;
/** The requests that the fetch on the stack has made so far. */
let made: UndiciRequest[] | undefined;
/** The call whose request was the last in the process to get the start of a response. */
let lastAnswered: Wire | undefined;

/** Follows one call of a fetch down to the request that undici makes for it. */
export class Wire {
  readonly #limits: BodyLimits;
  readonly #signal: AbortSignal | null | undefined;
  #request: UndiciRequest | undefined;
  #head: { status: number; isEncoded: boolean } | undefined;
  /** What has come before there is a capture to take it. */
  readonly #early: Step[] = [];
  #pass = (step: Step): void => void this.#early.push(step);
  #size = 0;
  #hasEnded = false;

  constructor(limits: BodyLimits, signal: AbortSignal | null | undefined) {
    this.#limits = limits;
    this.#signal = signal;
    if (!isListening) Wire.#listen();
  }

  /** Fetch makes its request before it returns, which is how the two are known to belong together. */
  watch<Result>(fetch: () => Result): Result {
    const outer = made;
    made = [];
    try {
      return fetch();
    } finally {
      if (made.length === 1) this.#request = made[0];
      if (this.#request) wires.set(this.#request, this);
      made = outer;
    }
  }

  /** Whether the channel has this response's body. Ask as soon as the fetch resolves. */
  carries(response: Response, headers: HeaderRecord): boolean {
    const [request, head] = [this.#request, this.#head];
    if (!request || !head || !publishing.has(request.constructor)) return false;
    const encoding = headers["content-encoding"];
    // After a redirect or a retry, or from a cache, the response is not this request's.
    const isItsAnswer =
      lastAnswered === this &&
      response.type === "basic" &&
      response.status === head.status &&
      response.url === String(request.origin) + request.path &&
      head.isEncoded === (encoding !== undefined);
    // Nothing here reads ahead, so of a body that the caller leaves alone, only what fetch buffers will come.
    const needed = Math.min(declaredSize(headers) ?? Number.POSITIVE_INFINITY, this.#limits.maxBytes);
    const willCome = this.#hasEnded || needed <= getDefaultHighWaterMark(false);
    return isItsAnswer && willCome && ENCODINGS.has(encoding);
  }

  /** Gives `capture` what has come, and then the rest. Without one, it stops following. */
  feed(capture: Capture | undefined): void {
    const early = this.#early.splice(0);
    if (lastAnswered === this) lastAnswered = undefined;
    if (capture) for (const step of early) step(capture);
    if (capture?.isOpen) {
      // Messages come in the flow of whichever call opened the socket, and the event belongs in this one's trace.
      const flow = new AsyncResource("hey-pubsub");
      this.#pass = (step) => flow.runInAsyncScope(step, undefined, capture);
    } else if (this.#request) wires.delete(this.#request);
  }

  #add(chunk: Buffer): void {
    if (this.#size <= this.#limits.maxBytes + MARGIN) this.#pass((capture) => capture.add(chunk));
    this.#size += chunk.length;
  }

  #close(step: Step): void {
    this.#hasEnded = true;
    this.#pass(step);
  }

  /** A caller's `cancel()` also ends the request with an error, but the body has not failed. */
  #fail(error: unknown): void {
    // The same error as fetch gives its caller.
    const broken = typeof Object(error).code === "string" && new TypeError("terminated", { cause: error });
    const failure = this.#signal?.aborted ? error : broken || undefined;
    this.#close((capture) => capture.cut(failure));
  }

  static #listen(): void {
    isListening = true;
    on("create", ({ request }) => made?.push(request));
    on("headers", ({ request, response }) => {
      lastAnswered = wires.get(request);
      // Read now, since an interceptor that decodes the body changes these very headers.
      if (lastAnswered)
        lastAnswered.#head = { status: response.statusCode, isEncoded: isEncoded(response.headers) };
    });
    on("bodyChunkReceived", ({ request, chunk }) => {
      publishing.add(request.constructor);
      const wire = wires.get(request);
      if (wire) wire.#add(chunk);
    });
    on("trailers", ({ request }) => {
      const wire = wires.get(request);
      if (wire) wire.#close((capture) => capture.finish());
    });
    on("error", ({ request, error }) => {
      const wire = wires.get(request);
      if (wire) wire.#fail(error);
    });
  }
}

function on(name: string, listener: (message: Message) => void): void {
  subscribe(`undici:request:${name}`, (message) => {
    try {
      listener(message as Message);
    } catch {
      // A subscriber's throw would end the process. A capture that misses its end is cut by its timer.
    }
  });
}

function isEncoded(headers: object): boolean {
  if (!Array.isArray(headers)) return "content-encoding" in headers;
  const { length } = "content-encoding";
  return headers.some((name) => name.length === length && /^content-encoding$/i.test(String(name)));
}
