import type { Hey } from "@hey-pubsub/core";

const MOST_RULES = 200;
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
  readonly rules: (string | RegExp)[] = [];
  readonly #hey: Hey;

  constructor(hey: Hey) {
    this.#hey = hey;
  }

  /** Takes what stood under a secret name. Unless it `isCertain`, only what looks like a token counts. */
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

  /** Takes `user:password`. Some services put their key in the place of the user. */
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
    if (value.length < SHORTEST || this.rules.length >= MOST_RULES || this.rules.includes(value)) return;
    if (looksLikeToken(value)) this.rules.push(value);
    else if (isCertain && !VOCABULARY.test(value) && !this.#isInNamespace(value)) {
      this.rules.push(value.length < SHORTEST_INSIDE_WORDS ? wholeWord(value) : value);
    }
  }

  #isInNamespace(value: string): boolean {
    return (this.#hey.current() ?? this.#hey).namespace?.includes(value) === true;
  }
}

function looksLikeToken(value: string): boolean {
  return value.length >= 16 || (value.length >= 8 && /\d/.test(value) && /[a-z]/i.test(value));
}

function wholeWord(value: string): RegExp {
  return new RegExp(`(?<![A-Za-z\\d])${value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![A-Za-z\\d])`);
}
