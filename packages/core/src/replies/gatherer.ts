import { deferred, ignore } from "../lifecycle/promises.js";
import { checkCount, checkDelay, checkOptions } from "../options/check.js";
import { DEEPEST } from "../options/limits.js";
import type { Parts } from "../parts.js";
import { nextId, timeOfLastId } from "../publish/clock.js";
import type { Publisher } from "../publish/publisher.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { snapshot } from "../sanitize/snapshot.js";
import { scopes } from "../scope/scope.js";
import type { Link } from "../transport/link.js";
import type { HeyEvent, SerializedError, Untyped } from "../types/event.js";
import type { Envelope, Extensions } from "../wire/envelope.js";
import { replyTopic } from "./replier.js";

/** Options of `gather`. */
export interface GatherOptions {
  /** Milliseconds to wait for replies once the event is sent. Default: 1,000. */
  timeout?: number | undefined;
  /** Stop at this many replies. Default: no limit. */
  limit?: number | undefined;
}

/** What one subscriber's handler returned or threw, sanitized. */
export type Reply<Value = Untyped> = {
  /** The subscriber's service. */
  readonly source: string;
  /** Milliseconds that its handler ran. */
  readonly duration: number;
} & (
  | { readonly value: Value; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: SerializedError }
);

interface Gathering {
  add(reply: HeyEvent): void;
  finish(): void;
}

/** Publishes an event that asks for replies, and collects them. */
export class Gatherer {
  readonly #parts: Parts;
  readonly #link: Link;
  readonly #publisher: Publisher;
  readonly #open = new Map<string, Gathering>();
  #listening: Promise<void> | undefined;

  constructor(parts: Parts, link: Link, publisher: Publisher) {
    this.#parts = parts;
    this.#link = link;
    this.#publisher = publisher;
  }

  async gather(
    name: string,
    data: unknown,
    options: GatherOptions = {},
    control?: Extensions,
  ): Promise<Reply[]> {
    checkOptions("gather()", options, ["timeout", "limit"]);
    const { timeout = 1000, limit = Number.POSITIVE_INFINITY } = options;
    checkDelay("timeout", timeout);
    checkCount("limit", limit);
    const { settings, publisherId } = this.#parts;
    const rules = scopes.getStore()?.rules;
    const replies: HeyEvent[] = [];
    const finished = deferred();
    const id = nextId();
    const add = (reply: HeyEvent): void => {
      if (replies.length < limit && replies.push(reply) === limit) finished.resolve();
    };
    // With a synchronous adapter every subscriber is in reach, and can be counted.
    let owed = 0;
    const expectReply = (): (() => void) => {
      owed++;
      return () => {
        if (--owed === 0) finished.resolve();
      };
    };
    const isCounted = settings.adapter.capabilities?.synchronous === true;
    const preset = {
      id,
      time: timeOfLastId(),
      extensions: { ...control, heyreplyto: publisherId },
      expectReply: isCounted ? expectReply : undefined,
    };

    let timer: NodeJS.Timeout | undefined;
    this.#open.set(id, { add, finish: finished.resolve });
    try {
      const listening = this.#listen();
      // Held until the event is out, so that the first subscriber to finish is not taken for the last.
      const release = expectReply();
      await this.#publisher.publish(name, data, { immediate: true }, preset);
      await listening;
      if (isCounted) release();
      timer = setTimeout(finished.resolve, timeout);
      await finished.promise;
    } finally {
      clearTimeout(timer);
      this.#open.delete(id);
    }
    const sanitizer = settings.sanitizer.with(rules);
    const limits = { ...settings.limits, maxDepth: DEEPEST, maxEventBytes: Number.POSITIVE_INFINITY };
    // The asker may know secrets that the subscriber does not.
    return replies.map(({ source, duration = 0, error, data: body }) =>
      error
        ? {
            source,
            error: serializeError(error, sanitizer),
            duration,
          }
        : { source, value: snapshot(body?.value, sanitizer, limits), duration },
    );
  }

  receive({ event }: Envelope): void {
    this.#open.get(event.parentId ?? "")?.add(event);
  }

  /** Every open `gather` resolves to what it has. */
  end(): void {
    for (const gathering of this.#open.values()) gathering.finish();
  }

  #listen(): Promise<void> {
    if (this.#listening) return this.#listening;
    const topics = [replyTopic(this.#parts.publisherId)];
    this.#listening = this.#link.listen(topics);
    this.#listening
      .catch(() => {
        this.#listening = undefined;
        return this.#link.unlisten(topics);
      })
      .catch(ignore);
    return this.#listening;
  }
}
