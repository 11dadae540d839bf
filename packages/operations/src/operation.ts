import type {
  EventMatching,
  HeyEvent,
  Pattern,
  SubscribeOptions,
  Subscription,
  Untyped,
} from "@hey-pubsub/core";
import type { Pipeline } from "./definition.js";
import type { AnyFilter, Provided } from "./filter.js";
import type { AttemptOptions } from "./lifetime.js";
import type { Result } from "./result.js";

/** Settings for one call. Its filters must provide what the operation's own do. */
export type CallOptions<Filters = readonly AnyFilter[], Needs = unknown> = Pipeline<
  Filters & (Provided<Filters> extends Needs ? unknown : { "these filters must provide": Needs })
> &
  AttemptOptions;

/** Options of an operation's `subscribe`: those of `hey.subscribe`, and `input`. */
export interface OperationSubscribeOptions<Event = HeyEvent, Input = unknown>
  extends SubscribeOptions<Event> {
  /** Builds the input from the event. Default: the event's data. */
  input?: ((event: Event) => Input | PromiseLike<Input>) | undefined;
}

type Arguments<Input, Options> = undefined extends Input
  ? [input?: Input, options?: Options]
  : [input: Input, options?: Options];

/** `input` is required where the event's data would not do. */
type SubscribeArguments<Event, Input> = [Event] extends [{ data: Input }]
  ? [options?: OperationSubscribeOptions<Event, Input>]
  : [options: OperationSubscribeOptions<Event, Input> & { input: unknown }];

/** Business logic that reports on itself. */
export interface Operation<Input, Value, Reason = unknown, Needs = unknown, Events = Untyped> {
  /** Runs it. `fail` and a violated policy give `{ ok: false, error }`, and a throw is rethrown. */
  <const Filters extends readonly AnyFilter[]>(
    ...call: Arguments<Input, CallOptions<Filters, Needs>>
  ): Promise<Result<Value, Reason>>;

  /** Runs it, and turns a throw into `{ ok: false, error }` too. */
  attempt<const Filters extends readonly AnyFilter[]>(
    ...call: Arguments<Input, CallOptions<Filters, Needs>>
  ): Promise<Result<Value>>;

  /**
   * Runs it for each matching event. In a group a throw is retried, and a `fail` is not. The run
   * gets the handler's `signal` and `attempt`.
   *
   * @example
   * await ship.subscribe("order.placed", { group: "shipping", input: (event) => event.data.id });
   */
  subscribe<const Given extends Pattern>(
    pattern: Given,
    ...options: SubscribeArguments<EventMatching<Events, Given>, Input>
  ): Promise<Subscription>;
}
