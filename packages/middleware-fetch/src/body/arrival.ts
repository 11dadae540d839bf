import { subscribe } from "node:diagnostics_channel";
import { Readable } from "node:stream";

// A small body mostly comes in one packet with its headers, and lies whole in fetch's own buffer by
// the time fetch resolves. Reading it there saves a relay, which costs a tenth of a call. The way to
// that buffer is not public, so this only ever reads, and whatever is not as expected leaves the
// body to the relay.

/** What undici's diagnostics channels document of a request. */
interface UndiciRequest {
  readonly origin: string;
  readonly path: string;
  readonly completed: boolean;
  readonly [hidden: symbol]: unknown;
}

interface Message {
  readonly request: UndiciRequest;
  readonly response?: { readonly statusCode: number };
}

let isListening = false;
let waiting = 0;
/** The requests that the fetch on the stack has made so far. */
let made: UndiciRequest[] | undefined;
/** The latest start of a response in the process, while any call waits for one. */
let latest: Message | undefined;
let handlerKey: symbol = Symbol();

/** Follows one call of a fetch down to the request that undici makes for it. */
export class Arrival {
  #request: UndiciRequest | undefined;

  constructor() {
    if (!isListening) listen();
    waiting++;
  }

  /** Fetch makes its request before it returns, which is how the two are known to belong together. */
  watch<Result>(fetch: () => Result): Result {
    const outer = made;
    made = [];
    try {
      return fetch();
    } finally {
      if (made.length === 1) this.#request = made[0];
      made = outer;
    }
  }

  /** Call it once, as soon as the fetch settles. Gives the whole body, if that is there already. */
  end(response?: Response): Buffer | undefined {
    const message = latest;
    if (--waiting === 0) latest = undefined;
    // After a redirect or a retry, or from a cache, the response is not this request's.
    if (!response || !message || message.request !== this.#request) return undefined;
    const { request } = message;
    const isItsAnswer =
      response.type === "basic" &&
      response.status === message.response?.statusCode &&
      response.url === request.origin + request.path;
    return isItsAnswer && request.completed ? unreadBody(request) : undefined;
  }
}

function listen(): void {
  isListening = true;
  subscribe("undici:request:create", (message) => made?.push((message as Message).request));
  subscribe("undici:request:headers", (message) => {
    if (waiting > 0) latest = message as Message;
  });
}

function unreadBody(request: UndiciRequest): Buffer | undefined {
  // Each copy of undici has a key of its own.
  if (!(handlerKey in request)) {
    handlerKey =
      Object.getOwnPropertySymbols(request).find((key) => key.description === "handler") ?? handlerKey;
  }
  // Fetch's handler is a plain object. An interceptor, which may change the body, puts an instance in its place.
  const { constructor: type, body } = Object(request[handlerKey]);
  if (type !== Object || !(body instanceof Readable)) return undefined;
  // A compressed body is piped to its decoder.
  if (body.readableFlowing !== null || body.readableDidRead) return undefined;
  const chunks: unknown = Reflect.get(body, "readableBuffer");
  if (!Array.isArray(chunks) || !chunks.every(Buffer.isBuffer)) return undefined;
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}
