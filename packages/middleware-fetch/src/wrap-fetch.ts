import type { Hey } from "@hey-pubsub/core";
import { readBranch } from "./body/branch.js";
import type { Capture } from "./body/capture.js";
import { kindOf } from "./body/media-type.js";
import { peek } from "./body/peek.js";
import { type Sample, sampleOf } from "./body/sample.js";
import { hasWire, Wire } from "./body/wire.js";
import { Call, isReported } from "./call.js";
import { follow, lacksGuard } from "./chain/follow.js";
import { type HeaderRecord, isOneShot, pairsOf, recordOf, withChanges } from "./headers.js";
import { withHeaders } from "./init.js";
import { type BodyLimits, demand, type HttpOptions, readSettings, type Settings } from "./options.js";
import { warnOfCapture } from "./warn.js";

type Fetch = typeof globalThis.fetch;
type Input = Parameters<Fetch>[0];
type AnyFetch = (input: never, init?: never) => Promise<unknown>;

interface Client {
  readonly fetch: Fetch;
  readonly isGlobal: boolean;
}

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
  const client = { fetch: bare, isGlobal: bare === globalThis.fetch };
  return function fetch(input, init = undefined) {
    return send(settings, client, input, init);
  };
}

async function send(
  settings: Settings,
  client: Client,
  input: Input,
  given?: RequestInit,
): Promise<Response> {
  const { fetch: bare, isGlobal } = client;
  const request = isRequest(input) ? input : undefined;
  const method = String(given?.method ?? request?.method ?? "GET").toUpperCase();
  const url = request?.url ?? normalize(String(input));
  const reported = isReported(settings, { method, url }, false);

  const pairs = pairsOf(given?.headers ?? request?.headers);
  const headers = recordOf(pairs);
  let init = isOneShot(given?.headers) ? withHeaders(given, pairs, request) : given;
  const signal = given?.signal === undefined ? request?.signal : given.signal;
  const limits = reported ? settings.bodies : undefined;
  // Another fetch or dispatcher may hand over something else than what came from the server.
  const wire = limits && hasWire && isGlobal && !given?.dispatcher ? new Wire(limits, signal) : undefined;
  let sample: Sample | undefined;
  try {
    sample = limits && sampleOf(given?.body ?? request?.body, headers, limits);
    if (limits && request && (given?.body ?? null) === null && hasTextToRead(request, headers)) {
      // The caller is free to change `init` as soon as this function yields.
      if (init) init = withHeaders(init, pairs, undefined);
      sample = await sampleRequest(request, headers, limits);
    }
  } catch (thrown) {
    warnOfCapture(settings.hey, thrown);
  }
  const call = new Call(settings, { method, url, headers }, reported && { sample });
  let response: Response;
  try {
    if (request) call.conceal(request);
    const sent = call.changes ? withChanges(pairs, call.changes) : pairs;
    if (call.changes) init = withHeaders(init, sent, request);
    const reach = lacksGuard && (init?.redirect ?? request?.redirect ?? "follow") === "follow" && call.reach;
    const start = (): Promise<Response> =>
      reach && init
        ? follow(bare, { input, request, init, url, method, headers: sent }, reach)
        : bare(input, init);
    response = await call.send(wire ? () => wire.watch(start) : start);
  } catch (error) {
    wire?.feed(undefined);
    call.fail(error);
    throw error;
  }
  let capture: Capture | undefined;
  try {
    capture = respond(call, response, wire);
    if (capture) readBranch(response, signal, capture);
  } catch (thrown) {
    capture?.cut();
    // If the call has no closing event yet, it gets one without the parts that could not be read.
    call.respond(response?.status, {}, undefined);
    warnOfCapture(settings.hey, thrown);
  }
  return response;
}

/** Tells the call of its response. Gives the capture of the body, if that is left to the fallback. */
function respond(call: Call, response: Response, wire: Wire | undefined): Capture | undefined {
  const { status } = response;
  if (!lacksGuard && response.redirected) call.checkRedirect(response.url);
  if (status >= 300) call.conceal(response);
  const headers = recordOf(response.headers ?? []);
  if (wire?.carries(response, headers)) {
    wire.feed(call.respond(status, headers, "raw"));
    return undefined;
  }
  wire?.feed(undefined);
  return call.respond(status, headers, call.capturesBody ? response.body && "decoded" : undefined);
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
