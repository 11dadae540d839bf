import { Matcher } from "../names/matcher.js";
import { describePattern, parsePattern, topicsOf } from "../names/pattern.js";
import type { Link } from "../transport/link.js";
import type { Pattern } from "../types/patterns.js";
import type { Envelope } from "../wire/envelope.js";
import { debug } from "./debug.js";
import { type LiveParts, LiveSubscription, type Role } from "./live-subscription.js";
import type { Handler, SubscribeOptions } from "./options.js";
import type { Registration } from "./subscribe.js";

/** Holds the live subscriptions, and gives each event to those that match. */
export class Dispatcher {
  readonly #parts: LiveParts;
  readonly #link: Link;
  readonly #matcher: Matcher<LiveSubscription>;
  readonly #all = new Map<LiveSubscription, Registration>();

  constructor(parts: LiveParts, link: Link) {
    this.#parts = parts;
    this.#link = link;
    this.#matcher = new Matcher(parts.settings.delimiter);
  }

  /** In force in this process at once, and for other processes once `ready` resolves. */
  add(pattern: Pattern, handler: Handler, options: SubscribeOptions, role: Role = {}): Registration {
    const alternatives = parsePattern(pattern, this.#parts.settings.delimiter);
    const topics = topicsOf(alternatives);
    const end = (): Promise<void> => {
      if (!this.#all.delete(subscription)) return Promise.resolve();
      unmatch();
      subscription.stop();
      options.signal?.removeEventListener("abort", end);
      role.onEnd?.();
      return this.#link.unlisten(topics);
    };
    const label = `"${this.#parts.settings.sanitizer.text(describePattern(pattern))}"`;
    if (debug) debug("subscribe %s", label);
    const subscription = new LiveSubscription(this.#parts, { handler, options, label }, role, end);
    const unmatch = this.#matcher.add(alternatives, subscription);
    const registration = { pattern, options, ready: Promise.resolve(), end };
    this.#all.set(subscription, registration);
    options.signal?.addEventListener("abort", end);
    registration.ready = this.#link.listen(topics);
    return registration;
  }

  dispatch(envelope: Envelope): void {
    const { name } = envelope.event;
    const subscriptions = this.#matcher.match(name);
    const isControl = envelope.extensions?.heycontrol !== undefined;
    debug?.("deliver %j to %s", name, labelsOf(subscriptions));
    for (const subscription of subscriptions) {
      if (isControl === (subscription.role.isControl === true)) subscription.offer(envelope);
    }
  }

  /** The application's subscriptions. */
  list(): Registration[] {
    return [...this.#all].filter(([{ role }]) => !role.isControl).map(([, registration]) => registration);
  }

  /** Ends every subscription, and says how many events were still queued. */
  clear(): number {
    let queued = 0;
    for (const [subscription, { end }] of this.#all) {
      queued += subscription.queued;
      void end();
    }
    return queued;
  }
}

function labelsOf(subscriptions: readonly LiveSubscription[]): string {
  return subscriptions.map(({ label }) => label).join(" and ") || "nobody";
}
