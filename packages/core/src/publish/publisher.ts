import { closedError, HeyError } from "../errors/hey-error.js";
import { repeated } from "../errors/reporter.js";
import { ignore, quietly, within } from "../lifecycle/promises.js";
import { quote } from "../names/grammar.js";
import type { Parts } from "../parts.js";
import { type Rules, readRules } from "../sanitize/rules.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { type Scope, scopes } from "../scope/scope.js";
import type { Views } from "../scope/view.js";
import type { HeyEvent } from "../types/event.js";
import { Departure, type Home } from "./departure.js";
import { checkPublishOptions, type PublishOptions } from "./options.js";
import { expectArrival, isTooLate, passThrough, tooLate } from "./outlet.js";
import { validate } from "./schemas.js";
import type { Sender } from "./sender.js";
import { type Preset, type Stamped, Stamper } from "./stamp.js";

/** The start of the road: from a call of `publish` to an event that is ready to leave. */
export class Publisher {
  readonly #parts: Parts;
  readonly #views: Views;
  readonly #stamper: Stamper;
  readonly #sender: Sender;
  readonly #home: Home;
  /** Set while an asynchronous schema is at work. Later events wait behind it. It never rejects. */
  #validating: Promise<void> | undefined;

  constructor(parts: Parts, views: Views, sender: Sender) {
    this.#parts = parts;
    this.#views = views;
    this.#stamper = new Stamper(parts.settings);
    this.#sender = sender;
    this.#home = { sender, reporter: parts.reporter, refuse: (...refusal) => this.#refuse(...refusal) };
  }

  /** Not an async function: on Node 20 each extra promise costs as much as the snapshot. */
  publish(name: string, data?: unknown, options?: PublishOptions, preset?: Preset): Promise<HeyEvent> {
    const scope = scopes.getStore();
    let rules: Rules[] | undefined;
    try {
      if (options?.sanitize !== undefined) rules = [readRules(options.sanitize)];
      // While closing, the handlers that are being waited for may still publish their follow-ups.
      if (this.#parts.activity.closing && !scope?.run && !this.#parts.reservations.isRedeeming)
        throw closedError("send it");
      if (options !== undefined) checkPublishOptions(options);
      if (scope?.outlet && !options?.immediate && isTooLate(scope.outlet)) throw tooLate();
      const view = rules ? this.#views.withRules(scope, rules) : this.#views.of(scope);
      const stamped = this.#stamper.stamp(scope, view, name, data, options, preset);
      if (stamped.isRerouted) this.#reportToken(stamped.event);
      const schema = this.#parts.settings.schemas?.get(name);
      const verdict = schema && validate(schema, data, view.sanitizer);
      if (verdict === undefined && this.#validating === undefined)
        return this.#depart(stamped, scope, view.sanitizer, options);
      return this.#departLater(verdict, stamped, scope, view.sanitizer, options);
    } catch (error) {
      return this.#refuse(name, error, this.#sanitizerHere().with(rules));
    }
  }

  checkName(name: string): void {
    this.#stamper.name(this.#views.of(scopes.getStore()), name);
  }

  #depart(
    stamped: Stamped,
    scope: Scope | undefined,
    sanitizer: Sanitizer,
    options?: PublishOptions,
  ): Promise<HeyEvent> {
    return scope?.outlet === undefined && options?.transaction === undefined
      ? this.#sender.send(stamped, sanitizer)
      : this.#departByOutlets(stamped, scope, sanitizer, options);
  }

  #departByOutlets(
    stamped: Stamped,
    scope: Scope | undefined,
    sanitizer: Sanitizer,
    options?: PublishOptions,
  ): Promise<HeyEvent> {
    const transaction = options?.transaction;
    const departure = new Departure(stamped, sanitizer, this.#home);
    // Once a hold ends, so has the transaction: such an event cannot wait.
    const mayBeHeld = transaction === undefined && !options?.immediate;
    const outlet = stamped.extensions?.heycontrol ? undefined : scope?.outlet;
    if (passThrough(outlet, departure, mayBeHeld)) return Promise.resolve(stamped.event);
    return transaction
      ? quietly(departure.sendIn(transaction, false).then(() => stamped.event))
      : departure.send();
  }

  #departLater(
    verdict: Promise<void> | undefined,
    stamped: Stamped,
    scope: Scope | undefined,
    sanitizer: Sanitizer,
    options?: PublishOptions,
  ): Promise<HeyEvent> {
    const { settings, activity } = this.#parts;
    const late = (): HeyError =>
      new HeyError(
        "PUBLISH_TIMEOUT",
        "The event was not sent: its schema gave no answer within limits.publishTimeout.",
      );
    const checked = verdict && quietly(within(settings.limits.publishTimeout, verdict, late));
    // Boxed, so that the next event waits for this one to leave and not for it to arrive.
    const left = Promise.resolve(this.#validating)
      .then(() => checked)
      .then(() => ({ sent: this.#depart(stamped, scope, sanitizer, options) }))
      .catch((error) => ({ sent: this.#refuse(stamped.given, error, sanitizer) }));
    const turn: Promise<void> = left.then(() => {
      if (this.#validating === turn) this.#validating = undefined;
    }, ignore);
    this.#validating = turn;
    activity.track(turn);
    expectArrival(scope?.outlet, turn);
    return quietly(left.then(({ sent }) => sent));
  }

  #reportToken(event: HeyEvent): void {
    const message = `A secret was hidden in the name or the tags of ${quote(event.name)}, so some subscriptions may miss it. Keep secrets in the data.`;
    const error = new HeyError("SECRET_IN_NAME", message, { event });
    this.#parts.reporter.tally(error.code, repeated(error));
  }

  #sanitizerHere(): Sanitizer {
    return this.#parts.settings.sanitizer.with(scopes.getStore()?.rules);
  }

  #refuse(name: unknown, thrown: unknown, sanitizer: Sanitizer): Promise<never> {
    const { reporter } = this.#parts;
    const subject =
      typeof name === "string" ? `Cannot publish ${quote(sanitizer.text(name))}.` : "Cannot publish.";
    const refusal =
      thrown instanceof HeyError
        ? new HeyError(thrown.code, `${subject} ${thrown.message}`, { cause: thrown.cause })
        : new HeyError(
            "INVALID_DATA",
            `${subject} Reading its data threw: ${serializeError(thrown, sanitizer).message}`,
            { cause: thrown },
          );
    const error = reporter.clean(refusal, sanitizer);
    // An onError that publishes would otherwise feed itself for ever once the instance is closed.
    if (error.code === "CLOSED") reporter.tally("publish CLOSED", repeated(error));
    else reporter.report(error);
    return quietly(Promise.reject(error));
  }
}
