import { types } from "node:util";
import type { Capture } from "./capture.js";
import { controllerOf, passFailure } from "./failure.js";

/** A stream in place of `source`. It reads ahead while `capture` is open, and after that only on demand. */
export function relay(source: ReadableStream, capture: Capture): ReadableStream {
  // Fetch makes byte streams. A hand-made Response can have any other.
  const isBytes = !(controllerOf(source) instanceof ReadableStreamDefaultController);
  const reader = source.getReader();
  let controller: ReadableByteStreamController;
  let isPumping = false;

  function fail(error: unknown): void {
    capture.cut(error);
    controller.error(error);
  }

  function end(): void {
    // Closed with bytes in its queue, a stream fails a read that asks for more. The next pull comes here again.
    if (controller.desiredSize !== 0) return;
    controller.close();
    controller.byobRequest?.respond(0);
  }

  async function pump(): Promise<void> {
    isPumping = true;
    try {
      for (let isWanted = true; isWanted; ) {
        const { done, value } = await reader.read();
        if (done) capture.finish();
        else capture.add(value);
        isWanted = capture.isOpen;
        isPumping = isWanted;
        if (done) end();
        else controller.enqueue(isBytes ? value : copyOf(value));
      }
    } catch (error) {
      fail(error);
    }
  }

  const underlying = {
    type: (isBytes ? "bytes" : undefined) as "bytes",
    start(given: ReadableByteStreamController): void {
      controller = given;
      void pump();
    },
    pull(): void {
      if (!isPumping) void pump();
    },
    cancel(reason: unknown): Promise<void> {
      capture.cut();
      return reader.cancel(reason);
    },
  };
  const stream = new ReadableStream(underlying, { highWaterMark: 0 });
  passFailure(source, stream, fail);
  reader.closed.catch(fail);
  return stream;
}

/** Only a byte stream hands over a chunk's memory. Any other may fill it again before the caller has read it. */
function copyOf<Chunk>(chunk: Chunk): Chunk | Uint8Array {
  return types.isUint8Array(chunk) ? Uint8Array.prototype.slice.call(chunk) : chunk;
}
