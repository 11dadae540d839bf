import { type Named, Namer } from "../names/namer.js";
import { type Limits, tooLarge } from "../options/limits.js";
import type { Settings } from "../options/settings.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { Snapshot } from "../sanitize/snapshot.js";
import type { Scope } from "../scope/scope.js";
import type { View } from "../scope/view.js";
import type { EventDraft } from "../types/event.js";
import { textOf } from "../wire/encode.js";
import type { Extensions, Outgoing } from "../wire/envelope.js";
import { nextId, timeOfLastId } from "./clock.js";
import type { PublishOptions } from "./options.js";

/** What the library itself may decide about an event before it is stamped. */
export interface Preset {
  readonly id: string;
  readonly time: string;
  readonly extensions?: Extensions;
  readonly expectReply?: (() => () => void) | undefined;
}

export interface Stamped extends Outgoing {
  /** Roughly its encoded size. */
  readonly weight: number;
  /** The name as it was given to `publish`. */
  readonly given: string;
  /** Whether a token was taken out of its name or its tags. */
  readonly isRerouted: boolean;
}

const NO_DATA = Object.freeze({});
/** The attributes that every event has. */
const ENVELOPE_BYTES = 400;
/** A number, with its comma, is the most that one unit of a snapshot's weight can encode to. */
const BYTES_PER_WEIGHT = 30;

/** Makes the event: names it, snapshots its data and places it in its chain. */
export class Stamper {
  readonly #namer: Namer;
  readonly #delimiter: string;
  readonly #limits: Limits;

  constructor({ delimiter, limits }: Settings) {
    this.#namer = new Namer(delimiter, limits);
    this.#delimiter = delimiter;
    this.#limits = limits;
  }

  /** Throws if the name could not be published. */
  name(view: View, given: string): Named {
    const last = view.lastNamed;
    if (last !== undefined && last.given === given) return last.named;
    const named = this.#namer.name(view.prefix, given, view.sanitizer);
    const full = view.prefix + given;
    const hidesToken = named.name !== full && view.sanitizer.hidesTokenIn(full, this.#delimiter);
    view.lastNamed = { given, named, hidesToken };
    return named;
  }

  stamp(
    scope: Scope | undefined,
    view: View,
    given: string,
    data: unknown,
    options?: PublishOptions,
    preset?: Preset,
  ): Stamped {
    const { sanitizer } = view;
    const { name, topic, place } = preset?.extensions?.heycontrol
      ? this.#namer.name("", given, sanitizer)
      : this.name(view, given);
    const isRerouted =
      (view.lastNamed?.hidesToken === true && view.lastNamed.given === given) ||
      (options?.tags !== undefined && hidesTokenInTags(options.tags, sanitizer));
    const snapshot = new Snapshot(sanitizer, this.#limits);
    const copy = snapshot.take(data, place);
    const id = preset?.id ?? nextId();
    const event: EventDraft = {
      id,
      name,
      data: copy === undefined ? NO_DATA : copy,
      context: view.context,
      // An event outside any context gives its id to a chain of its own.
      chainId: scope?.chainId ?? id,
      source: view.source,
      time: preset?.time ?? timeOfLastId(),
    };
    let weight = view.weight + name.length + event.chainId.length;
    if (scope?.parentId !== undefined) {
      event.parentId = scope.parentId;
      weight += scope.parentId.length;
    }
    if (options !== undefined) weight += applyOptions(event, options, sanitizer);
    weight += snapshot.weight;

    const stamped: Stamped = {
      event: Object.freeze(event),
      extensions: preset?.extensions,
      topic,
      given,
      isRerouted,
      text: undefined,
      expectReply: preset?.expectReply,
      weight: weight + ENVELOPE_BYTES,
    };
    // Memory needs no text, so only an event that could be over the limit is encoded to find out.
    if (weight * BYTES_PER_WEIGHT + ENVELOPE_BYTES > this.#limits.maxEventBytes)
      checkSize(stamped, this.#limits);
    return stamped;
  }
}

function hidesTokenInTags(tags: readonly string[], sanitizer: Sanitizer): boolean {
  return tags.some((tag) => sanitizer.hidesTokenIn(tag));
}

/** Gives the weight that is added beside the snapshot's. */
function applyOptions(event: EventDraft, options: PublishOptions, sanitizer: Sanitizer): number {
  if (options.duration !== undefined) event.duration = options.duration + 0;
  if (options.error !== undefined) event.error = serializeError(options.error, sanitizer);
  if (options.tags?.length) event.tags = Object.freeze(options.tags.map((tag) => sanitizer.label(tag)));
  const tagsWeight = event.tags?.reduce((sum, tag) => sum + tag.length + 1, 1) ?? 0;
  return tagsWeight + (event.error === undefined ? 0 : JSON.stringify(event.error).length);
}

export function checkSize(outgoing: Outgoing, limits: Limits): void {
  if (Buffer.byteLength(textOf(outgoing)) > limits.maxEventBytes) throw tooLarge(limits);
}
