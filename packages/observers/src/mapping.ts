import { invalid, isObject } from "./check.js";
import { type Key, type Keys, listOf, patternIn, type Selector } from "./keys.js";
import { methodNameOf } from "./method-names.js";
import { type Callback, checkMethod, methodOf, methodsIn } from "./methods.js";

/** A method for all events, or a method for each key or pattern. */
export type Methods = string | { readonly [key: string | symbol]: string } | ReadonlyMap<Key, string>;

/** How events find a listener object's methods. */
export interface MappingOptions<On = Keys, With = Methods, Prefix = boolean | string> {
  /** Which events. Default: those in a `with` map, otherwise all for which there is a method. */
  on?: On | undefined;
  /** The method for every event, or a map from event or pattern to method, whose first match counts. */
  with?: With | undefined;
  /** Goes before method names: `true` gives `onOrderCancelled`, `"after"` gives `afterOrderCancelled`. */
  prefix?: Prefix | undefined;
}

/** What differs between a publisher's broadcasts and the events of a bus. */
export interface Source {
  select(given: Key): Selector;
  /** The objects whose methods a name can reach without being listed in `on` or `with`. */
  lineageOf(listener: object): readonly object[];
  /** The forms of a name that may spell a method, best first. */
  spellingsOf(name: string): readonly string[];
}

/** Finds a listener object's method for an event. Bad options and missing methods throw at once. */
export class Mapping {
  /** The events that were asked for. Without them, any event that finds a method is heard. */
  readonly selectors: readonly Selector[] | undefined;
  /** The methods that an event can reach by its name. */
  readonly exposed: Set<string>;
  readonly prefix: string;
  readonly #listener: object;
  readonly #source: Source;
  readonly #routes: { selector: Selector; method: string }[] = [];
  /** The one method for all events. */
  readonly only: string | undefined;

  constructor(listener: object, { on, with: methods, prefix = false }: MappingOptions, source: Source) {
    if (!isObject(listener)) throw invalid("A listener must be an object with methods.");
    if (
      typeof listener === "function" &&
      methods === undefined &&
      methodsIn(source.lineageOf(listener)).size === 0
    ) {
      throw invalid(
        "The listener is a function or a class without static methods. Give an object with methods.",
      );
    }
    if (typeof prefix !== "boolean" && (typeof prefix !== "string" || prefix === "")) {
      throw invalid("prefix must be true, false or a non-empty string.");
    }
    this.prefix = prefix === true ? "on" : prefix || "";
    this.exposed = methodsIn(source.lineageOf(listener));
    this.#listener = listener;
    this.#source = source;

    if (typeof methods === "string") {
      checkMethod(listener, methods);
      this.only = methods;
    } else if (methods !== undefined) {
      for (const [key, method] of entriesOf(methods)) {
        checkMethod(listener, method);
        for (const given of listOf(key)) this.#routes.push({ selector: source.select(given), method });
      }
    }
    if (on === undefined) {
      this.selectors = this.#routes.length > 0 ? this.#routes.map(({ selector }) => selector) : undefined;
    } else {
      this.selectors = listOf(on).map(source.select);
      for (const { given } of this.selectors) this.#require(given);
    }
  }

  /** The events and patterns whose method is named, and not spelt. */
  get routed(): Key[] {
    return this.#routes.map(({ selector }) => selector.given);
  }

  /** The method for a selected event, if the listener has one. */
  find(key: Key): Callback | undefined {
    const name = this.#named(key) ?? this.#spelt(key).find((method) => this.exposed.has(method));
    return name === undefined ? undefined : methodOf(this.#listener, name);
  }

  #named(key: Key): string | undefined {
    return this.only ?? this.#routes.find(({ selector }) => selector.matches(key))?.method;
  }

  #spelt(key: Key): string[] {
    if (typeof key !== "string") return [];
    return this.#source.spellingsOf(key).flatMap((name) => methodNameOf(name, this.prefix) ?? []);
  }

  /** A single event in `on` names its method as surely as `with` does. */
  #require(given: Key): void {
    if (patternIn(given) !== undefined || this.#named(given) !== undefined) return;
    const spelt = this.#spelt(given);
    const method =
      spelt.find((name) => typeof Reflect.get(this.#listener, name) === "function") ?? spelt.at(-1);
    if (method === undefined) throw invalid("A key in on spells no method name. Name its method in with.");
    checkMethod(this.#listener, method, ` for the event ${JSON.stringify(given)}`);
    this.#routes.push({ selector: this.#source.select(given), method });
  }
}

function entriesOf(methods: Exclude<Methods, string>): [Key, unknown][] {
  let entries: [Key, unknown][] = [];
  if (methods instanceof Map) entries = [...methods];
  else if (isObject(methods) && typeof methods !== "function" && !Array.isArray(methods)) {
    entries = Reflect.ownKeys(methods).map((key) => [key, Reflect.get(methods, key)]);
  }
  if (entries.length === 0)
    throw invalid("with must be a method's name, or a map of at least one event to a method's name.");
  return entries;
}
