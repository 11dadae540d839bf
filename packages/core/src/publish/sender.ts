import type { Transaction } from "../adapters/adapter.js";
import { debug } from "../deliver/debug.js";
import { HeyError } from "../errors/hey-error.js";
import { quietly } from "../lifecycle/promises.js";
import type { Parts } from "../parts.js";
import type { Plugin } from "../plugins/plugin.js";
import { wrap } from "../plugins/wrap.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import type { Outbox } from "../transport/outbox.js";
import type { Transactions } from "../transport/transactions.js";
import { failPublish } from "../transport/unsent.js";
import type { HeyEvent } from "../types/event.js";
import { RESERVED_ATTRIBUTES } from "../wire/decode.js";
import type { Extensions, Outgoing } from "../wire/envelope.js";

/** Takes a stamped event through the plugins, to the batcher or to a transaction. */
export class Sender {
  readonly #parts: Parts;
  readonly #outbox: Outbox;
  readonly #transactions: Transactions;
  readonly #plugins: readonly Plugin[];

  constructor(parts: Parts, outbox: Outbox, transactions: Transactions) {
    this.#parts = parts;
    this.#outbox = outbox;
    this.#transactions = transactions;
    this.#plugins = parts.settings.plugins.filter((plugin) => plugin.publish);
  }

  send(outgoing: Outgoing, sanitizer: Sanitizer): Promise<HeyEvent> {
    if (debug) debug("publish %s", outgoing.event.name);
    if (this.#plugins.length === 0 || outgoing.extensions?.heycontrol) return this.#outbox.send(outgoing);
    return this.#sendThroughPlugins(outgoing, sanitizer);
  }

  #sendThroughPlugins(outgoing: Outgoing, sanitizer: Sanitizer): Promise<HeyEvent> {
    return quietly(
      this.#throughPlugins(outgoing, sanitizer, () => this.#outbox.send(outgoing)).then(() => outgoing.event),
    );
  }

  async sendIn(
    outgoing: Outgoing,
    sanitizer: Sanitizer,
    transaction: Transaction,
    mayDecline: boolean,
  ): Promise<boolean> {
    const { settings, reporter } = this.#parts;
    if (mayDecline && !settings.adapter.capabilities?.transactions) return false;
    if (debug) debug("publish %s in a transaction", outgoing.event.name);
    // Cleaned before the plugins see it, since the caller's own client made it.
    const fail = (thrown: unknown): never => {
      throw reporter.clean(asRefusal(thrown), sanitizer);
    };
    try {
      await this.#throughPlugins(outgoing, sanitizer, () =>
        this.#transactions.send(outgoing, transaction).catch(fail),
      );
      return true;
    } catch (thrown) {
      const error = asRefusal(thrown);
      if (mayDecline && error.code === "UNSUPPORTED") return false;
      throw failPublish(this.#parts, error, outgoing.event);
    }
  }

  #throughPlugins(outgoing: Outgoing, sanitizer: Sanitizer, send: () => Promise<unknown>): Promise<void> {
    const { settings, reporter, activity } = this.#parts;
    const call = { event: outgoing.event, adapter: settings.adapter.name, extensions: {} };
    const onFailure = (thrown: unknown): void =>
      reporter.callbackFailed("A plugin's publish", thrown, sanitizer);
    const sent = wrap(
      this.#plugins.map((plugin) => (next) => plugin.publish?.(call, next)),
      async () => {
        extend(outgoing, call.extensions, sanitizer, onFailure);
        await send();
      },
      onFailure,
    );
    activity.track(sent);
    return sent;
  }
}

function asRefusal(thrown: unknown): HeyError {
  return thrown instanceof HeyError
    ? thrown
    : new HeyError("BROKER_REFUSED", "The transaction failed.", { cause: thrown });
}

function extend(
  outgoing: Outgoing,
  added: Extensions,
  sanitizer: Sanitizer,
  onFailure: (error: Error) => void,
): void {
  for (const [name, value] of Object.entries(added)) {
    if (/^(?!hey)[a-z\d]+$/.test(name) && !RESERVED_ATTRIBUTES.has(name) && typeof value === "string") {
      outgoing.extensions = { ...outgoing.extensions, [name]: sanitizer.text(value) };
      outgoing.text = undefined;
    } else {
      onFailure(
        new TypeError(
          `The extension "${name}" needs a free name of lower-case letters and digits, and a string.`,
        ),
      );
    }
  }
}
