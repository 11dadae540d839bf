import type { Settings } from "../options.js";
import { hidesAny } from "./bus-rules.js";
import type { Place, Secrecy } from "./secret-names.js";
import { type Holder, type Surroundings, secrecyByShape, secrecyOfItem } from "./shapes.js";
import { looksRandom } from "./token-forms.js";

const DECLARED_VARIABLE = /\$(\w+)\s*:/g;
const PASSED_VARIABLE = /(?<![\w$])(\w+)\s*:\s*\$(\w+)/g;

/** Decides which names hold secrets in one call, by the defaults and by the key rules in force. */
export class Judge implements Surroundings {
  readonly isToSecretStore: boolean;
  readonly #settings: Settings;
  /** The GraphQL variables that the call declares, and whether each is passed as a secret argument. */
  #variables: Map<string, boolean> | undefined;

  constructor(settings: Settings, isToSecretStore: boolean) {
    this.#settings = settings;
    this.isToSecretStore = isToSecretStore;
  }

  of(name: string, place: Place): Secrecy {
    const verdict = this.#settings.judge(name);
    if (verdict[place] === "certain" || hidesAny(this.#settings.hey, verdict.parts)) return "certain";
    return this.#variables?.get(name) && !verdict.isRevealed ? "certain" : verdict[place];
  }

  /** Judges a field of parsed data, whose value and neighbours are at hand. It never answers `possible`. */
  field(holder: Holder, name: string, value: unknown, place: Place): Secrecy {
    const secrecy = Array.isArray(holder.fields)
      ? secrecyOfItem(holder, Number(name), this)
      : this.#member(holder, name, value, place);
    if (secrecy !== "possible") return secrecy;
    return typeof value === "string" && looksRandom(value) ? "likely" : "none";
  }

  isRevealed(name: string): boolean {
    return this.#settings.judge(name).isRevealed;
  }

  isVariable(name: string): boolean {
    return this.#variables?.has(name) === true;
  }

  /** Notes what `login(password: $p)` says about `p`. It gives whether a secret variable was new. */
  readVariables(text: string): boolean {
    if (!text.includes("$")) return false;
    const variables = this.#variables ?? new Map<string, boolean>();
    for (const [, name = ""] of text.matchAll(DECLARED_VARIABLE))
      if (!variables.has(name)) variables.set(name, false);
    if (variables.size === 0) return false;
    this.#variables = variables;
    let isNew = false;
    for (const [, argument = "", name = ""] of text.matchAll(PASSED_VARIABLE)) {
      if (variables.get(name) !== false || !isSecret(this.of(argument, "field"))) continue;
      variables.set(name, true);
      isNew = true;
    }
    return isNew;
  }

  #member(holder: Holder, name: string, value: unknown, place: Place): Secrecy {
    const { hey, judge } = this.#settings;
    const { parts, last, isRevealed } = judge(name);
    // `has_password: true` gives nothing away, and a token with a probability is a model's.
    const isModels = last === "token" && "logprob" in holder.fields;
    if (typeof value === "boolean" || value === null || isModels)
      return hidesAny(hey, parts) ? "certain" : "none";
    const secrecy = this.of(name, place);
    if (isSecret(secrecy) || isRevealed) return secrecy;
    const byShape = secrecyByShape(holder, name, last, this);
    return byShape === "none" ? secrecy : byShape;
  }
}

function isSecret(secrecy: Secrecy): boolean {
  return secrecy === "certain" || secrecy === "likely";
}
