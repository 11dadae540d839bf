import { Readable } from "node:stream";
import { failOnAbort } from "./abort.js";
import { readBranch } from "./branch.js";
import type { Capture } from "./capture.js";

/** Some releases of Node cancel a response's body when its clone is collected. */
const clones = new WeakMap<Response, Response>();

/** Fetch frees the socket of a response that is dropped unread, but not through a stream of ours. */
const dropped = new FinalizationRegistry<ReadableStream>((body) => {
  // Node takes a web stream here, though its types do not.
  if (!body.locked && !Readable.isDisturbed(body as never)) body.cancel().catch(() => {});
});

/**
 * Lets `capture` see a response's body, while the caller keeps the very same Response.
 *
 * Reading a clone would not do: with a teed stream, the caller's `cancel()` waits for the other
 * branch, and an abort reads as an empty body. But `clone()` is the one public way to change a
 * response's stream, as it keeps the first half of `body.tee()`. So `tee` is made to give a relay.
 */
export function observe(response: Response, signal: AbortSignal | null | undefined, capture: Capture): void {
  const source = response.body;
  if (!(source instanceof ReadableStream) || source.locked) {
    capture.cut();
    return;
  }
  let relayed: ReadableStream | undefined;
  const tee = (): ReadableStream[] => {
    relayed = relay(source.getReader(), response.type === "default", signal, capture);
    return [relayed, source];
  };
  Object.defineProperty(source, "tee", { value: tee, configurable: true });
  const clone = cloneOf(response);
  Reflect.deleteProperty(source, "tee");
  if (clone) clones.set(response, clone);
  if (relayed) dropped.register(response, relayed);
  else if (response.body && clone?.body instanceof ReadableStream)
    readBranch(response.body, clone.body, signal, capture);
  else capture.cut();
}

function cloneOf(response: Response): Response | undefined {
  try {
    return response.clone();
  } catch {
    // Already read by whatever made it. There is nothing to capture.
    return undefined;
  }
}

/** Reads ahead of the caller while `capture` is open, and after that only on demand. */
function relay(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  mustCopy: boolean,
  signal: AbortSignal | null | undefined,
  capture: Capture,
): ReadableStream<Uint8Array> {
  let controller: ReadableByteStreamController;
  let isPumping = false;
  let hasFailed = false;

  function fail(error: unknown): void {
    hasFailed = true;
    capture.cut(error);
    controller.error(error);
  }

  async function pump(): Promise<void> {
    isPumping = true;
    try {
      for (let isWanted = true; isWanted; ) {
        const { done, value } = await reader.read();
        if (done) {
          capture.finish();
          controller.close();
          controller.byobRequest?.respond(0);
          return;
        }
        if (value.length === 0) continue;
        capture.add(value);
        isWanted = capture.isOpen;
        isPumping = isWanted;
        // A byte stream takes the chunk's memory, which a hand-made Response may still be using.
        controller.enqueue(mustCopy ? new Uint8Array(value) : value);
      }
    } catch (error) {
      fail(error);
    }
  }

  const stream = new ReadableStream({
    type: "bytes",
    start(given) {
      controller = given;
      void pump();
    },
    pull() {
      if (!isPumping) void pump();
    },
    cancel(reason) {
      capture.cut();
      return reader.cancel(reason);
    },
  });
  reader.closed.catch(fail);
  if (!signal) return stream;

  failOnAbort(stream, signal, fail);
  // On abort, older releases of fetch cancel this stream, which would read as a clean end.
  function cancel(reason: unknown): Promise<void> {
    if (hasFailed || !signal?.aborted) return ReadableStream.prototype.cancel.call(stream, reason);
    fail(signal.reason);
    return Promise.resolve();
  }
  return Object.defineProperty(stream, "cancel", { value: cancel });
}
