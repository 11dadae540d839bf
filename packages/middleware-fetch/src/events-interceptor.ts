import { stringify } from "node:querystring";
import { type Hey, HeyError } from "@hey-pubsub/core";
import { kindOf } from "./body/media-type.js";
import { peek } from "./body/peek.js";
import { type Sample, sampleOf } from "./body/sample.js";
import { Call, isReported } from "./call.js";
import { isOneShot, pairsOf, recordOf, withChanges } from "./headers.js";
import { type HttpOptions, readSettings, type Settings } from "./options.js";
import { type DispatchHandler, ReportingHandler } from "./reporting-handler.js";
import { warnOfCapture } from "./warn.js";

/** The part of undici's `DispatchOptions` that is used here. Declared, so that undici need not be installed. */
interface DispatchOptions {
  origin?: string | URL;
  path: string;
  method: string;
  query?: Record<string, string>;
  headers?: unknown;
  body?: unknown;
}

type Dispatch = (options: DispatchOptions, handler: DispatchHandler) => boolean;

/**
 * An interceptor for undici 7 that publishes the same events as `wrapFetch`, for all that goes
 * through a dispatcher: `undici.request`, `undici.fetch` and Node's own fetch.
 *
 * @example
 * setGlobalDispatcher(new Agent().compose(eventsInterceptor(hey, { bodies: true })));
 */
export function eventsInterceptor(
  hey: Hey,
  options?: HttpOptions,
): <Next extends (options: never, handler: never) => boolean>(dispatch: Next) => Next;
export function eventsInterceptor(hey: Hey, options: HttpOptions = {}): (dispatch: never) => unknown {
  const settings = readSettings("eventsInterceptor()", hey, options);
  return (next: Dispatch): Dispatch =>
    (request, handler) =>
      intercept(settings, next, request, handler);
}

function intercept(
  settings: Settings,
  next: Dispatch,
  options: DispatchOptions,
  handler: DispatchHandler,
): boolean {
  // Up to undici 6 a handler has other callbacks, and a call that is given ours would never end.
  if ("onConnect" in handler && !("onRequestStart" in handler)) {
    const message =
      "eventsInterceptor() needs a dispatcher of undici 7, and this call came in the form of an older undici. Install undici@7, or use wrapFetch().";
    throw new HeyError("UNSUPPORTED", message);
  }
  const target = { method: String(options.method).toUpperCase(), url: urlOf(options) };
  const reported = isReported(settings, target, true);
  const pairs = pairsOf(options.headers);
  const headers = recordOf(pairs);

  function dispatch(sample: Sample | undefined, outgoing: DispatchOptions): boolean {
    const call = new Call(settings, { ...target, headers }, reported && { sample });
    const sent = call.changes ? withChanges(pairs, call.changes) : isOneShot(options.headers) && pairs;
    const reporting = new ReportingHandler(settings.hey, call, handler);
    try {
      return call.send(() => next(sent ? { ...outgoing, headers: headersFrom(sent) } : outgoing, reporting));
    } catch (error) {
      call.fail(error);
      throw error;
    }
  }

  const { body } = options;
  const limits = reported ? settings.bodies : undefined;
  // Fetch hands over every body as a generator. One with a length is not a stream, and can be read now.
  const isText = "content-length" in headers && kindOf(headers["content-type"]) !== "binary";
  if (!limits || !isText || !isGenerator(body)) {
    let sample: Sample | undefined;
    try {
      sample = limits && sampleOf(body, headers, limits);
    } catch (thrown) {
      warnOfCapture(settings.hey, thrown);
    }
    return dispatch(sample, options);
  }
  peek(body, headers, limits)
    .then(({ sample, replay }) => dispatch(sample, { ...options, body: replay() }))
    .catch((error) => handler.onResponseError?.(undefined, error));
  return true;
}

function urlOf({ origin = "", path, query }: DispatchOptions): string {
  const search = query ? stringify(query) : "";
  const base = /^https?:/.test(path) ? "" : String(origin).replace(/\/$/, "");
  return `${base}${path}${search && `?${search}`}`;
}

/** An object, which all of undici's own interceptors can read. */
function headersFrom(pairs: [string, unknown][]): object {
  const headers = new Map<string, unknown>();
  for (const [name, value] of pairs)
    headers.set(name, headers.has(name) ? [headers.get(name), value].flat() : value);
  return Object.fromEntries(headers);
}

function isGenerator(body: unknown): body is AsyncGenerator<Uint8Array | string> {
  return Object.prototype.toString.call(body) === "[object AsyncGenerator]";
}
