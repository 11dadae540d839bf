import type { HandlerRun } from "../deliver/handler-run.js";
import type { Parts } from "../parts.js";
import { nextId, timeOfLastId } from "../publish/clock.js";
import { millisecondsSince } from "../publish/measure.js";
import { checkSize } from "../publish/stamp.js";
import { MOST_LEARNED } from "../sanitize/learned.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { snapshot } from "../sanitize/snapshot.js";
import type { Outbox } from "../transport/outbox.js";
import type { HeyEvent, SerializedError } from "../types/event.js";
import type { Envelope, Outgoing } from "../wire/envelope.js";

const WITHHELD: SerializedError = {
  name: "HeyError",
  code: "LIMIT_EXCEEDED",
  message: `The reply is withheld: its handler used more than ${MOST_LEARNED} secrets, and it may hold any of them. Hide them by key or by RegExp.`,
};

/** The topic on which one instance hears its replies. */
export function replyTopic(publisherId: string): string {
  return `reply~${publisherId}`;
}

/** Sends a handler's result back to the instance that asked for it. */
export class Replier {
  readonly #parts: Parts;
  readonly #outbox: Outbox;

  constructor(parts: Parts, outbox: Outbox) {
    this.#parts = parts;
    this.#outbox = outbox;
  }

  reply({ event: request, extensions }: Envelope, run: HandlerRun, start: number): void {
    const { failed, result } = run;
    const sanitizer = failed ? run.sanitizer : run.resultSanitizer;
    const { limits, source } = this.#parts.settings;
    const asker = extensions?.heyreplyto ?? "";
    // It comes from the wire and becomes part of a channel's name.
    if (!/^[\w-]{1,64}$/.test(asker)) return;
    const replyWith = (outcome: Pick<HeyEvent, "data" | "error">): Outgoing => ({
      event: {
        id: nextId(),
        name: "hey.reply",
        context: {},
        chainId: request.chainId,
        parentId: request.id,
        source: sanitizer.label(source),
        time: timeOfLastId(),
        duration: millisecondsSince(start),
        ...outcome,
      },
      extensions: { heycontrol: "reply" },
      topic: replyTopic(asker),
      text: undefined,
    });

    let outgoing: Outgoing;
    try {
      if (failed) outgoing = replyWith({ data: {}, error: serializeError(result, sanitizer) });
      else if (sanitizer.hidesAll && result !== undefined)
        outgoing = replyWith({ data: {}, error: WITHHELD });
      else outgoing = replyWith({ data: { value: snapshot(result, sanitizer, limits) } });
      checkSize(outgoing, limits);
    } catch (thrown) {
      outgoing = replyWith({ data: {}, error: serializeError(thrown, sanitizer) });
    }
    void this.#outbox.send(outgoing);
  }
}
