import type { Hey, Pattern, Untyped } from "@hey-pubsub/core";
import {
  checkDefinition,
  checkHey,
  type OperationDefinition,
  override,
  type Pipeline,
  settingsOf,
} from "./definition.js";
import { execute } from "./execute.js";
import { expectOptionalFunction, expectThat, isRecord } from "./expect.js";
import type { AnyFilter, Provided } from "./filter.js";
import type { AttemptOptions } from "./lifetime.js";
import type { Operation, OperationSubscribeOptions } from "./operation.js";
import type { PolicyViolation } from "./policy.js";
import type { Result } from "./result.js";

/**
 * Makes a typed async function that publishes how each of its runs went.
 *
 * @example
 * const withdraw = defineOperation(hey, {
 *   name: "withdraw",
 *   run: (amount: number, { fail }) => (amount > balance ? fail("overdrawn") : (balance -= amount)),
 * });
 */
export function defineOperation<Events, Input, Value, Reason, const Filters extends readonly AnyFilter[]>(
  hey: Hey<Events>,
  definition: OperationDefinition<Input, Value, Reason, Filters>,
): Operation<Input, Awaited<Value>, Reason | PolicyViolation, Provided<Filters>, Events>;
export function defineOperation(hey: Hey, definition: OperationDefinition): unknown {
  return buildOperation(hey, {}, definition);
}

/**
 * Runs a function once, as an operation without input.
 *
 * @example
 * await runOperation(hey, { name: "reindex", run: () => search.rebuild() });
 */
export function runOperation<Value, Reason, const Filters extends readonly AnyFilter[]>(
  hey: Hey,
  definition: OperationDefinition<undefined, Value, Reason, Filters>,
  options?: AttemptOptions,
): Promise<Result<Awaited<Value>, Reason | PolicyViolation>>;
export async function runOperation(
  hey: Hey,
  definition: OperationDefinition<Untyped>,
  options?: AttemptOptions,
): Promise<Result> {
  return buildOperation(hey, {}, definition)(undefined, options);
}

export function buildOperation(
  hey: Hey,
  defaults: Pipeline,
  given: OperationDefinition,
): Operation<unknown, unknown> {
  checkHey(hey);
  checkDefinition(hey, given);
  const definition = { ...given };
  const pipeline = override(defaults, definition);

  // Not an async function, whose own promise would be an unhandled rejection where that of `execute` is none.
  const call = (input?: unknown, options?: Pipeline & AttemptOptions): Promise<Result> => {
    try {
      const settings = options === undefined ? pipeline : settingsOf(definition.name, pipeline, options);
      return execute(hey, definition, settings, input);
    } catch (thrown) {
      return Promise.reject(thrown);
    }
  };

  return Object.assign(call, {
    attempt: (input?: unknown, options?: Pipeline & AttemptOptions): Promise<Result> =>
      call(input, options).catch((error) => ({ ok: false, error })),

    async subscribe(pattern: Pattern, options: OperationSubscribeOptions = {}) {
      expectThat(isRecord(options satisfies object), "The options of subscribe()", "an object");
      const { input, ...rest } = options;
      expectOptionalFunction("input", input);
      return hey.subscribe(
        pattern,
        async (event, { signal, attempt }) =>
          call(input ? await input(event) : event.data, { signal, attempt }),
        rest,
      );
    },
  });
}
