import type { Hey } from "@hey-pubsub/core";
import type { OperationDefinition, Pipeline, Tools } from "./definition.js";
import { type AnyFilter, type Invocation, runFilters } from "./filter.js";
import { events } from "./filters/events.js";
import { type AttemptOptions, alreadyFailed, Lifetime } from "./lifetime.js";
import { PolicyViolation } from "./policy.js";
import { failingByThrow, type Result } from "./result.js";

/** One call: the filters, then the policy, then `run`. */
export function execute(
  hey: Hey,
  definition: OperationDefinition,
  settings: Pipeline & AttemptOptions,
  input: unknown,
): Promise<Result> {
  const { name, payload } = definition;
  const operation: Invocation = { hey, name, input, payload: (result) => payload?.(input, result) };
  const declined = Lifetime.declined();
  const call = new Lifetime(settings, declined);
  const isNested = (call.outer ?? declined) !== undefined;
  const filtered = (): Promise<Result> =>
    runFilters(filtersOf(settings), operation, (provided) => runOnce(hey, definition, input, provided));

  const outcome: Promise<Result> = call
    .enter(isNested ? () => onItsOwn(hey, filtered, declined !== undefined) : filtered)
    .then((result) => {
      call.hasDeclined = !result.ok;
      return result;
    })
    .finally(() => {
      call.end();
      // The run that started it has failed, and may never await it.
      if (call.outer?.signal.aborted) outcome.catch(() => {});
    });
  return outcome;
}

/** A call that began in time still publishes if the run around it fails without a rollback. */
async function onItsOwn(hey: Hey, call: () => Promise<Result>, afresh: boolean): Promise<Result> {
  // Caught, because a filter may still publish about the failure later.
  const [settled] = await hey.hold(() => Promise.allSettled([call()]), { keep: false, afresh });
  if (settled.status === "rejected") throw settled.reason;
  return settled.value;
}

/** One try, of which a retry filter makes several. What it leaves behind when it fails can no longer act. */
function runOnce(
  hey: Hey,
  definition: OperationDefinition,
  input: unknown,
  provided: object,
): Promise<Result> {
  const { name, policy } = definition;
  const lifetime = new Lifetime();
  const { signal, attempt } = lifetime;
  const work = async (): Promise<Result> => {
    const verdict = await policy?.check(input, provided);
    lifetime.throwIfAborted();
    if (verdict?.violated) return { ok: false, error: new PolicyViolation(verdict.violations) };
    return callRun(definition, input, { signal, attempt, ...provided });
  };
  return failingByThrow(name, async (orThrow) => {
    try {
      const result = await lifetime.enter(() =>
        hey.hold(() => work().then(orThrow), { signal, keep: false }),
      );
      lifetime.end();
      return result;
    } catch (thrown) {
      lifetime.fail(alreadyFailed(name));
      throw thrown;
    }
  });
}

function filtersOf({ filters = [], events: isReported }: Pipeline): readonly AnyFilter[] {
  if (!isReported) return filters.filter((filter) => filter !== events);
  return filters.includes(events) ? filters : [events, ...filters];
}

async function callRun(
  { name, run }: OperationDefinition,
  input: unknown,
  tools: Omit<Tools, "fail">,
): Promise<Result> {
  let failure: Result | undefined;
  let stop: Error | undefined;
  const fail = (reason: unknown): never => {
    failure ??= { ok: false, error: reason };
    stop ??= new Error(`The operation "${name}" called fail().`);
    throw stop;
  };
  try {
    const value = await run(input, { ...tools, fail });
    return failure ?? { ok: true, value };
  } catch (thrown) {
    // Also when `run` caught the stop and threw it on in an error of its own.
    if (failure) return failure;
    throw thrown;
  }
}
