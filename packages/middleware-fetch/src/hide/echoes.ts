import type { Hey } from "@hey-pubsub/core";

const MOST_FOUND = 200;
/** Anything shorter turns up by chance, as a status or an amount. */
const SHORTEST = 4;
/** Anything shorter is hidden only as a whole word. */
const SHORTEST_INSIDE_WORDS = 8;
/** What events are made of. Hiding one of these would rename the event or its fields. */
const VOCABULARY =
  /^(?:request|response|failed|https?|method|headers|status|body|truncated|type|size|true|false|null|none|undefined|password|secret|token|bearer|basic)$/i;
/** In schemes such as `Token token=…`, OAuth 1 and AWS's. Others, like Digest's `uri`, are no secrets. */
const SECRET_PARAMETER = /(?:token|key|secret|password|signature|credential)="?([^\s",]+)/gi;
const SESSION_COOKIE = /sess|sid$|auth|token|jwt|secret|[cx]srf/i;

/** Turns the credentials found in one call into value rules, which hide them wherever else they stand. */
export class Echoes {
  readonly #found: string[] = [];
  /** How many of them `take` has given out. */
  #taken = 0;
  readonly #hey: Hey;

  constructor(hey: Hey) {
    this.#hey = hey;
  }

  /** The rules that have not been taken. */
  peek(): (string | RegExp)[] {
    const values = this.#found.slice(this.#taken);
    if (!values.some(isShort)) return values;
    return [...values.filter((value) => !isShort(value)), wholeWords(values.filter(isShort))];
  }

  /** The same, for a scope that will hold them from now on. */
  take(): (string | RegExp)[] {
    const rules = this.peek();
    this.#taken = this.#found.length;
    return rules;
  }

  /** Notes what stood under a secret name. Unless it `isCertain`, only what looks like a token counts. */
  learn(name: string, value: unknown, isCertain: boolean): void {
    if (typeof value === "object" && value !== null) {
      const isList = Array.isArray(value);
      for (const item of Object.values(value)) this.learn(name, item, isCertain && isList);
    } else if (typeof value === "string" || typeof value === "number") {
      const text = String(value).trim();
      const kind = name.toLowerCase();
      if (kind.endsWith("cookie")) this.#learnCookies(text);
      else if (kind.endsWith("authorization")) this.#learnAuthorization(text);
      else this.#add(text, isCertain);
    }
  }

  /** Notes `user:password`. Some services put their key in the place of the user. */
  learnLogin(login: string): void {
    const [user = "", ...rest] = login.split(":");
    const password = rest.join(":");
    this.#add(password, true);
    this.#add(user, password === "");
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
      if (!/^(?:domain|path|expires)$/i.test(name)) this.#add(value, SESSION_COOKIE.test(name));
    }
  }

  #add(value: string, isCertain: boolean): void {
    const found = this.#found;
    if (value.length < SHORTEST || found.length >= MOST_FOUND || found.includes(value)) return;
    if (looksLikeToken(value) || (isCertain && !VOCABULARY.test(value) && !this.#isInNamespace(value)))
      found.push(value);
  }

  #isInNamespace(value: string): boolean {
    return (this.#hey.current() ?? this.#hey).namespace?.includes(value) === true;
  }
}

function looksLikeToken(value: string): boolean {
  return value.length >= 16 || (value.length >= 8 && /\d/.test(value) && /[a-z]/i.test(value));
}

function isShort(value: string): boolean {
  return value.length < SHORTEST_INSIDE_WORDS;
}

/** One RegExp for all, since each is tried on every string and number of an event. */
function wholeWords(words: string[]): RegExp {
  const longestFirst = words.sort((a, b) => b.length - a.length);
  const escaped = longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`(?<![A-Za-z\\d])(?:${escaped.join("|")})(?![A-Za-z\\d])`);
}
