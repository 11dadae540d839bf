import { randomBytes } from "node:crypto";
import { Dispatcher } from "./deliver/dispatcher.js";
import { events } from "./deliver/events.js";
import { Inbox } from "./deliver/inbox.js";
import { once } from "./deliver/once.js";
import { Runner } from "./deliver/runner.js";
import { subscribe } from "./deliver/subscribe.js";
import { Reporter } from "./errors/reporter.js";
import { createGroups, storageCaller } from "./groups/admin.js";
import { history } from "./groups/history.js";
import { Members } from "./groups/members.js";
import { Router } from "./groups/router.js";
import type { Hey } from "./hey.js";
import { INTERNALS, type Internals } from "./internals.js";
import { Activity } from "./lifecycle/activity.js";
import { Reservations } from "./lifecycle/reservations.js";
import { Shutdown } from "./lifecycle/shutdown.js";
import { type HeyOptions, readSettings } from "./options/settings.js";
import type { Parts } from "./parts.js";
import { hold } from "./publish/hold.js";
import { measure } from "./publish/measure.js";
import type { PublishOptions } from "./publish/options.js";
import { Publisher } from "./publish/publisher.js";
import type { InputOf, Schemas } from "./publish/schemas.js";
import { Sender } from "./publish/sender.js";
import { tap } from "./publish/tap.js";
import { Gatherer, type GatherOptions } from "./replies/gatherer.js";
import { Replier } from "./replies/replier.js";
import { bind } from "./scope/bind.js";
import { conceal } from "./scope/conceal.js";
import { enterContext, resume } from "./scope/context.js";
import { scopes } from "./scope/scope.js";
import { Views } from "./scope/view.js";
import { Link } from "./transport/link.js";
import { Outbox } from "./transport/outbox.js";
import { Transactions } from "./transport/transactions.js";
import type { Untyped } from "./types/event.js";
import { Echoes } from "./wire/echoes.js";

/**
 * Makes an instance of the bus, whose events are typed by `schemas`. It connects on first use.
 *
 * @example
 * const hey = createHey({ schemas: { "order.placed": z.object({ id: z.number() }) } });
 */
export function createHey<const Given extends Schemas>(
  options: HeyOptions & { schemas: Given },
): Hey<{ -readonly [Name in keyof Given]: InputOf<Given[Name]> }>;
/**
 * Makes an instance of the bus. It connects on first use.
 *
 * @example
 * const hey = createHey<{ "order.placed": { id: number } }>({ source: "checkout" });
 */
export function createHey<Events = Untyped>(options?: HeyOptions): Hey<Events>;
export function createHey(options: HeyOptions = {}): Hey {
  const settings = readSettings(options);
  const activity = new Activity();
  const parts: Parts = {
    settings,
    reporter: new Reporter(settings.onError, settings.sanitizer),
    activity,
    reservations: new Reservations(activity),
    publisherId: randomBytes(9).toString("base64url"),
    echoes: new Echoes(),
  };
  const inbox = new Inbox(parts, {
    event: (envelope) => dispatcher.dispatch(envelope),
    reply: (envelope) => gatherer.receive(envelope),
    wake: (group) => members.wake(group),
  });
  const link: Link = new Link(parts, inbox);
  const router = new Router(parts);
  const outbox = new Outbox(parts, link, router, inbox);
  const views = new Views(settings);
  const publisher = new Publisher(
    parts,
    views,
    new Sender(parts, outbox, new Transactions(parts, link, router)),
  );
  const runner = new Runner(parts);
  const dispatcher = new Dispatcher({ ...parts, runner, replier: new Replier(parts, outbox) }, link);
  const members = new Members({ ...parts, runner, link, router });
  const gatherer = new Gatherer(parts, link, publisher);
  const shutdown = new Shutdown({ ...parts, link, outbox, runner, dispatcher, members, gatherer });
  const internals: Internals = { ...parts, runner, dispatcher, members, gatherer, views };

  const hey: Hey = {
    publish: (name: string, data?: unknown, options?: PublishOptions) =>
      publisher.publish(name, data, options),
    measure: (name, data, fn, options) => measure(publisher, name, data, fn, options),
    subscribe: (pattern, handler, options) => subscribe(internals, pattern, handler, options),
    once: (pattern, options) => once(internals, pattern, options),
    events: (pattern, options) => events(internals, pattern, options),
    context: (values, fn) => enterContext(settings, values, fn),
    resume: (origin, fn) => resume(settings, origin, fn),
    current: () => views.current(),
    handling: () => scopes.getStore()?.run?.event,
    sanitize: (value, more) => views.sanitize(value, more),
    conceal,
    hidesKey: (key) => views.hidesKey(key),
    report: (error) => parts.reporter.reportAny(error, views.sanitizerForErrors()),
    bind,
    tap,
    hold: (fn, options) => hold(settings.limits, fn, options),
    gather: (name: string, data?: unknown, options?: GatherOptions) => gatherer.gather(name, data, options),
    history: (query) => history(parts, storageCaller(parts, link, "history()"), query),
    groups: createGroups(storageCaller(parts, link, "hey.groups"), members, router.known, parts.reporter),
    get status() {
      return link.status;
    },
    namespace: settings.namespace,
    delimiter: settings.delimiter,
    reserve: () => parts.reservations.reserve(),
    flush: () => shutdown.flush(),
    close: (options) => shutdown.close(options),
    [Symbol.asyncDispose]: () => shutdown.close(),
  };
  return Object.defineProperty(hey, INTERNALS, { value: internals });
}
