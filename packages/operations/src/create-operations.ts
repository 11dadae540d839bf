import type { Hey, Untyped } from "@hey-pubsub/core";
import { buildOperation } from "./define-operation.js";
import { checkHey, type OperationDefinition, override, PIPELINE_KEYS, type Pipeline } from "./definition.js";
import { expectKeys } from "./expect.js";
import type { AnyFilter, Provided } from "./filter.js";
import type { AttemptOptions } from "./lifetime.js";
import type { Operation } from "./operation.js";
import type { PolicyViolation } from "./policy.js";
import type { Result } from "./result.js";

/** A definition without filters leaves `Own` at its constraint. */
type InForce<Own, Defaults> = readonly AnyFilter[] extends Own ? Defaults : Own;

/** Makes and runs operations that share default filters. */
export interface Operations<Defaults extends readonly AnyFilter[] = [], Events = Untyped> {
  /** Like `defineOperation`. */
  define<Input, Value, Reason, const Filters extends readonly AnyFilter[]>(
    definition: OperationDefinition<Input, Value, Reason, Filters, InForce<Filters, Defaults>>,
  ): Operation<Input, Awaited<Value>, Reason | PolicyViolation, Provided<InForce<Filters, Defaults>>, Events>;

  /** Like `runOperation`. */
  run<Value, Reason, const Filters extends readonly AnyFilter[]>(
    definition: OperationDefinition<undefined, Value, Reason, Filters, InForce<Filters, Defaults>>,
    options?: AttemptOptions,
  ): Promise<Result<Awaited<Value>, Reason | PolicyViolation>>;
}

/**
 * Sets default filters for many operations.
 *
 * @example
 * const operations = createOperations(hey, { filters: [transaction(pool)] });
 * const rename = operations.define({ name: "rename", run: (user: User, { client }) => save(client, user) });
 */
export function createOperations<Events, const Defaults extends readonly AnyFilter[]>(
  hey: Hey<Events>,
  defaults: Pipeline<Defaults>,
): Operations<Defaults, Events>;
export function createOperations(hey: Hey, defaults: Pipeline): Record<keyof Operations, unknown> {
  checkHey(hey);
  expectKeys("The second argument of createOperations()", defaults, PIPELINE_KEYS);
  const pipeline = override({}, defaults);
  return {
    define: (definition: OperationDefinition) => buildOperation(hey, pipeline, definition),
    run: async (definition: OperationDefinition, options?: AttemptOptions) =>
      buildOperation(hey, pipeline, definition)(undefined, options),
  };
}
