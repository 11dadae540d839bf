import type { Rules } from "./rules.js";

/** A few megabytes. A loop of scopes inside one endless handler must not pile up rules for ever. */
export const MOST_LEARNED = 50_000;

/** Stands for rules that were too many to keep. Any text may hold one of their secrets. */
const EVERYTHING: Rules = {
  literals: [],
  patterns: [],
  keys: [],
  // Any key may have had a rule, so only an error's own parts are left.
  keyPatterns: [/^(?!(?:name|message|stack)$)/],
  replacement: `[REDACTED, since more than ${MOST_LEARNED} secrets were in use]`,
  hidesAll: true,
};

/** Rules that outlive their scopes, each kept once. Past a limit they give way to one that hides all. */
export class Learned {
  #rules: Rules = { literals: [], patterns: [], keys: [], keyPatterns: [], replacement: undefined };
  readonly #literals = new Set<string>();
  readonly #others = new Set<string>();

  get rules(): Rules {
    return this.#rules;
  }

  add(added: Rules): void {
    const rules = this.#rules;
    if (rules.hidesAll) return;
    for (const text of added.literals) if (isNew(this.#literals, text)) rules.literals.push(text);
    for (const rule of added.patterns) if (isNew(this.#others, `value ${rule}`)) rules.patterns.push(rule);
    for (const key of added.keys) if (isNew(this.#others, `key ${key}`)) rules.keys.push(key);
    for (const rule of added.keyPatterns)
      if (isNew(this.#others, `keys ${rule}`)) rules.keyPatterns.push(rule);
    if (added.replacement !== undefined) this.#rules = { ...rules, replacement: added.replacement };
    if (!added.hidesAll && this.#literals.size + this.#others.size <= MOST_LEARNED) return;
    this.#rules = EVERYTHING;
    this.#literals.clear();
    this.#others.clear();
  }
}

function isNew(seen: Set<string>, item: string): boolean {
  return seen.size < seen.add(item).size;
}
