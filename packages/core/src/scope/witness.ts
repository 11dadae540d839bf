import { Learned } from "../sanitize/learned.js";
import type { Rules } from "../sanitize/rules.js";

/** Learns the rules of the scopes inside it, since an error or a reply can carry their secrets out. */
export interface Witness {
  readonly outer: Witness | undefined;
  /** Older copies of this package read this list and add to it. */
  learned: Rules[] | undefined;
  /** Keeps the first entry of `learned`. */
  learner?: Learned | undefined;
  /** Rules for its error alone. They are guesses, which must not spoil a reply. */
  suspected?: Learned | undefined;
}

export function teach(innermost: Witness | undefined, rules: Rules): void {
  for (let witness = innermost; witness; witness = witness.outer) {
    witness.learned ??= [];
    if (!witness.learner) witness.learned.unshift(rules);
    witness.learner ??= new Learned();
    witness.learner.add(rules);
    witness.learned[0] = witness.learner.rules;
  }
}

export function suspect(innermost: Witness | undefined, rules: Rules): void {
  for (let witness = innermost; witness; witness = witness.outer) {
    witness.suspected ??= new Learned();
    witness.suspected.add(rules);
  }
}

/** All that applies to an error which leaves it. */
export function rulesForErrors(witness: Witness | undefined): Rules[] | undefined {
  return witness?.suspected ? [...(witness.learned ?? []), witness.suspected.rules] : witness?.learned;
}
