import { finished, Readable } from "node:stream";
import { failOnAbort, stopsListening } from "./abort.js";
import type { Capture } from "./capture.js";
import { controllerOf, passFailure } from "./failure.js";

/** Some releases of Node cancel a response's body when its clone is collected. */
const clones = new WeakMap<Response, Response>();

/** Fetch frees the socket of a response that is dropped unread, but not in every release once it has been cloned. */
const dropped = new FinalizationRegistry<ReadableStream>((body) => {
  // Node takes a web stream here, though its types do not.
  if (!body.locked && !Readable.isDisturbed(body as never)) body.cancel().catch(() => {});
});

/**
 * The fallback, for a body that is not on the diagnostics channel. It lets `capture` read a clone,
 * while the caller keeps the very same Response.
 *
 * Cloning tees the body, which would show: the caller's `cancel()` waits for the other branch, and an
 * abort reads as an empty body. The rest of this function keeps that from the caller.
 */
export function readBranch(
  response: Response,
  signal: AbortSignal | null | undefined,
  capture: Capture,
): void {
  const source = response.body;
  // One that is locked or used has been read by whatever made it.
  if (!(source instanceof ReadableStream) || source.locked || response.bodyUsed) {
    capture.cut();
    return;
  }
  const clone = response.clone();
  clones.set(response, clone);
  const [first, second] = [response.body, clone.body];
  if (!first || !second) {
    capture.cut();
    return;
  }
  const reader = second.getReader();
  const stop = (): void => void reader.cancel().catch(() => {});
  // Once the capture has ended, the caller's branch alone sets the pace.
  drain(reader, capture).then(stop, (error) => capture.cut(error));
  // Node takes a web stream here, though its types do not.
  finished(first as never, (error) => {
    capture.cut(error);
    stop();
  });
  const fail = (error: unknown): void => controllerOf(first)?.error(error);
  passFailure(source, first, fail);
  if (signal && stopsListening) failOnAbort(first, signal, fail);
  dropped.register(response, first);
}

async function drain(reader: ReadableStreamDefaultReader<Uint8Array>, capture: Capture): Promise<void> {
  while (capture.isOpen) {
    const { done, value } = await reader.read();
    if (done) capture.finish();
    else capture.add(value);
  }
}
