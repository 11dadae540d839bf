import { type ContextValues, type Hey, HeyError, type Sanitize } from "@hey-pubsub/core";
import { replacementOf } from "./hide/bus-rules.js";
import { secretNames, type Verdict } from "./hide/secret-names.js";

/** A call as `ignore` sees it, before anything is hidden. */
export interface Target {
  /** The call's method, such as `"POST"`. */
  readonly method: string;
  /** The URL that is being called. */
  readonly url: string;
}

type IgnoreRule = string | RegExp | ((call: Target) => boolean);

/** Options of `wrapFetch` and `eventsInterceptor`. */
export interface HttpOptions {
  /** Put bodies in the events. Default: false. */
  bodies?:
    | boolean
    | {
        /** The most that is kept of one body. Default: 64 KiB. */
        maxBytes?: number | undefined;
        /** Milliseconds that a `response` event waits for its body. Default: 1,000. */
        timeout?: number | undefined;
      }
    | undefined;
  /** More to hide, on top of the defaults and the rules of the instance and the scope. */
  sanitize?: Sanitize;
  /** Names of headers, parameters and fields that the defaults should leave readable. */
  reveal?: readonly string[] | undefined;
  /** Calls that publish nothing: the start of a URL, a RegExp for it, a test, or a list of these. */
  ignore?: IgnoreRule | readonly IgnoreRule[] | undefined;
  /** The origins that are sent the chain and its context, such as `https://billing.internal`. Default: none. */
  propagateTo?: readonly string[] | undefined;
}

/** Options of `chainMiddleware` and `chainHandler`. */
export interface ChainOptions<Incoming> {
  /** Whose chain and context to continue: every caller's, or those that pass a test. Default: nobody's. */
  trust?: boolean | ((request: Incoming) => boolean) | undefined;
  /** Whether to read `baggage` too, where the first release sends its chain and context. Default: true. */
  baggage?: boolean | undefined;
  /** Gives what `hey.context` takes, for the request's scope. It wins over the caller's context. */
  context?: ((request: Incoming) => ContextValues | undefined) | undefined;
}

export interface BodyLimits {
  readonly maxBytes: number;
  readonly timeout: number;
}

/** `HttpOptions`, checked and with their defaults. */
export interface Settings {
  readonly hey: Hey;
  readonly bodies: BodyLimits | undefined;
  readonly sanitize: Sanitize;
  readonly judge: (name: string) => Verdict;
  readonly replacement: string;
  readonly ignore: readonly IgnoreRule[];
  readonly origins: ReadonlySet<string>;
}

const HTTP_OPTIONS = ["bodies", "sanitize", "reveal", "ignore", "propagateTo"];
const LONGEST_TIMER = 2 ** 31 - 1;

export function readSettings(caller: string, hey: Hey, options: HttpOptions, extra: string[] = []): Settings {
  checkArguments(caller, hey, options, [...extra, ...HTTP_OPTIONS]);
  const { bodies, sanitize, reveal = [], propagateTo = [] } = options;
  const ignore = [options.ignore ?? []].flat();
  demand(
    ignore.every((rule) => rule instanceof RegExp || typeof rule === "function" || isText(rule)),
    "ignore must be the start of a URL, a RegExp, a function, or an array of these.",
  );
  demand(Array.isArray(reveal) && reveal.every(isText), "reveal must be an array of names.");
  demand(Array.isArray(propagateTo), "propagateTo must be an array of origins.");
  return {
    hey,
    bodies: readBodyLimits(bodies),
    sanitize,
    judge: secretNames(reveal),
    replacement: replacementOf(hey, sanitize),
    ignore,
    origins: new Set(propagateTo.map(readOrigin)),
  };
}

export function checkChainOptions<Incoming>(caller: string, hey: Hey, options: ChainOptions<Incoming>): void {
  checkArguments(caller, hey, options, ["trust", "baggage", "context"]);
  const { trust = false, baggage = true, context } = options;
  demand(typeof baggage === "boolean", "baggage must be a boolean.");
  demand(typeof trust === "boolean" || typeof trust === "function", "trust must be a boolean or a function.");
  demand(
    context === undefined || typeof context === "function",
    "context must be a function of the request.",
  );
}

export function demand(condition: boolean, message: string): asserts condition {
  if (!condition) throw new HeyError("INVALID_OPTION", message);
}

function checkArguments(caller: string, hey: Hey, options: object, known: string[]): void {
  demand(typeof hey?.resume === "function", `The first argument of ${caller} must come from createHey().`);
  checkKeys(`The options of ${caller}`, options, known);
}

function checkKeys(subject: string, options: object, known: string[]): void {
  demand(typeof options === "object" && options !== null, `${subject} must be an object.`);
  for (const key of Object.keys(options)) {
    demand(known.includes(key), `${subject} have no ${JSON.stringify(key)}. They are: ${known.join(", ")}.`);
  }
}

function readBodyLimits(bodies: HttpOptions["bodies"]): BodyLimits | undefined {
  if (bodies === undefined || bodies === false) return undefined;
  const given = bodies === true ? {} : bodies;
  checkKeys("The limits in bodies", given, ["maxBytes", "timeout"]);
  const { maxBytes = 64 * 1024, timeout = 1000 } = given;
  demand(Number.isSafeInteger(maxBytes) && maxBytes > 0, "bodies.maxBytes must be a whole number above 0.");
  demand(
    typeof timeout === "number" && timeout >= 1 && timeout <= LONGEST_TIMER,
    `bodies.timeout must be from 1 to ${LONGEST_TIMER} milliseconds.`,
  );
  return { maxBytes, timeout };
}

function readOrigin(given: string, index: number): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  demand(
    url !== undefined && /^https?:\/\/[^*]+$/.test(url.origin) && url.href === `${url.origin}/`,
    `propagateTo[${index}] must be an origin such as "https://billing.internal", with no path, user or wildcard.`,
  );
  return url.origin;
}

function isText(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}
