import type { HeyEvent, Origin } from "@hey-pubsub/core";
import { detailsOf, type ExecutedData, outcomeOf } from "../event-data.js";
import type { Filter, Invocation } from "../filter.js";
import { Lifetime } from "../lifetime.js";
import { OperationFailed, type Result } from "../result.js";

/**
 * The filter that publishes `executed`, and `succeeded`, `failed` or `aborted`. Only `succeeded` waits
 * for an enclosing transaction or `hold`. It is the outermost filter unless a list gives it another place.
 */
export const events: Filter = async (operation, next) => {
  const { hey } = operation;
  const start = new Date().toISOString();
  const began = performance.now();
  // `measure` reads its data when the run is over.
  const data = {};
  let details = {};
  let underExecuted: Origin = {};
  let result: Result | undefined;

  const run = async (): Promise<Result> => {
    const scope = hey.current();
    underExecuted = { chainId: scope?.chainId, parentId: scope?.parentId };
    try {
      const given = await next();
      // An inner filter may have outlasted the signal, and the attempt then counts as failed.
      const lifetime = Lifetime.current();
      if (given.ok && !lifetime?.hasCommitted) lifetime?.throwIfAborted();
      result = given;
    } finally {
      const end = new Date().toISOString();
      details = detailsOf(operation, result);
      Object.assign(data, details, { outcome: outcomeOf(result), start, end } satisfies ExecutedData);
    }
    // A reason is often made of a caught error, so it needs the same rules as one.
    if (!result.ok) throw new OperationFailed(operation.name, result);
    return result;
  };
  const followFailure = async (event: HeyEvent): Promise<void> => {
    if (event.id !== underExecuted.parentId || result?.ok) return;
    // A tap hears an event just before it leaves, and the outcome must not overtake it.
    await Promise.resolve();
    publishFailure(operation, outcomeOf(result), event);
  };

  try {
    const success = await hey.tap(followFailure, () =>
      hey.measure(nameOf(operation, "executed"), data, run, { immediate: true }),
    );
    // Not from the tap: behind an asynchronous schema that may hear `executed` after a hold has ended.
    const duration = Math.round((performance.now() - began) * 1000) / 1000;
    void hey.resume(underExecuted, () => hey.publish(nameOf(operation, "succeeded"), details, { duration }));
    return success;
  } catch (thrown) {
    if (result) return result;
    throw thrown;
  }
};

/** Made of `executed` alone, which `measure` has sanitized by the rules of the scopes inside the run too. */
function publishFailure(operation: Invocation, outcome: ExecutedData["outcome"], executed: HeyEvent): void {
  const { hey } = operation;
  const { id, chainId, context, duration, error } = executed;
  const { outcome: _outcome, start: _start, end: _end, ...details } = executed.data;
  const options = { duration, error: outcome === "aborted" ? error : undefined, immediate: true };
  void hey.resume({ chainId, parentId: id, context }, () =>
    hey.publish(nameOf(operation, outcome), details, options),
  );
}

function nameOf({ hey, name }: Invocation, ending: string): string {
  return ["operations", name, ending].join(hey.delimiter);
}
