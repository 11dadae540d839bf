import { HeyError } from "../errors/hey-error.js";
import {
  checkCount,
  checkDate,
  checkDelay,
  checkFunction,
  checkOptions,
  checkSignal,
  checkTexts,
  invalidOption,
} from "../options/check.js";
import type { HeyEvent } from "../types/event.js";
import type { Pattern } from "../types/patterns.js";

/** What a handler gets beside the event. */
export interface HandlerInfo {
  /** Aborts when the subscription's `timeout` runs out, when a member loses its lease, or when `close` stops waiting. */
  readonly signal: AbortSignal;
  /** From 1. Only a group tries more than once. */
  readonly attempt: number;
}

/** Handles one event. What it returns is its reply to a `gather`. */
export type Handler<Event = HeyEvent> = (event: Event, info: HandlerInfo) => unknown;

/** A subscription in force. `await using` ends it too. */
export interface Subscription extends AsyncDisposable {
  /** No handler starts after this call. Those that are running finish. */
  unsubscribe(): Promise<void>;
}

/** Options of `subscribe`. */
export interface SubscribeOptions<Event = HeyEvent> {
  /** Ends the subscription. */
  signal?: AbortSignal | undefined;
  /** Only events with at least one of these tags. */
  tags?: readonly string[] | undefined;
  /** Only events for which this is true. */
  filter?: ((event: Event) => boolean) | undefined;
  /** How many handlers may run at once. Default: no limit, or 1 in a group. */
  concurrency?: number | undefined;
  /** Milliseconds after which a handler's signal aborts and it counts as failed. Default: none. */
  timeout?: number | undefined;

  /** Live only: end after the first event. */
  once?: boolean | undefined;
  /** Live only: how many events may wait for a free handler. Default: `limits.maxQueue`. */
  maxQueue?: number | undefined;
  /** Live only: what a full queue does. `"run"` starts the oldest in spite of `concurrency`. Default: `"drop-newest"`. */
  overflow?: "drop-newest" | "drop-oldest" | "run" | undefined;

  /** Joins a durable group: its events are kept in the broker, and each goes to one member, at least once. */
  group?: string | undefined;
  /**
   * Group only: of the names that the pattern matches, those that this subscription takes. Unlike a
   * `filter`, it is known to the other members. `listen` sets it from a listener's methods.
   */
  only?: Pattern | undefined;
  /** Group only: how often a failed event is tried again before it is a dead letter. Default: 10. */
  retries?: number | undefined;
  /**
   * Group only: milliseconds before the first retry, which double up to five minutes, with jitter.
   * Or a function from the number of the failed attempt to the exact delay. Default: 1,000.
   */
  backoff?: number | ((attempt: number) => number) | undefined;
  /** Group only: a new group begins with the retained events from then on. Default: only later events. */
  from?: "start" | Date | undefined;
  /** Group only: milliseconds after which the events of a member that has gone silent move on. Default: 30,000. */
  lease?: number | undefined;
  /** Group only: milliseconds for which unhandled events and dead letters are kept. Default: 7 days. */
  maxAge?: number | undefined;
  /** Group only: how many unhandled events, and how many dead letters, are kept. Default: 1,000,000. */
  maxEvents?: number | undefined;
}

const FOR_ALL = ["signal", "tags", "filter", "concurrency", "timeout", "group"] as const;
const FOR_LIVE = ["once", "maxQueue", "overflow"] as const;
const FOR_GROUPS = ["only", "retries", "backoff", "from", "lease", "maxAge", "maxEvents"] as const;
const KNOWN = [...FOR_ALL, ...FOR_LIVE, ...FOR_GROUPS];

export function checkSubscribeOptions(options: SubscribeOptions): void {
  checkOptions("subscribe()", options, KNOWN);
  const { tags, filter, overflow, group, backoff, from } = options;
  const misplaced = (group === undefined ? FOR_GROUPS : FOR_LIVE).find(
    (name) => options[name] !== undefined && options[name] !== false,
  );
  if (misplaced) {
    const problem = group === undefined ? "needs a group" : "cannot be used with a group";
    throw new HeyError("INVALID_OPTION", `The subscription option ${misplaced} ${problem}.`);
  }
  checkSignal("signal", options.signal);
  if (tags !== undefined) checkTexts("tags", tags);
  if (tags?.length === 0)
    throw new HeyError("INVALID_OPTION", "An empty list of tags would match nothing. Leave it out.");
  if (filter !== undefined) checkFunction("filter", filter);
  checkCount("concurrency", options.concurrency);
  checkDelay("timeout", options.timeout);
  checkCount("maxQueue", options.maxQueue, 0);
  if (overflow !== undefined && !["drop-newest", "drop-oldest", "run"].includes(overflow)) {
    throw invalidOption("overflow", '"drop-newest", "drop-oldest" or "run"', overflow);
  }
  if (group !== undefined) checkGroupName(group);
  checkCount("retries", options.retries, 0);
  if (typeof backoff !== "function") checkDelay("backoff", backoff, 0);
  if (from !== "start") checkDate('from, unless it is "start",', from);
  checkDelay("lease", options.lease, 100);
  checkCount("maxAge", options.maxAge);
  checkCount("maxEvents", options.maxEvents);
}

export function checkGroupName(group: string): void {
  if (typeof group !== "string" || !/^[^\p{Cc}\p{Cs}]+$/u.test(group) || Buffer.byteLength(group) > 255) {
    throw invalidOption("group", "printable text of 1 to 255 bytes", group);
  }
}

/** Whether an event passes `tags` and `filter`. It throws if the filter does. */
export function isWanted({ tags, filter }: SubscribeOptions, event: HeyEvent): boolean {
  if (!hasAnyTag(event, tags)) return false;
  const verdict: unknown = filter === undefined || filter(event);
  if (verdict instanceof Promise) {
    verdict.catch(() => {});
    throw new TypeError("A filter must answer at once, but this one returned a promise.");
  }
  return Boolean(verdict);
}

/** Any event will do if there are no `tags`. */
export function hasAnyTag(event: HeyEvent, tags: readonly string[] | undefined): boolean {
  return tags === undefined || event.tags?.some((tag) => tags.includes(tag)) === true;
}
