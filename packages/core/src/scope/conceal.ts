import { carry, partsWithin } from "../sanitize/carried.js";
import { isError } from "../sanitize/error-fields.js";
import { Literals } from "../sanitize/literals.js";
import { escapeRegExp, readRules, type Sanitize } from "../sanitize/rules.js";
import { search } from "../sanitize/search.js";
import type { Span } from "../sanitize/spellings.js";
import { scopes } from "./scope.js";
import { suspect, teach } from "./witness.js";

/** How much of a message beside a secret tells a quotation from a use of the value elsewhere. */
const NEIGHBOURS = 6;

/** A handler may copy the message into another error or a reply, so it learns to know such a quotation. */
export function conceal(error: unknown, sanitize: Sanitize): void {
  const witness = scopes.getStore()?.witness;
  if (error === undefined) {
    if (witness) suspect(witness, readRules(sanitize));
    return;
  }
  const rules = readRules(sanitize);
  carry(error, [rules]);
  if (!witness) return;
  const secrets = { literals: new Literals(rules.literals), patterns: rules.patterns };
  const quotations = [...partsWithin(error)].flatMap((part) => {
    const message = isError(part) ? part.message : part;
    if (typeof message !== "string" || (part !== error && !isError(part))) return [];
    return search(message, secrets)?.map((span) => quotationOf(message, span)) ?? [];
  });
  if (quotations.length > 0) teach(witness, readRules(quotations));
}

function quotationOf(message: string, [start, end]: Span): RegExp {
  const piece = (from: number, to: number): string => escapeRegExp(message.slice(Math.max(from, 0), to));
  return new RegExp(
    start > 0
      ? `(?<=${piece(start - NEIGHBOURS, start)})${piece(start, end)}`
      : `${piece(start, end)}(?=${piece(end, end + NEIGHBOURS)})`,
  );
}
