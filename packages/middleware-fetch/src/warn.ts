import { type Hey, HeyError } from "@hey-pubsub/core";

/** For a failure that must not fail the call. */
export function warn(hey: Hey, thrown: unknown): void {
  const message =
    "An HTTP call went ahead without its events, because describing it threw. Check the ignore option.";
  report(hey, message, thrown);
}

export function warnOfCapture(hey: Hey, thrown: unknown): void {
  report(
    hey,
    "The event of an HTTP call lacks a body, because capturing it threw. The call went ahead.",
    thrown,
  );
}

/** The message of what was thrown is left out, since it may quote a credential. */
function report(hey: Hey, message: string, thrown: unknown): void {
  const frames = (thrown instanceof Error && thrown.stack?.match(/^ +at .*$/gm)) || [];
  hey.report(new HeyError("CALLBACK_FAILED", [message, ...frames].join("\n")));
}
