import type { ClaimedEvent } from "../adapters/storage.js";
import { isWanted } from "../deliver/options.js";
import type { Consumer, Runner } from "../deliver/runner.js";
import { HeyError } from "../errors/hey-error.js";
import type { Parts } from "../parts.js";
import { serializeError } from "../sanitize/serialize-error.js";
import type { SerializedError } from "../types/event.js";
import type { Envelope } from "../wire/envelope.js";
import type { Definition } from "./definition.js";

/** One member's handler, its group, and the means to run it. */
export interface Assignment {
  readonly parts: Parts & { readonly runner: Runner };
  readonly consumer: Consumer;
  readonly definition: Definition;
  /** Milliseconds. */
  readonly lease: number;
}

/** One try at one event. Calls `onEnd` exactly once, with the failure if there was one. */
export function attempt(
  { parts: { runner, reporter, settings }, consumer, definition }: Assignment,
  { backfilled }: ClaimedEvent,
  envelope: Envelope,
  number: number,
  onEnd: (error: SerializedError | undefined) => void,
): void {
  const { event } = envelope;
  let isForHandler: boolean;
  try {
    const matches = definition.matches(event.name);
    // The history is copied whole. Anything else was kept for a pattern that another member has.
    if (!matches && !backfilled) throw new Error("this member's pattern does not match it");
    isForHandler = matches && isWanted(consumer.options, event);
  } catch (thrown) {
    const error = serializeError(thrown, settings.sanitizer);
    const message = `A member of ${consumer.label} could not take "${event.name}": ${error.message}`;
    reporter.report(new HeyError("HANDLER_FAILED", message, { cause: thrown, event }));
    onEnd(error);
    return;
  }
  if (!isForHandler) onEnd(undefined);
  else {
    runner.run(consumer, envelope, number, (run) =>
      onEnd(run.failed ? serializeError(run.result, run.sanitizer) : undefined),
    );
  }
}
