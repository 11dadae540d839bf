import { finished } from "node:stream";
import { failOnAbort } from "./abort.js";
import type { Capture } from "./capture.js";
import { controllerOf, passFailure } from "./failure.js";

/** A body after `clone()`: the caller has the first branch of `source`. */
interface Teed {
  readonly source: ReadableStream;
  readonly first: ReadableStream;
  readonly second: ReadableStream<Uint8Array>;
}

/**
 * Lets `capture` read the second branch, and keeps the caller's from showing it. This is for Node 26,
 * where `clone()` tees a body without calling its `tee`, so that no relay can be put in.
 */
export function readBranch(
  { source, first, second }: Teed,
  signal: AbortSignal | null | undefined,
  capture: Capture,
): void {
  const reader = second.getReader();
  const stop = (): void => void reader.cancel().catch(() => {});
  const fail = (error: unknown): void => controllerOf(first)?.error(error);
  passFailure(source, first, fail);
  if (signal) failOnAbort(first, signal, fail);
  // The caller's `cancel()` waits for both branches. Node takes a web stream here, though its types do not.
  finished(first as never, (error) => {
    capture.cut(error);
    stop();
  });
  // Once the capture has ended, the caller's branch alone sets the pace.
  drain(reader, capture).then(stop, (error) => capture.cut(error));
}

async function drain(reader: ReadableStreamDefaultReader<Uint8Array>, capture: Capture): Promise<void> {
  while (capture.isOpen) {
    const { done, value } = await reader.read();
    if (done) capture.finish();
    else capture.add(value);
  }
}
