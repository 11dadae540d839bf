import type { HandlerRun } from "../deliver/handler-run.js";
import { isWanted } from "../deliver/options.js";
import type { Consumer, Runner } from "../deliver/runner.js";
import { HeyError } from "../errors/hey-error.js";
import { serializeError } from "../sanitize/serialize-error.js";
import type { SerializedError } from "../types/event.js";
import type { Envelope } from "../wire/envelope.js";

/** How an attempt ended: well, with the filter leaving the event out, or with this failure. */
export type Ending = "done" | "declined" | SerializedError;

/** One try at one event. Calls `onEnd` exactly once, and gives the handler's run if there is one. */
export function attempt(
  runner: Runner,
  consumer: Consumer,
  envelope: Envelope,
  number: number,
  onEnd: (ending: Ending) => void,
): HandlerRun | undefined {
  const { event } = envelope;
  let ending: Ending | undefined;
  try {
    if (!isWanted(consumer.options, event)) ending = "declined";
  } catch (thrown) {
    const { reporter, settings } = runner.parts;
    ending = serializeError(thrown, settings.sanitizer);
    const message = `A member of ${consumer.label} could not take "${event.name}": ${ending.message}`;
    reporter.report(new HeyError("HANDLER_FAILED", message, { cause: thrown, event }));
  }
  if (ending) return void onEnd(ending);
  return runner.run(consumer, envelope, number, (run) =>
    onEnd(run.failed ? serializeError(run.result, run.sanitizer) : "done"),
  );
}
