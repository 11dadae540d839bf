import { type HeaderPair, recordOf, withChanges } from "../headers.js";
import { withoutChain } from "./baggage.js";
import { CHAIN_HEADER } from "./header.js";
import { originOf } from "./redirect-guard.js";

// The fetch of Deno and Bun is not undici, so the redirect guard never sees its requests. There a
// call that carries a chain has its redirects followed here, by the rules of the Fetch Standard.

export const lacksGuard: boolean = "Deno" in globalThis || "Bun" in globalThis;

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MOST_REDIRECTS = 20;
const OF_THE_BODY = [
  "content-encoding",
  "content-language",
  "content-length",
  "content-location",
  "content-type",
];
const OF_THE_ORIGIN = ["authorization", "cookie", "host", "proxy-authorization"];

/** A call, with `init` as a plain object. */
export interface Followed {
  readonly input: string | URL | Request;
  readonly request: Request | undefined;
  readonly init: RequestInit;
  readonly url: string;
  readonly method: string;
  readonly headers: HeaderPair[];
}

/** Gives what `fetch` would, but takes the chain off the call once it leaves `origins`. */
export async function follow(
  fetch: typeof globalThis.fetch,
  call: Followed,
  origins: ReadonlySet<string>,
): Promise<Response> {
  const { input, request, init } = call;
  let { url, method, headers } = call;
  const { signal = request?.signal ?? null } = init;
  // Sending uses up the body of a Request, and a 307 asks for it again.
  const spare = request?.body && (init.body ?? null) === null ? request.clone() : undefined;
  let body = init.body ?? spare ?? null;
  let response = await fetch(input, { ...init, redirect: "manual" });
  for (let count = 0; ; count++) {
    const { status } = response;
    const location = REDIRECTS.has(status) ? response.headers.get("location") : null;
    if (location === null) return count === 0 ? response : asRedirected(response);
    await response.body?.cancel().catch(() => {});
    const next = new URL(location, url);
    if (count === MOST_REDIRECTS) throw new TypeError(`The call was redirected more than ${count} times.`);
    if (!/^https?:$/.test(next.protocol)) throw new TypeError("The call was redirected away from HTTP.");

    if (status === 303 ? method !== "GET" && method !== "HEAD" : status < 303 && method === "POST") {
      [method, body, headers] = ["GET", null, without(headers, OF_THE_BODY)];
    }
    if (next.origin !== originOf(url)) headers = without(headers, OF_THE_ORIGIN);
    if (!origins.has(next.origin)) {
      const baggage = withoutChain(recordOf(headers).baggage);
      headers = withChanges(headers, { baggage, [CHAIN_HEADER]: undefined });
    }
    if (spare && body === spare) body = await spare.arrayBuffer();
    if (Symbol.asyncIterator in Object(body)) {
      throw new TypeError("The call was redirected, and its streamed body cannot be sent again.");
    }
    const hop = { ...init, method, headers, body, signal, redirect: "manual" };
    url = next.href;
    // The values of the headers are the caller's, and the body is no longer a Request.
    response = await fetch(url, hop as RequestInit);
  }
}

function without(headers: HeaderPair[], names: readonly string[]): HeaderPair[] {
  return withChanges(headers, Object.fromEntries(names.map((name) => [name, undefined])));
}

function asRedirected(response: Response): Response {
  return Object.defineProperty(response, "redirected", { value: true, configurable: true });
}
