import { Readable } from "node:stream";
import { readBranch } from "./branch.js";
import type { Capture } from "./capture.js";
import { relay } from "./relay.js";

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
    relayed = relay(source, capture);
    return [relayed, source];
  };
  Object.defineProperty(source, "tee", { value: tee, configurable: true });
  const clone = cloneOf(response);
  Reflect.deleteProperty(source, "tee");
  if (clone) clones.set(response, clone);
  if (relayed) dropped.register(response, relayed);
  else if (response.body && clone?.body instanceof ReadableStream)
    readBranch({ source, first: response.body, second: clone.body }, signal, capture);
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
