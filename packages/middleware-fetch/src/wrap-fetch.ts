import type { Hey } from "@hey-pubsub/core";
import { Arrival } from "./body/arrival.js";
import { kindOf } from "./body/media-type.js";
import { observe } from "./body/observe.js";
import { peek } from "./body/peek.js";
import { type Sample, sampleOf } from "./body/sample.js";
import { Call, isReported } from "./call.js";
import { type HeaderPair, type HeaderRecord, isOneShot, pairsOf, recordOf, withBaggage } from "./headers.js";
import { type BodyLimits, demand, type HttpOptions, readSettings, type Settings } from "./options.js";

type Fetch = typeof globalThis.fetch;
type Input = Parameters<Fetch>[0];
type AnyFetch = (input: never, init?: never) => Promise<unknown>;

let copiesKeepReferrer: boolean | undefined;

/** Options of `wrapFetch`. */
export interface WrapFetchOptions<Wrapped extends AnyFetch = Fetch> extends HttpOptions {
  /** The fetch that makes the calls. Default: the global one, as it is now. */
  fetch?: Wrapped | undefined;
}

/**
 * Gives a fetch that publishes `request`, and then `response` or `request.failed`, with credentials
 * hidden. Its callers get what the bare one gives, and never wait for the bus.
 *
 * @example
 * const fetch = wrapFetch(hey, { bodies: true, propagateTo: ["https://billing.internal"] });
 */
export function wrapFetch<Wrapped extends AnyFetch = Fetch>(
  hey: Hey,
  options?: WrapFetchOptions<Wrapped>,
): Wrapped;
export function wrapFetch(hey: Hey, options: WrapFetchOptions = {}): Fetch {
  const settings = readSettings("wrapFetch()", hey, options, ["fetch"]);
  const { fetch: bare = globalThis.fetch } = options;
  demand(typeof bare === "function", "fetch must be a function.");
  return function fetch(input, init = undefined) {
    return send(settings, bare, input, init);
  };
}

async function send(settings: Settings, bare: Fetch, input: Input, given?: RequestInit): Promise<Response> {
  const request = isRequest(input) ? input : undefined;
  const method = String(given?.method ?? request?.method ?? "GET").toUpperCase();
  const url = request?.url ?? normalize(String(input));
  const reported = isReported(settings, { method, url }, false);
  if (!reported && settings.origins.size === 0) return bare(input, given);

  const pairs = pairsOf(given?.headers ?? request?.headers);
  const headers = recordOf(pairs);
  let init = isOneShot(given?.headers) ? withHeaders(given, pairs, request) : given;
  const signal = given?.signal === undefined ? request?.signal : given.signal;
  let sample: Sample | undefined;
  if (reported && settings.bodies) {
    sample = sampleOf(given?.body ?? request?.body, headers, settings.bodies);
    if (request && (given?.body ?? null) === null && hasTextToRead(request, headers)) {
      // The caller is free to change `init` as soon as this function yields.
      if (init) init = withHeaders(init, pairs, undefined);
      sample = await sampleRequest(request, headers, settings.bodies);
    }
  }
  const call = new Call(settings, { method, url, headers }, reported && { sample });
  if (call.baggage) init = withHeaders(init, withBaggage(pairs, call.baggage), request);

  const arrival = reported && settings.bodies ? new Arrival() : undefined;
  const start = (): Promise<Response> => bare(input, init);
  let response: Response;
  try {
    response = await call.send(arrival ? () => arrival.watch(start) : start);
  } catch (error) {
    arrival?.end();
    call.fail(error);
    throw error;
  }
  const arrived = arrival?.end(response);
  const body = arrived ?? (settings.bodies && response.body ? "decoded" : "none");
  const capture = call.respond(response.status, recordOf(response.headers ?? []), body);
  if (capture) observe(response, signal, capture);
  return response;
}

function normalize(url: string): string {
  try {
    return new URL(url).href;
  } catch {
    return url;
  }
}

/** By its shape, because undici has a class of its own. */
function isRequest(input: Input): input is Request {
  return typeof input === "object" && input !== null && "url" in input && "clone" in input;
}

function hasTextToRead({ body, bodyUsed }: Request, headers: HeaderRecord): boolean {
  return body?.locked === false && !bodyUsed && kindOf(headers["content-type"]) !== "binary";
}

async function sampleRequest(
  request: Request,
  headers: HeaderRecord,
  limits: BodyLimits,
): Promise<Sample | undefined> {
  const reader = request.clone().body?.getReader();
  if (!reader) return undefined;
  // A reader's results are an iterator's, but for an optional `value`.
  const { sample } = await peek(
    { next: () => reader.read() as Promise<IteratorResult<Uint8Array>> },
    headers,
    limits,
  );
  // Not awaited: one half of a teed stream is cancelled only when the other ends.
  reader.cancel().catch(() => {});
  return sample;
}

/** Node 24 resets a Request's referrer even without an `init`, and the caller must get the same. */
function keepsReferrer(request: Request): boolean {
  if (!(request instanceof Request)) return true;
  copiesKeepReferrer ??= new Request(new Request("about:blank", { referrer: "" })).referrer === "";
  return copiesKeepReferrer;
}

function withHeaders(
  init: RequestInit | undefined,
  pairs: HeaderPair[],
  request: Request | undefined,
): RequestInit {
  // Whatever the values are, fetch converts them as it would have.
  const headers = pairs as [string, string][];
  // Any `init` that is not empty resets the referrer of a Request.
  if (
    request &&
    Object.keys(init ?? {}).length === 0 &&
    !(init && "method" in init) &&
    keepsReferrer(request)
  ) {
    return { headers, referrer: request.referrer, referrerPolicy: request.referrerPolicy };
  }
  if (!init || Object.getPrototypeOf(init) === Object.prototype) return { ...init, headers };
  // A Request can serve as `init`, and spreading it would lose all its fields.
  return new Proxy({}, { get: (_, key) => (key === "headers" ? headers : Reflect.get(init, key)) });
}
