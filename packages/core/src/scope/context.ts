import { validate as isUuid } from "uuid";
import { checkName } from "../names/grammar.js";
import { checkFunction, checkObject, checkText, invalidOption } from "../options/check.js";
import type { Settings } from "../options/settings.js";
import { nextId } from "../publish/clock.js";
import { readRules, type Sanitize } from "../sanitize/rules.js";
import type { Json, Untyped } from "../types/event.js";
import { readMetadata } from "./metadata.js";
import { nestedScope, type Scope, scopes } from "./scope.js";
import { runIn } from "./thenable.js";
import { teach } from "./witness.js";

/** Metadata for the events published in a scope, and three settings that are not metadata. */
export interface ContextValues {
  /** Goes before the names published in the scope. */
  namespace?: string | undefined;
  /** More to hide, on top of the enclosing rules. */
  sanitize?: Sanitize;
  /** The UUID of a chain to join. */
  chainId?: string | undefined;
  /** Not `unknown`, which would refuse a value whose type is an interface. */
  [key: string]: Untyped;
}

/** A place in a chain. An event's `{ chainId, context }` with its id as `parentId` is one. */
export interface Origin {
  /** Default: a new chain. */
  readonly chainId?: string | undefined;
  /** The id of the event that is the cause of what follows. */
  readonly parentId?: string | undefined;
  /** Only ever metadata, whatever its keys, so it may come from outside. */
  readonly context?: Readonly<Record<string, Json>> | undefined;
}

export function enterContext<Result>(settings: Settings, values: ContextValues, fn: () => Result): Result {
  checkObject("The first argument of context()", values);
  checkFunction("The second argument of context()", fn);
  const { namespace, sanitize, chainId: joined } = values;
  const outer = scopes.getStore();
  const added = sanitize === undefined ? undefined : readRules(sanitize);
  const rules = added ? [...(outer?.rules ?? []), added] : (outer?.rules ?? []);
  if (added) teach(outer?.witness, added);
  if (joined !== undefined && !isUuid(joined)) throw invalidOption("chainId", "a UUID", joined);
  const chainId = joined ?? outer?.chainId ?? nextId();

  let namespaces = outer?.namespaces ?? [];
  if (namespace !== undefined) {
    checkText("namespace", namespace);
    checkName(
      "a namespace",
      settings.sanitizer.with(rules).name(namespace, settings.delimiter),
      settings.delimiter,
    );
    namespaces = [...namespaces, namespace];
  }
  const scope: Scope = {
    chainId,
    parentId: chainId === outer?.chainId ? outer.parentId : undefined,
    metadata: hasMetadata(values) ? merge(outer, metadataOf(values, settings)) : (outer?.metadata ?? {}),
    namespaces,
    rules,
    outlet: outer?.outlet,
    witness: outer?.witness,
    run: outer?.run,
    twin: undefined,
    view: undefined,
  };
  return runIn(scope, fn, added && rules);
}

export function resume<Result>(settings: Settings, origin: Origin, fn: () => Result): Result {
  checkObject("The first argument of resume()", origin);
  checkFunction("The second argument of resume()", fn);
  const { chainId = nextId(), parentId, context } = origin;
  checkText("chainId", chainId);
  if (parentId !== undefined) checkText("parentId", parentId);
  if (context === undefined) return runIn(nestedScope({ chainId, parentId }), fn);
  const metadata = merge(scopes.getStore(), readMetadata("context", context, settings.limits));
  return runIn(nestedScope({ chainId, parentId, metadata }), fn);
}

function hasMetadata(values: ContextValues): boolean {
  for (const key in values) if (key !== "namespace" && key !== "sanitize" && key !== "chainId") return true;
  return false;
}

function metadataOf(values: ContextValues, { limits }: Settings): Scope["metadata"] {
  const { namespace, sanitize, chainId, ...metadata } = values;
  return readMetadata("The context", metadata, limits);
}

function merge(outer: Scope | undefined, added: Scope["metadata"]): Scope["metadata"] {
  return outer ? { ...outer.metadata, ...added } : added;
}
