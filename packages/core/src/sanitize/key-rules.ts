import { BoundedMap } from "../names/bounded-map.js";
import { normalizeKey, type Rules } from "./rules.js";

const LONGEST_REMEMBERED = 64;

/** Decides which keys have their values hidden. */
export class KeyRules {
  readonly #rules: Rules;
  readonly #outer: KeyRules | undefined;
  readonly #verdicts = new BoundedMap<string, boolean>();

  constructor(rules: Rules, outer: KeyRules | undefined) {
    this.#rules = rules;
    this.#outer = outer;
  }

  hides(key: string): boolean {
    if (key.length > LONGEST_REMEMBERED) return this.#judge(key);
    return this.#verdicts.get(key) ?? this.#verdicts.remember(key, this.#judge(key));
  }

  #judge(key: string): boolean {
    const normal = normalizeKey(key);
    for (let level: KeyRules | undefined = this; level; level = level.#outer) {
      const { keys, keyPatterns } = level.#rules;
      if (keys.includes(normal) || keyPatterns.some((rule) => rule.test(key) || rule.test(normal)))
        return true;
    }
    return false;
  }
}
