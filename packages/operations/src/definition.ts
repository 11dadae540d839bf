import { type Hey, HeyError } from "@hey-pubsub/core";
import { expectKeys, expectOptionalFunction, expectThat } from "./expect.js";
import type { AnyFilter, Provided } from "./filter.js";
import type { AttemptOptions } from "./lifetime.js";
import type { Verdict } from "./policy.js";
import type { Result } from "./result.js";

/** What every run is given, unless a filter provides something else under the same name. */
interface Attempt {
  /** Aborts with the subscription's or the caller's signal, and when the run fails or throws. */
  readonly signal: AbortSignal;
  /** Which try of the event this is, from 1. */
  readonly attempt: number;
}

/** The second argument of `run`. Annotate it as `Tools<Reason>` to give the result's `error` a type. */
export interface Tools<Reason = unknown> extends Attempt {
  /** Ends the run with `{ ok: false, error: reason }`. It throws, and stands even if that is caught. */
  readonly fail: (reason: Reason) => never;
}

/** What wraps a run. A definition's settings replace the defaults, and a call's replace both. */
export interface Pipeline<Filters = readonly AnyFilter[]> {
  /** Outermost first. The `events` filter goes before them, unless the list gives it a place. */
  filters?: Filters | undefined;
  /** `false` leaves the `events` filter out. */
  events?: boolean | undefined;
}

/** The events use these keys themselves. */
type Payload = object & {
  [Key in "outcome" | "start" | "end" | "reason" | "violations"]?: never;
};

/** What `defineOperation` and `runOperation` take. */
export interface OperationDefinition<
  Input = unknown,
  Value = unknown,
  Reason = unknown,
  Filters = readonly AnyFilter[],
  InForce = Filters,
> extends Pipeline<Filters> {
  /** Its events are named `operations:<name>:…`. */
  name: string;
  /** The business logic. Beside `fail`, `signal` and `attempt` it receives what the filters provide. */
  run: (
    input: Input,
    tools: Pick<Tools<Reason>, "fail"> & NoInfer<Omit<Attempt, keyof Provided<InForce>> & Provided<InForce>>,
  ) => Value;
  /** Checked inside the filters, just before `run`, which a violation prevents. */
  policy?: { check: (input: Input, context: NoInfer<Provided<InForce>>) => Promise<Verdict> } | undefined;
  /** Chooses the data of the run's events. After a throw there is no result. What it throws goes to `onError`. Default: nothing. */
  payload?:
    | ((
        input: Input,
        result: NoInfer<Result<Awaited<Value>>> | undefined,
      ) => (Payload & Record<string, unknown>) | Payload | undefined)
    | undefined;
}

export const PIPELINE_KEYS: readonly string[] = ["filters", "events"];
const CALL_KEYS: readonly string[] = [...PIPELINE_KEYS, "signal", "attempt"];

export function checkHey(hey: Hey): void {
  expectThat(typeof hey?.measure === "function", "The first argument", "an instance from createHey()");
}

export function checkDefinition(hey: Hey, definition: OperationDefinition): void {
  expectKeys("An operation's definition", definition, ["name", "run", "policy", "payload", ...PIPELINE_KEYS]);
  const { name, run, policy, payload } = definition;
  const segments = typeof name === "string" ? name.replaceAll(hey.delimiter, ".").split(".") : [""];
  if (!segments.every((segment) => /^[^*\p{Cc}\p{Cs}]+$/u.test(segment))) {
    throw new HeyError(
      "INVALID_NAME",
      'An operation\'s name must be printable text without "*" or an empty segment, such as "order.place".',
    );
  }
  expectThat(typeof run === "function", `The run of "${name}"`, "a function");
  expectThat(
    policy === undefined || typeof policy?.check === "function",
    `The policy of "${name}"`,
    "one from definePolicy()",
  );
  expectOptionalFunction(`The payload of "${name}"`, payload);
}

/** Checks the settings of `given`, and fills in those that it lacks. */
export function override(base: Pipeline, given: Pipeline): Pipeline {
  const { filters = base.filters ?? [], events = base.events ?? true } = given;
  expectThat(
    Array.isArray(filters) && filters.every((filter) => typeof filter === "function"),
    "filters",
    "an array of functions",
  );
  expectThat(typeof events === "boolean", "events", "true or false");
  return { filters: [...filters], events };
}

/** Checks the options of one call, and gives all that it runs with. */
export function settingsOf(
  name: string,
  base: Pipeline,
  options: Pipeline & AttemptOptions,
): Pipeline & AttemptOptions {
  expectKeys(`The second argument of "${name}"`, options, CALL_KEYS);
  const { signal, attempt } = options;
  expectThat(signal === undefined || signal instanceof AbortSignal, "signal", "an AbortSignal");
  expectThat(
    attempt === undefined || (Number.isInteger(attempt) && attempt >= 1),
    "attempt",
    "a whole number from 1",
  );
  return { ...override(base, options), signal, attempt };
}
