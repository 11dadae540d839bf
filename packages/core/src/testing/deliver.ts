import type { HandlerRun } from "../deliver/handler-run.js";
import { type Handler, isWanted } from "../deliver/options.js";
import { handlers, type Registration } from "../deliver/subscribe.js";
import { HeyError } from "../errors/hey-error.js";
import type { Hey } from "../hey.js";
import { type Internals, internalsOf } from "../internals.js";
import { matchesPattern } from "../names/matcher.js";
import { describePattern } from "../names/pattern.js";
import { checkOptions, checkText, checkTexts } from "../options/check.js";
import { Stamper } from "../publish/stamp.js";
import { nestedScope, scopes } from "../scope/scope.js";
import type { IsAny } from "../types/delivered.js";
import type { HeyEvent } from "../types/event.js";
import type { DataArguments, FullName, Pattern } from "../types/patterns.js";

/** Options of `deliver`. */
export interface DeliverOptions {
  /** The event's tags. */
  tags?: readonly string[] | undefined;
  /** The service that it seems to come from. Default: this one. */
  source?: string | undefined;
}

type MadeUp<Events> =
  IsAny<Events> extends true
    ? [name: string, data?: unknown, options?: DeliverOptions]
    : {
        [Name in keyof Events & string]: [
          name: FullName<Name>,
          ...DataArguments<Events[Name], DeliverOptions>,
        ];
      }[keyof Events & string];

/**
 * Hands a made-up event to this instance's subscribers, groups included, without the adapter. The
 * name is a full name. Resolves to the event once the handlers have finished, and rejects if one
 * throws or if nobody wants it. `record` and `toPublish` around it see what the handlers publish.
 *
 * @example
 * await deliver(hey, "shop:order.placed", { id: 42 });
 */
export function deliver<Events>(hey: Hey<Events>, ...event: NoInfer<MadeUp<Events>>): Promise<HeyEvent>;
export async function deliver(
  hey: Hey,
  name: string,
  data?: unknown,
  options: DeliverOptions = {},
): Promise<HeyEvent> {
  const parts = internalsOf(hey);
  const event = makeUp(parts, name, data, options);
  const all = [...parts.dispatcher.list(), ...parts.members.list()];
  const matches = (pattern: Pattern): boolean => matchesPattern(pattern, hey.delimiter)(event.name);
  const takers = all.filter(
    ({ pattern, options }) =>
      matches(pattern) && matches(options.only ?? pattern) && isWanted(options, event),
  );
  if (takers.length === 0) {
    const patterns = all.map(({ pattern }) => describePattern(pattern)).join(", ") || "nothing";
    const message = `No subscription wants "${event.name}". Give the full name, and check tags and filters. Subscribed to: ${patterns}.`;
    throw parts.reporter.clean(new HeyError("INVALID_NAME", message, { event }));
  }
  const runs = await Promise.all(takers.map((taker) => handOver(parts, taker, event)));
  const failure = runs.find(({ failed }) => failed);
  if (failure) throw failure.result;
  return event;
}

function makeUp(
  { settings, views }: Internals,
  name: string,
  data: unknown,
  options: DeliverOptions,
): HeyEvent {
  checkOptions("deliver()", options, ["tags", "source"]);
  const scope = scopes.getStore();
  const view = views.of(scope);
  const { tags, source = view.source } = options;
  checkText("source", source);
  if (tags !== undefined) checkTexts("tags", tags);
  return new Stamper(settings).stamp(scope, { ...view, prefix: "", source }, name, data, { tags }).event;
}

function handOver({ runner }: Internals, taker: Registration, event: HeyEvent): Promise<HandlerRun> {
  const { pattern, options } = taker;
  const outlet = scopes.getStore()?.outlet;
  const handler: Handler = (_event, info) =>
    scopes.run(nestedScope({ outlet }), () => handlers.get(taker)?.(event, info));
  if (options.once) void taker.end();
  const consumer = { handler, options, label: `"${describePattern(pattern)}"` };
  return new Promise((resolve) => runner.run(consumer, { event, extensions: undefined }, 1, resolve));
}
