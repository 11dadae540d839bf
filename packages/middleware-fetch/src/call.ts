import { type Hey, HeyError } from "@hey-pubsub/core";
import { Capture } from "./body/capture.js";
import { kindOf } from "./body/media-type.js";
import { declaredSize, type Sample } from "./body/sample.js";
import { type Carried, carryChain, dropChain } from "./chain/outgoing.js";
import { originOf } from "./chain/redirect-guard.js";
import { withoutTracedChain } from "./chain/tracing.js";
import type { HeaderChanges, HeaderRecord } from "./headers.js";
import type { Settings, Target } from "./options.js";
import { isHttpEvent } from "./publish.js";
import { type Head, type Outgoing, Report } from "./report.js";
import { warn } from "./warn.js";

/** The calls that await a response, by the parent id of the scope in which they were sent. */
const underWay = new Map<string | undefined, { hey: Hey; url: string }>();

/** How the bytes of a response's body are going to come, if it has one. */
type Body = "raw" | "decoded" | null | undefined;

const NO_BODY_STATUSES = new Set([101, 204, 205, 304]);

/**
 * Whether a call gets events. One made for an HTTP event does not, or there would be no end to them;
 * nor one that a layer above already reports. `isHop` says that it may be a redirect of that call.
 */
export function isReported({ hey, ignore }: Settings, target: Target, isHop: boolean): boolean {
  try {
    if (isHttpEvent(hey.handling())) return false;
    const above = underWay.size === 0 ? undefined : underWay.get(hey.current()?.parentId);
    if (above?.hey === hey && (isHop || above.url.split("?", 1)[0] === target.url.split("?", 1)[0]))
      return false;
    return !ignore.some((rule) => {
      if (typeof rule === "string") return target.url.startsWith(rule);
      return rule instanceof RegExp ? target.url.search(rule) !== -1 : rule(target);
    });
  } catch (thrown) {
    warn(hey, thrown);
    return false;
  }
}

/** One outgoing call, for the wrapper and the interceptor alike. Nothing in it throws. */
export class Call {
  /** What to send in place of the caller's headers: the chain if the origin is in `propagateTo`, and else none. */
  readonly changes: HeaderChanges | undefined;
  readonly #settings: Settings;
  readonly #method: string;
  readonly #report: Report | undefined;
  readonly #carried: Carried | undefined;
  readonly #start: number;
  #isAnswered = false;

  constructor(settings: Settings, request: Outgoing, reported: false | { sample: Sample | undefined }) {
    const { hey, origins, sanitize } = settings;
    this.#settings = settings;
    this.#method = request.method;
    try {
      if (reported) {
        const open = (): Report => new Report(settings, request, reported.sample);
        this.#report = sanitize === undefined ? open() : hey.context({ sanitize }, open);
      }
      if (this.#report) underWay.set(this.#report.id, { hey, url: request.url });
      const origin = origins.size > 0 ? originOf(request.url) : "";
      if (origins.has(origin)) this.#carried = this.#carry(request.headers, origin);
    } catch (thrown) {
      warn(hey, thrown);
    }
    this.changes = this.#carried?.changes ?? dropChain(request.headers);
    this.#start = performance.now();
  }

  get capturesBody(): boolean {
    return this.#report !== undefined && this.#settings.bodies !== undefined;
  }

  /** The origins that a redirect may take the chain to, if the call carries one. */
  get reach(): ReadonlySet<string> | undefined {
    return this.#carried?.guard.origins;
  }

  /** Runs the client in a scope by which the layers below know that this call is reported. */
  send<Result>(client: () => Result): Result {
    return withoutTracedChain(() => (this.#report ? this.#report.inScope(client) : client()));
  }

  /** For what a client may put in an error of its own beside the URL or the headers, as ky and axios do. */
  conceal(part: Request | Response): void {
    this.#report?.conceal(part);
  }

  /** Tells `onError` if the client has followed a redirect out of reach where the guard could not see it. */
  checkRedirect(url: string): void {
    const guard = this.#carried?.guard;
    if (!guard || guard.isInForce || guard.origins.has(originOf(url))) return;
    const message = `A redirect from ${guard.origin} may have taken the context to an origin outside propagateTo, because the wrapped fetch does not use undici. Call it with redirect: "manual".`;
    this.#settings.hey.report(new HeyError("UNSUPPORTED", message));
  }

  /** Publishes `response`, or gives a capture that will once it ends. */
  respond(status: number, headers: HeaderRecord, body: Body): Capture | undefined {
    const duration = this.#answer();
    if (duration === undefined) return undefined;
    const head = { status, headers, duration };
    const { bodies } = this.#settings;
    if (!bodies || !body || this.#method === "HEAD" || NO_BODY_STATUSES.has(status))
      return this.#publish(head);
    const type = headers["content-type"];
    const isDecoded = body !== "raw" && headers["content-encoding"] !== undefined;
    const describing = isDecoded ? { "content-type": type ?? "" } : headers;
    const size = declaredSize(describing);
    if (size === 0) return this.#publish(head);
    if (size !== undefined && kindOf(type) === "binary") return this.#publish(head, { type, size });
    const redeem = this.#settings.hey.reserve();
    return new Capture(describing, bodies, (sample, error) =>
      redeem(() => this.#publish(head, sample, error)),
    );
  }

  fail(error: unknown): void {
    const duration = this.#answer();
    try {
      if (duration !== undefined) this.#report?.failure(error, duration);
    } catch (thrown) {
      warn(this.#settings.hey, thrown);
    }
  }

  /** The context is the scope's, not the request event's, from which what looks like a credential is hidden too. */
  #carry(headers: HeaderRecord, origin: string): Carried | undefined {
    const { hey, origins, sanitize } = this.#settings;
    const place = this.#report?.origin ?? hey.current();
    if (!place) return undefined;
    const context = hey.context({ sanitize }, () => hey.current()?.context);
    return carryChain(
      { chainId: place.chainId, parentId: place.parentId, context },
      headers,
      origin,
      origins,
    );
  }

  /** Gives the duration, to the microsecond, if there is a closing event still to publish. */
  #answer(): number | undefined {
    if (this.#isAnswered) return undefined;
    this.#isAnswered = true;
    this.#carried?.release();
    if (!this.#report) return undefined;
    underWay.delete(this.#report.id);
    return Math.round((performance.now() - this.#start) * 1000) / 1000;
  }

  #publish(head: Head, sample?: Sample, error?: unknown): undefined {
    try {
      this.#report?.response(head, sample, error);
    } catch (thrown) {
      warn(this.#settings.hey, thrown);
    }
  }
}
