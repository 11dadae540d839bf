import type { EventIterator, EventsOptions } from "./deliver/events.js";
import type { OnceOptions } from "./deliver/once.js";
import type { Handler, SubscribeOptions, Subscription } from "./deliver/options.js";
import type { Groups } from "./groups/admin.js";
import type { HistoryQuery } from "./groups/history.js";
import type { CloseOptions } from "./lifecycle/shutdown.js";
import type { HoldOptions } from "./publish/hold.js";
import type { MeasureOptions } from "./publish/measure.js";
import type { PublishOptions } from "./publish/options.js";
import type { GatherOptions, Reply } from "./replies/gatherer.js";
import type { Sanitize } from "./sanitize/rules.js";
import type { ContextValues, Origin } from "./scope/context.js";
import type { CurrentScope } from "./scope/view.js";
import type { Status } from "./transport/status.js";
import type { HeyEvent, Json, Untyped } from "./types/event.js";
import type {
  DataArguments,
  DataOf,
  EventMatching,
  EventName,
  EventNamed,
  KnownPattern,
  Pattern,
} from "./types/patterns.js";

/**
 * An instance of the bus. `Events` maps each name given to `publish` to its data; without it, any
 * name and data will do. Its methods work when taken off the instance, and times are milliseconds.
 */
export interface Hey<Events = Untyped> extends AsyncDisposable {
  /**
   * Snapshots, sanitizes and sends an event, and resolves to it once the adapter has taken it. A
   * failure also goes to `onError`, so it is safe not to await this.
   *
   * @example
   * await hey.publish("order.placed", { id: 42 }, { tags: ["vip"] });
   */
  publish<Name extends EventName<Events>>(
    name: Name,
    ...rest: DataArguments<DataOf<Events, Name>, PublishOptions>
  ): Promise<EventNamed<Events, Name>>;

  /**
   * Runs `fn`, then publishes one event with its `duration`, and its `error` if it threw. That event
   * is the parent of those published inside. It settles as `fn` does, without waiting for the bus.
   */
  measure<Name extends EventName<Events>, Result>(
    name: Name,
    data: DataOf<Events, Name>,
    fn: () => Result,
    options?: MeasureOptions,
  ): Promise<Awaited<Result>>;

  /**
   * Calls `handler` for each event whose full name matches. Once this resolves, every later publish
   * arrives; while the broker is down it waits.
   *
   * @example
   * await hey.subscribe("shop:order.*", (event) => ship(event.data), { group: "shipping" });
   */
  subscribe<const Given extends Pattern>(
    pattern: Given & KnownPattern<Events, Given>,
    handler: Handler<EventMatching<Events, NoInfer<Given>>>,
    options?: SubscribeOptions<EventMatching<Events, NoInfer<Given>>>,
  ): Promise<Subscription>;

  /** The next matching event. What this instance publishes right after the call is not missed. */
  once<const Given extends Pattern>(
    pattern: Given & KnownPattern<Events, Given>,
    options?: OnceOptions,
  ): Promise<EventMatching<Events, Given>>;

  /** Matching events from now on, to read with `for await`. At most `limits.maxQueue` wait unread. */
  events<const Given extends Pattern>(
    pattern: Given & KnownPattern<Events, Given>,
    options?: EventsOptions,
  ): EventIterator<EventMatching<Events, Given>>;

  /**
   * Runs `fn` in a nested scope, and returns what it returns. The outermost one starts a chain.
   *
   * @example
   * await hey.context({ userId, namespace: "signup", sanitize: password }, () => signUp());
   */
  context<Result>(values: ContextValues, fn: () => Result): Result;

  /**
   * Like `context`, but at a place in a chain that came from elsewhere, such as a header or a job.
   * It takes what `current()` gives.
   */
  resume<Result>(origin: Origin, fn: () => Result): Result;

  /** The chain, parent, context and namespace in force, or `undefined` outside any scope. */
  current(): CurrentScope | undefined;

  /** The event whose handler this code runs in, if any. */
  handling(): HeyEvent | undefined;

  /**
   * A value as it would stand in an event published here, for logs and other ways out: a frozen
   * snapshot without the secrets of the instance, the scope and `more`. It throws past a limit.
   */
  sanitize(value: unknown, more?: Sanitize): Json | undefined;

  /**
   * Ties rules to an error, which is not changed. They apply wherever it is shown later, also as the
   * cause of another: in an event, a reply, a dead letter, a span or `onError`.
   * With `undefined` for the error, they apply to any error of the handler or `measure` around the call.
   */
  conceal(error: unknown, sanitize: Sanitize): void;

  /** Whether a key rule in force here hides what stands under `key`, for formats that `sanitize` cannot see into. */
  hidesKey(key: string): boolean;

  /** Hands a failure that has no caller to `onError`, sanitized. One that is no `HeyError` is wrapped in one. */
  report(error: unknown): void;

  /** Ties a callback to the present scope, for code that calls it from another async flow. */
  bind<Fn extends (...parameters: never[]) => unknown>(fn: Fn): Fn;

  /** Runs `fn`, and calls `handler` at once with each event that is published in its async flow. */
  tap<Result>(handler: (event: EventMatching<Events, "**">) => unknown, fn: () => Result): Result;

  /**
   * Runs `fn`, and sends the events published inside when it succeeds, never if it throws. If they
   * cannot be sent that goes to `onError`, and the result stands.
   *
   * @example
   * await hey.hold(() => database.transaction(placeOrder));
   */
  hold<Result>(fn: () => Result, options?: HoldOptions): Promise<Awaited<Result>>;

  /**
   * Publishes an event, and resolves to what each live subscriber's handler returned or threw: at
   * `limit` or `timeout`, or on memory as soon as all have finished.
   */
  gather<Name extends EventName<Events>>(
    name: Name,
    ...rest: DataArguments<DataOf<Events, Name>, GatherOptions>
  ): Promise<Reply[]>;

  /** The events that publishers have kept with `retain`, oldest first. */
  history<const Given extends Pattern = "**">(
    query?: HistoryQuery<Given>,
  ): Promise<EventMatching<Events, Given>[]>;

  /** The durable groups of the bus. */
  readonly groups: Groups;

  /** The state of the connection, for health checks. */
  readonly status: Status;

  /** What goes before every name that this instance publishes. */
  readonly namespace: string | undefined;

  /** What joins namespaces and names. */
  readonly delimiter: string;

  /**
   * Makes `flush` and `close` wait for an event that is still being put together. Call the result
   * once, with a function that publishes the event: a closing instance lets that through.
   */
  reserve(): (publish: () => void) => void;

  /** Waits for the events reserved so far, then until no publish is pending and no handler is running. */
  flush(): Promise<void>;

  /**
   * Stops taking new work, waits as `flush` does, and releases everything. What it has to abandon
   * goes to `onError`. It may be called twice, and from a handler.
   */
  close(options?: CloseOptions): Promise<void>;
}
