import type { Named } from "../names/namer.js";
import { invalidOption } from "../options/check.js";
import type { Settings } from "../options/settings.js";
import { type Rules, readRules, type Sanitize } from "../sanitize/rules.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { Snapshot } from "../sanitize/snapshot.js";
import type { HeyEvent, Json } from "../types/event.js";
import { type Scope, scopes } from "./scope.js";
import { rulesForErrors } from "./witness.js";

/** A scope as one instance sees it: everything about an event that does not depend on the event. */
export interface View {
  readonly owner: Views;
  readonly sanitizer: Sanitizer;
  /** Sanitized and frozen, and shared by the scope's events. */
  readonly context: HeyEvent["context"];
  /** As `Snapshot.weight`, for the context and the source. */
  readonly weight: number;
  readonly source: string;
  /** The namespaces, each followed by the delimiter. */
  readonly prefix: string;
  /** The name that was last published in the scope. The next is often the same. */
  lastNamed: { readonly given: string; readonly named: Named; readonly hidesToken: boolean } | undefined;
}

/** What events published here and now would be stamped with. */
export interface CurrentScope {
  /** The UUID of the chain that events published here join. */
  readonly chainId: string;
  /** The id of the event that becomes their parent, such as the one being handled. */
  readonly parentId: string | undefined;
  /** Sanitized. */
  readonly context: Readonly<Record<string, Json>>;
  /** All namespaces in force, the global one included, joined by the delimiter. */
  readonly namespace: string | undefined;
}

/** Works a view out once for each scope. */
export class Views {
  readonly #settings: Settings;
  readonly #outside: View;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#outside = this.#build(undefined);
  }

  of(scope: Scope | undefined): View {
    if (scope === undefined) return this.#outside;
    const holder = scope.twin ?? scope;
    if (holder.view?.owner !== this) holder.view = this.#build(holder);
    return holder.view;
  }

  /** For one event that brings rules of its own. */
  withRules(scope: Scope | undefined, rules: readonly Rules[]): View {
    return this.#build(scope, rules);
  }

  current(): CurrentScope | undefined {
    const scope = scopes.getStore();
    if (scope?.chainId === undefined) return undefined;
    const { context, prefix, sanitizer } = this.of(scope);
    const { delimiter } = this.#settings;
    const namespace = sanitizer.name(prefix.slice(0, -delimiter.length), delimiter) || undefined;
    return { chainId: scope.chainId, parentId: scope.parentId, context, namespace };
  }

  sanitize(value: unknown, more: Sanitize): Json | undefined {
    const { sanitizer } = this.of(scopes.getStore());
    return new Snapshot(
      more === undefined ? sanitizer : sanitizer.with([readRules(more)]),
      this.#settings.limits,
    ).take(value);
  }

  hidesKey(key: string): boolean {
    if (typeof key !== "string") throw invalidOption("The argument of hidesKey()", "a string", key);
    return this.of(scopes.getStore()).sanitizer.hidesKey(key);
  }

  /** An error may have come out of a scope that has ended, with that scope's secrets in it. */
  sanitizerForErrors(): Sanitizer {
    const scope = scopes.getStore();
    return this.#settings.sanitizer.with(scope?.rules).with(rulesForErrors(scope?.witness));
  }

  #build(scope: Scope | undefined, more?: readonly Rules[]): View {
    const settings = this.#settings;
    const sanitizer = settings.sanitizer.with(scope?.rules).with(more);
    const snapshot = new Snapshot(sanitizer, settings.limits);
    const metadata = settings.metadata
      ? { ...settings.metadata, ...scope?.metadata }
      : (scope?.metadata ?? {});
    // The snapshot of a plain object is a plain object.
    const context = snapshot.take(metadata) as HeyEvent["context"];
    const source = sanitizer.label(settings.source);
    let prefix = settings.namespace === undefined ? "" : settings.namespace + settings.delimiter;
    for (const namespace of scope?.namespaces ?? []) prefix += namespace + settings.delimiter;
    return {
      owner: this,
      sanitizer,
      context,
      weight: snapshot.weight + source.length,
      source,
      prefix,
      lastNamed: undefined,
    };
  }
}
