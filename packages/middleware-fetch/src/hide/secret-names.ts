import { commonSecretKeys } from "@hey-pubsub/core";
import { remembered } from "../remembered.js";

/**
 * How sure a value is to be a credential:
 *
 * - `certain`: it is hidden, and so are its echoes.
 * - `likely`: it is hidden, and its echoes are if it looks like a token.
 * - `possible`: it is hidden only if it looks random.
 */
export type Secrecy = "certain" | "likely" | "possible" | "none";

/** Where a name stands. `?code=` finishes a login, while `{ "code": … }` names an error. */
export type Place = "header" | "parameter" | "field";

/** What the defaults make of a name in each place. */
export interface Verdict extends Readonly<Record<Place, Secrecy>> {
  /** The name, and what it is made of if it is nested, as `user[password]` and `user.password` are. */
  readonly parts: readonly string[];
  /** Its innermost part, in lower case and without separators. */
  readonly last: string;
  readonly isRevealed: boolean;
}

/** Every pattern here is about how a name ends, so the rest of a long one needs no reading. */
export const ENDING = 64;
const COMMON = new Set(commonSecretKeys.map(normalize));
/** What may follow a secret's name and still name the secret, as in `passwordConfirm` and `SecretString`. */
const QUALIFIERS =
  /(?:confirm(?:ation|ed)?|again|repeat|retype|verify|verification|new|old|current|hash|digest|salt|value|string|binary|data|text|plain|raw|base|b64|hex|pem|json|\d{1,3}){1,3}$/;

const CERTAIN = anyOf(
  /(?:secret|password|passwd|passphrase|passcode|pwd|authorization|cookie|codeverifier|cardnumber|cv[cv]|mnemonic)$/,
  /(?:api|access|private|secret|encryption|signing|signer|master|account|shared|license|session|hmac)key$/,
  /(?:access|api|auth|bearer|refresh|security|session)token$/,
  /(?:auth|authorization|device|oob|otp|mfa|2fa|binding|recovery|backup|verification|confirmation|secret|security)code$/,
  /(?:recovery|backup)codes$|(?:unseal|recovery)keys?$|(?:seed|recovery)phrase$|security(?:question)?answer$/,
  /^(?:[th]?otp|pin|keymaterial|clientkey|samlresponse|samlassertion|temporaryproof|dockerconfig)$|authorizationauxiliary$/,
);
const LIKELY = /token$|(?:pending|client)credential$|^assertion$|(?:db|smtp|user|admin|mail)pass$/;
const LIKELY_AS_PARAMETER = anyOf(
  /^(?:key|code|sig|pass|pw|sid|ticket|hmac|appkey)$|^x?authentication$|(?<!o)auth$/,
  /(?:signature|credentials?|sessionid|sessid|session|jwt|verifier|assertion|(?:auth|functions|subscription)key)$/,
);
const POSSIBLE =
  /(?:keys?|tokens|secrets|passwords|credentials?|auth|session|sessioninfo|verifier|bearer|ticket)$|^(?:pass|pw|pat)$/;

/** Names that end as secrets do, but say where a list goes on, count a model's work or address a record. */
const ORDINARY = anyOf(
  /(?:page|paging|pagination|continuation|continue|cursor|next|prev|previous|forward|backward|scroll)token$/,
  /(?:sync|delta|skip|resume|resumption|sequence|idempotency|idempotence|clientrequest)token$/,
  /(?:(?:cost|price|time|ms|bytes|chars)per(?:input|output)?|tofirst|tolast)token$/,
  /^(?:[be]os|pad|unk|sep|cls|mask|stop|start|end|change|max|min|from|to|buy|sell|base|quote|native)token$/,
  /(?:idempotency|public|publishable|pub|site|websocket|partition|row|sort|range|foreign|cache|surrogate)keys?$/,
  /(?:object|s3|project|issue|dedup|deduplication|lookup|order|ordering|group|start|evaluated|shard|file|flag)keys?$/,
);

/** Judges names by the defaults, less those that the user reveals. */
export function secretNames(reveal: readonly string[]): (name: string) => Verdict {
  const revealed = new Set(reveal.map(normalize));
  return remembered((name) => {
    const steps = name.split(/[.[\]]+/).filter((step) => !/^\d*$/.test(step));
    const joined = steps.slice(1).map((step, index) => steps[index] + step);
    const last = normalize(steps.at(-1) ?? "");
    const isRevealed = revealed.has(normalize(name));
    const open = isRevealed ? [] : [...new Set(steps)].map(normalize).filter((step) => !revealed.has(step));
    const ordinary = steps.filter(isOrdinary).map(normalize);
    const endings = open.filter((step) => !ordinary.includes(step)).flatMap(endingsOf);
    const isJoined = open.includes(last) && CERTAIN.test(normalize(joined.at(-1) ?? ""));
    // Vault's `secret_id` is a password, while AWS's `SecretId` is a name.
    const isCertain = isJoined || (name === "secret_id" && !isRevealed) || endings.some(isCertainName);
    return {
      ...(isCertain ? everywhere("certain") : byPlace(endings, open.includes(last) ? last : "")),
      parts: [...new Set([name, ...steps, ...joined])],
      last,
      isRevealed: isRevealed || revealed.has(last),
    };
  });
}

/** A token is ordinary only by a whole word: `statuspage_token` has nothing to do with pages. */
function isOrdinary(name: string): boolean {
  const normal = normalize(name);
  if (!ORDINARY.test(normal)) return false;
  const words = name.slice(-2 * ENDING).split(/[-_\s]|(?=[A-Z][a-z])|(?<=^next|^prev|^start)/);
  return (
    !normal.endsWith("token") ||
    words.some((_, index) => normalize(words.slice(index).join("")).search(ORDINARY) === 0)
  );
}

function isCertainName(ending: string): boolean {
  return COMMON.has(ending) || CERTAIN.test(ending);
}

function byPlace(endings: readonly string[], last: string): Record<Place, Secrecy> {
  if (endings.some((ending) => LIKELY.test(ending))) return everywhere("likely");
  const isPossible = !ORDINARY.test(last) && endingsOf(last).some((ending) => POSSIBLE.test(ending));
  const field = isPossible ? "possible" : "none";
  const parameter = endings.some((ending) => LIKELY_AS_PARAMETER.test(ending)) ? "likely" : field;
  return { field, parameter, header: isPossible && last.endsWith("key") ? "likely" : parameter };
}

function everywhere(secrecy: Secrecy): Record<Place, Secrecy> {
  return { header: secrecy, parameter: secrecy, field: secrecy };
}

/** The name, and the same without its qualifiers. An everyday word takes none: `code_text` is no secret. */
function endingsOf(name: string): string[] {
  const stem = name.replace(QUALIFIERS, "");
  return stem === name || ORDINARY.test(stem) || /^(?:code|sid|session|ticket)$/.test(stem)
    ? [name]
    : [name, stem];
}

function normalize(name: string): string {
  return name
    .toLowerCase()
    .replace(/[-_\s$]/g, "")
    .slice(-ENDING);
}

/** One RegExp that matches what any of these does, so that a long list can be laid out by subject. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"));
}
