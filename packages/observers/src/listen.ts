import {
  type EventMatching,
  type Hey,
  type HeyEvent,
  matchesPattern,
  type Pattern,
  type SubscribeOptions,
  type Subscription,
  type Untyped,
} from "@hey-pubsub/core";
import { checkHey, checkOptions, invalid } from "./check.js";
import type { Key } from "./keys.js";
import { Mapping, type MappingOptions } from "./mapping.js";
import { patternFor } from "./method-names.js";
import { ownLineageOf } from "./methods.js";
import type { BusListener, KnownNames } from "./types/listeners.js";

const NO_NAME = /^$/;

type BusMethods = string | { readonly [name: string]: string } | ReadonlyMap<string | RegExp, string>;

/** Options of `listen`: the method mapping, in full names, and the options of `hey.subscribe`. */
export interface ListenOptions<On = Pattern, With = BusMethods, Prefix = boolean | string, Event = HeyEvent>
  extends MappingOptions<On, With, Prefix>,
    Omit<SubscribeOptions<Event>, "only"> {}

/**
 * Gives `listener` the bus events for which it has a method, as `(data, event, { signal, attempt })`.
 * Only its own methods and those of its own class can be reached, unless `on` or `with` names another.
 *
 * @example
 * await listen(hey, new Mailer(), { on: "order.*", prefix: true, group: "mailer" });
 */
export function listen<
  Events,
  Listener extends object,
  const On extends Pattern = never,
  const With extends BusMethods = never,
  const Prefix extends boolean | string = false,
>(
  hey: Hey<Events>,
  listener: Listener & NoInfer<BusListener<Events, On, With, Prefix>>,
  options?: ListenOptions<
    On & KnownNames<Events, On>,
    With,
    Prefix,
    NoInfer<EventMatching<Events, [On] extends [never] ? "**" : On>>
  >,
): Promise<Subscription>;
export async function listen(
  hey: Hey,
  listener: object,
  options: ListenOptions<Pattern, BusMethods, boolean | string, Untyped> = {},
): Promise<Subscription> {
  checkHey("listen()", hey);
  checkOptions("listen()", options);
  const { on, with: methods, prefix, filter, ...subscribeOptions } = options;
  if (filter !== undefined && typeof filter !== "function") throw invalid("filter must be a function.");
  const namespace = hey.namespace === undefined ? "" : hey.namespace + hey.delimiter;
  const mapping = new Mapping(
    listener,
    { on, with: methods, prefix },
    {
      select(given) {
        const fits = matchesPattern(asPattern(given), hey.delimiter);
        return { given, matches: (name) => typeof name === "string" && fits(name) };
      },
      lineageOf: ownLineageOf,
      spellingsOf: (name) =>
        namespace && name.startsWith(namespace) ? [name, name.slice(namespace.length)] : [name],
    },
  );
  const selection =
    options.group === undefined
      ? // As a filter, so that an event without a method neither uses up `once` nor answers a `gather`.
        {
          filter: (event: HeyEvent) =>
            mapping.find(event.name) !== undefined && (filter === undefined || filter(event)),
        }
      : { filter, only: namesWithMethods(mapping, namespace) };
  return hey.subscribe(
    patternOf(mapping, namespace),
    (event, info) => mapping.find(event.name)?.(event.data, event, info),
    { ...subscribeOptions, ...selection },
  );
}

/** Where `on` takes in more than the listener has methods for, another member of its group may have them. */
function namesWithMethods(mapping: Mapping, namespace: string): Pattern | undefined {
  const { selectors, only, exposed, prefix, routed } = mapping;
  if (!selectors || only !== undefined || selectors.every(({ given }) => routed.includes(given)))
    return undefined;
  return [...routed.map(asPattern), patternFor(exposed, prefix, namespace) ?? NO_NAME];
}

function patternOf({ selectors, only, exposed, prefix }: Mapping, namespace: string): Pattern {
  if (selectors) return selectors.map(({ given }) => asPattern(given));
  const pattern = only === undefined ? patternFor(exposed, prefix, namespace) : "**";
  if (pattern) return pattern;
  throw invalid(
    `The listener has no method of its own that an event could call${prefix && ` with the prefix "${prefix}"`}. Name inherited methods in on or with.`,
  );
}

function asPattern(key: Key): string | RegExp {
  if (typeof key === "string" || key instanceof RegExp) return key;
  throw invalid("Events on a bus have names, so on and with take strings and RegExps.");
}
