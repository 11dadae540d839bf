import { decodeEscapes } from "./escapes.js";
import type { Span } from "./spans.js";
import { looksLikeToken, looksRandom } from "./token-forms.js";

type Rule = string | RegExp;

/** Each is looked for in every string of a call, so their number is bounded. */
const MOST_FOUND = 1000;
/** Anything shorter is hidden only where it is the whole of a string. */
const SHORTEST_WORD = 3;
/** Anything shorter turns up by chance, as a status or an amount. */
const SHORTEST_NUMBER = 4;
/** Anything shorter is hidden only as a whole word. */
const SHORTEST_INSIDE_WORDS = 8;
/** What stands under a secret name when there is no secret. */
const PLACEHOLDER = /^(?:true|false|null|none|undefined|bearer|basic|https?)?$/i;
/** In schemes such as `Token token=…`, OAuth 1 and AWS's. Others, like Digest's `uri`, are no secrets. */
const SECRET_PARAMETER = /(?:token|key|secret|password|signature|credential)="?([^\s",]+)/gi;
const EVERYDAY = /^(?:\p{L}{1,11}|.{1,3})$/u;
const SESSION_COOKIE = /sess|sid$|auth|token|jwt|secret|[cx]srf/i;

/** The credentials found in one call, as value rules that hide them wherever else they stand in it. */
export class Echoes {
  /** Whether more were found than can be looked for, so that no text of the call is safe to show. */
  isOverfull = false;
  /** Each with its plain form. */
  readonly #found = new Map<string, string>();
  /** The objects that have been gone through, since one under a secret name may stand inside another. */
  #seen: Set<object> | undefined;
  readonly #tokens: Rule[] = [];
  /** Decoding makes no text longer, so a shorter one holds none of them. */
  #shortest = Number.POSITIVE_INFINITY;
  readonly #replacement: string;

  constructor(replacement: string) {
    this.#replacement = replacement;
  }

  get isEmpty(): boolean {
    return this.#found.size === 0 && !this.isOverfull;
  }

  all(): Rule[] {
    return this.isOverfull ? [/.+/s] : Array.from(this.#found.keys(), ruleFor);
  }

  /** Those that no text holds by chance, and that were found since the last call. */
  takeTokens(): Rule[] {
    return this.isOverfull ? this.all() : this.#tokens.splice(0);
  }

  /** The rules that may apply to a string, a number or the name of a field. Usually there are none. */
  rulesFor(text: string, kind: "string" | "number" | "name"): Rule[] {
    const rules: Rule[] = [];
    if (text.length < this.#shortest) return rules;
    const plain = plainForm(text);
    for (const [secret, plainSecret] of this.#found) {
      if (!text.includes(secret) && !plain.includes(plainSecret)) continue;
      if (kind === "number" && secret.length < SHORTEST_NUMBER) continue;
      // Whoever picks the password "email" must not rename a field by it.
      if (kind === "name" && /^[\w.-]+$/.test(text) && !isUnlikeName(secret)) continue;
      rules.push(ruleFor(secret));
    }
    return rules;
  }

  /** Where a value ends if it is the start of a known credential, such as a password with a space in it. */
  endOfEcho(text: string, { start, end }: Span): number {
    let last = end;
    for (const secret of this.#found.keys()) {
      if (start + secret.length > last && text.startsWith(secret, start)) last = start + secret.length;
    }
    return last;
  }

  /** Notes what stood under a secret name. Unless it `isCertain`, only what looks like a token counts. */
  learn(name: string, value: unknown, isCertain: boolean): void {
    const waiting: [unknown, boolean][] = [[value, isCertain]];
    for (const [item, isItemCertain] of waiting) {
      if (typeof item === "string" || typeof item === "number")
        this.#learnText(name, String(item), isItemCertain);
      if (typeof item !== "object" || item === null || this.#seen?.has(item)) continue;
      this.#seen ??= new Set();
      this.#seen.add(item);
      for (const [key, inner] of Object.entries(item)) {
        waiting.push([
          inner,
          isItemCertain && (Array.isArray(item) || /(?:value|password|secret|token)$/i.test(key)),
        ]);
      }
    }
  }

  /** Notes `user:password`. Some services put their key in the place of the user. */
  learnLogin(login: string): void {
    const [user = "", ...rest] = login.split(":");
    const password = rest.join(":");
    this.#add(password, true);
    this.#add(user, password === "");
  }

  #learnText(name: string, value: string, isCertain: boolean): void {
    const text = value.trim();
    const kind = name.toLowerCase();
    if (kind.endsWith("cookie") && text.includes("=")) this.#learnCookies(text);
    else if (kind.endsWith("authorization")) this.#learnAuthorization(text);
    else this.#add(text, isCertain);
  }

  #learnAuthorization(text: string): void {
    const space = text.search(/\s/);
    const token = text.slice(space + 1).trimStart();
    this.#add(token, true);
    if (space === 5 && /^basic/i.test(text)) this.learnLogin(Buffer.from(token, "base64").toString());
    else if (token.includes("="))
      for (const [, value = ""] of token.matchAll(SECRET_PARAMETER)) this.#add(value, true);
  }

  #learnCookies(text: string): void {
    for (const [, name = "", value = ""] of text.matchAll(/(?:^|[;,])\s*([^=;,\s]+)="?([^;,"]*)/g)) {
      const isSession = value.length >= SHORTEST_WORD && SESSION_COOKIE.test(name);
      if (!/^(?:domain|path|expires)$/i.test(name)) this.#add(value, isSession);
    }
  }

  #add(value: string, isCertain: boolean): void {
    if (!(isCertain || looksLikeToken(value)) || this.#found.has(value)) return;
    if (PLACEHOLDER.test(value) || value === this.#replacement) return;
    this.isOverfull ||= this.#found.size === MOST_FOUND;
    if (this.isOverfull) return;
    const plain = plainForm(value);
    this.#found.set(value, plain);
    this.#shortest = Math.min(this.#shortest, plain.length);
    if (isUnlikeName(value) || (isCertain && !EVERYDAY.test(value))) this.#tokens.push(ruleFor(value));
  }
}

/** The same for a text and for its URL-encoded, form-encoded and JSON-escaped spellings. */
function plainForm(text: string): string {
  if (!/[%+\\]/.test(text)) return text;
  return decodeEscapes(decodeEscapes(decodeEscapes(text))).replaceAll("+", " ");
}

function isUnlikeName(secret: string): boolean {
  return secret.length >= 24 || (secret.length >= 12 && /\d/.test(secret)) || looksRandom(secret);
}

function ruleFor(secret: string): Rule {
  if (secret.length >= SHORTEST_INSIDE_WORDS) return secret;
  const escaped = secret.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(
    secret.length < SHORTEST_WORD ? `^${escaped}$` : `(?<![A-Za-z\\d])${escaped}(?![A-Za-z\\d])`,
  );
}
