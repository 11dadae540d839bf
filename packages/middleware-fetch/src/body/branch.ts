import { finished } from "node:stream";
import { failOnAbort } from "./abort.js";
import type { Capture } from "./capture.js";

/**
 * Lets `capture` read the `second` branch of a teed body, and keeps the caller's `first` from showing it.
 * This is for Node 26, where `clone()` tees a body without calling its `tee`, so that no relay can be put in.
 */
export function readBranch(
  first: ReadableStream,
  second: ReadableStream<Uint8Array>,
  signal: AbortSignal | null | undefined,
  capture: Capture,
): void {
  const reader = second.getReader();
  const stop = (): void => void reader.cancel().catch(() => {});
  if (signal) failOnAbort(first, signal, (reason) => controllerOf(first)?.error(reason));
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

/** There is no public way to fail a byte stream from outside. */
function controllerOf(stream: ReadableStream): ReadableByteStreamController | undefined {
  const key = Object.getOwnPropertySymbols(stream).find(({ description }) => description === "kState");
  return key && Reflect.get(stream, key)?.controller;
}
