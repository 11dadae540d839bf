import type { Frame, Receiver } from "../adapters/adapter.js";
import { HeyError, messageOf } from "../errors/hey-error.js";
import { repeated } from "../errors/reporter.js";
import type { Parts } from "../parts.js";
import { nextId, timeOfLastId } from "../publish/clock.js";
import { snapshot } from "../sanitize/snapshot.js";
import { detached } from "../scope/scope.js";
import { decodeFrame } from "../wire/decode.js";
import type { Envelope, Position } from "../wire/envelope.js";
import { OutgoingFrame } from "../wire/frame.js";

/** Where the inbox hands what arrives. */
export interface Recipients {
  event(envelope: Envelope): void;
  reply(envelope: Envelope): void;
  wake(group: string): void;
}

const REMEMBERED_PUBLISHERS = 10_000;
/** A few bad frames are each worth a report. A stream of them is worth a count. */
const REPORTS_PER_SECOND = 20;

/** The far side of the adapter: turns what arrives into events, outside of every async flow. */
export class Inbox implements Omit<Receiver, "lost"> {
  readonly #parts: Parts;
  readonly #recipients: Recipients;
  readonly #sequences = new Map<string, number>();
  #second = 0;
  #reportsThisSecond = 0;

  constructor(parts: Parts, recipients: Recipients) {
    this.#parts = parts;
    this.#recipients = recipients;
  }

  frame(frame: string | Frame): void {
    detached(this.#open, frame);
  }

  /** It stays in the publisher's flow, since a subscription leaves that before it calls any of the user's code. */
  own(envelope: Envelope): void {
    if (envelope.extensions?.heycontrol === "reply") this.#recipients.reply(envelope);
    else this.#recipients.event(envelope);
  }

  readonly #open = (frame: string | Frame): void => {
    const own = typeof frame === "string" ? this.#parts.echoes.take(frame) : frame;
    if (own instanceof OutgoingFrame) this.#deliver(own.envelopes, own);
    else this.#decode(typeof frame === "string" ? frame : frame.text);
  };

  #decode(text: string): void {
    const { envelopes, position, flaws } = decodeFrame(text);
    for (const flaw of flaws) this.garbage(flaw);
    this.#deliver(envelopes, position);
  }

  relay(channel: string, payload: string): void {
    const { sanitizer, limits, adapter } = this.#parts.settings;
    let data: unknown;
    try {
      data = snapshot(parseOrKeep(payload), sanitizer, limits);
    } catch (error) {
      this.garbage(`it came on the relayed channel "${channel}". ${messageOf(error).replace(/\.$/, "")}`);
      return;
    }
    const id = nextId();
    const name = sanitizer.name(channel);
    const event = {
      id,
      name,
      data,
      context: Object.freeze({}),
      chainId: id,
      source: adapter.name,
      time: timeOfLastId(),
    };
    detached(() => this.#deliver([{ event: Object.freeze(event), extensions: undefined }], undefined));
  }

  wake(group: string): void {
    detached(() => this.#recipients.wake(group));
  }

  garbage(reason: string): void {
    const { reporter } = this.#parts;
    const second = Math.floor(performance.now() / 1000);
    this.#reportsThisSecond = second === this.#second ? this.#reportsThisSecond + 1 : 1;
    this.#second = second;
    const error = new HeyError(
      "BAD_FRAME",
      `Skipped a message from the broker: ${reason}. Find what else writes to this bus.`,
    );
    if (this.#reportsThisSecond <= REPORTS_PER_SECOND) reporter.report(error);
    else reporter.tally(error.code, repeated(error));
  }

  #deliver(envelopes: readonly Envelope[], position: Position | undefined): void {
    if (position !== undefined && position.sequence > 0 && this.#isRepeat(position)) return;
    // A closing instance finishes what it began itself. A busy bus would never let it end.
    const takesEvents = !this.#parts.activity.closing || position?.publisher === this.#parts.publisherId;
    for (const envelope of envelopes) {
      if (takesEvents || envelope.extensions?.heycontrol === "reply") this.own(envelope);
    }
  }

  #isRepeat({ publisher, sequence }: Position): boolean {
    const sequences = this.#sequences;
    if (sequence <= (sequences.get(publisher) ?? 0)) return true;
    // Deleted first, so that the map stays in the order of last use.
    sequences.delete(publisher);
    sequences.set(publisher, sequence);
    if (sequences.size > REMEMBERED_PUBLISHERS) sequences.delete(sequences.keys().next().value ?? "");
    return false;
  }
}

function parseOrKeep(payload: string): unknown {
  try {
    return JSON.parse(payload);
  } catch {
    return payload;
  }
}
