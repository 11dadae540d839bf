/** What `isReadable` of node:stream asks a web stream. */
const IS_READABLE = Symbol.for("nodejs.stream.readable");

type Controller = ReadableByteStreamController | ReadableStreamDefaultController;

/** There is no public way from a stream to its controller. */
export function controllerOf(stream: ReadableStream): Controller | undefined {
  const key = Object.getOwnPropertySymbols(stream).find(({ description }) => description === "kState");
  return key && Reflect.get(stream, key)?.controller;
}

/**
 * Calls `fail` at the moment when `source` would have failed, had it not been read ahead into `stream`.
 *
 * A reader hears of it too late: by then the caller can have read on, or fetch has cancelled `stream`,
 * which reads as a clean end. Nor will the call's signal do, since the fetch below may add its own.
 */
export function passFailure(
  source: ReadableStream,
  stream: ReadableStream,
  fail: (error: unknown) => void,
): void {
  const controller = controllerOf(source);
  if (!controller) return;
  const { error } = controller;
  controller.error = (reason) => {
    error.call(controller, reason);
    fail(reason);
  };
  // Fetch does not fail a body that has been read to its end.
  Object.defineProperty(source, IS_READABLE, {
    get: () => Reflect.get(stream, IS_READABLE),
    configurable: true,
  });
}
