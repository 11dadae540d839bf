import { HeyError } from "../errors/hey-error.js";
import type { Limits } from "../options/limits.js";
import { Place } from "../sanitize/place.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { BoundedMap } from "./bounded-map.js";
import { checkName, quote } from "./grammar.js";

/** A checked full name and its first segment, by which adapters may route it. */
export interface Named {
  readonly name: string;
  readonly topic: string;
  /** Where the data of events with this name stands. */
  readonly place: Place;
}

/** Turns the name given to `publish` into a full name. */
export class Namer {
  readonly #delimiter: string;
  readonly #limits: Limits;
  readonly #known = new BoundedMap<string, Named>();

  constructor(delimiter: string, limits: Limits) {
    this.#delimiter = delimiter;
    this.#limits = limits;
  }

  name(prefix: string, name: string, sanitizer: Sanitizer): Named {
    if (typeof name !== "string" || name === "") {
      throw new HeyError(
        "INVALID_NAME",
        'An event\'s name must be a non-empty string, such as "order.placed".',
      );
    }
    const full = sanitizer.name(prefix + name, this.#delimiter);
    return this.#known.get(full) ?? this.#known.remember(full, this.#check(full));
  }

  #check(name: string): Named {
    const { maxNameBytes } = this.#limits;
    if (Buffer.byteLength(name) > maxNameBytes) {
      throw new HeyError(
        "LIMIT_EXCEEDED",
        `The name ${quote(name)} is longer than ${maxNameBytes} bytes. Shorten it, or raise limits.maxNameBytes.`,
      );
    }
    const [topic = name] = checkName("an event's name", name, this.#delimiter);
    return { name, topic, place: new Place() };
  }
}
