import { addAbortListener } from "node:events";
import { finished } from "node:stream";

type Fail = (reason: unknown) => void;

const abandoned = new FinalizationRegistry<Disposable>((listener) => listener[Symbol.dispose]());

/** From Node 26, fetch stops listening to its signal once its own stream has ended, and reading ahead ends that early. */
export const stopsListening: boolean = Number.parseInt(process.versions.node, 10) >= 26;

/** Calls `fail` if `signal` aborts before the caller has read `stream` to its end. */
export function failOnAbort(stream: ReadableStream, signal: AbortSignal, fail: Fail): void {
  // A signal may serve a whole process, so it holds this weakly. The stream keeps it, by the callback below.
  const held = { fail };
  const listener = listen(signal, new WeakRef(held));
  abandoned.register(held, listener, held);
  // Node takes a web stream here, though its types do not.
  finished(stream as never, () => {
    abandoned.unregister(held);
    listener[Symbol.dispose]();
  });
}

function listen(signal: AbortSignal, held: WeakRef<{ fail: Fail }>): Disposable {
  return addAbortListener(signal, () => held.deref()?.fail(signal.reason));
}
