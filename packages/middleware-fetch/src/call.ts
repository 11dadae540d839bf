import type { Hey } from "@hey-pubsub/core";
import { Capture } from "./body/capture.js";
import { kindOf } from "./body/media-type.js";
import { declaredSize, type Sample, sampleBytes } from "./body/sample.js";
import { writeBaggage } from "./chain/baggage.js";
import { guardBaggage, originOf } from "./chain/redirect-guard.js";
import type { HeaderRecord } from "./headers.js";
import type { Settings, Target } from "./options.js";
import { isHttpEvent } from "./publish.js";
import { type Head, type Outgoing, Report } from "./report.js";
import { warn } from "./warn.js";

/** The calls that await a response, by the parent id of the scope in which they were sent. */
const underWay = new Map<string | undefined, { hey: Hey; url: string }>();

/** A response's body: all of it as the caller will read it, or how its bytes are going to come. */
type Body = Buffer | "none" | "raw" | "decoded";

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
  /** The header to send in place of the caller's, if the call goes to an origin in `propagateTo`. */
  readonly baggage: string | undefined;
  readonly #settings: Settings;
  readonly #method: string;
  readonly #report: Report | undefined;
  readonly #unguard: (() => void) | undefined;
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
      if (origins.size > 0 && origins.has(originOf(request.url))) {
        const origin = this.#report?.origin ?? (hey.current() && hey.context({ sanitize }, hey.current));
        const own = request.headers.baggage;
        this.baggage = origin && writeBaggage(own, origin);
        if (this.baggage) this.#unguard = guardBaggage(this.baggage, own, origins);
      }
    } catch (thrown) {
      warn(hey, thrown);
    }
    this.#start = performance.now();
  }

  /** Runs the client in a scope by which the layers below know that this call is reported. */
  send<Result>(client: () => Result): Result {
    return this.#report ? this.#report.inScope(client) : client();
  }

  /** Publishes `response`, or gives a capture that will once it ends. */
  respond(status: number, headers: HeaderRecord, body: Body): Capture | undefined {
    const duration = this.#answer();
    if (duration === undefined) return undefined;
    const head = { status, headers, duration };
    const { bodies } = this.#settings;
    if (!bodies || body === "none" || this.#method === "HEAD" || NO_BODY_STATUSES.has(status))
      return this.#publish(head);
    const type = headers["content-type"];
    const isDecoded = body !== "raw" && headers["content-encoding"] !== undefined;
    const describing = isDecoded ? { "content-type": type ?? "" } : headers;
    if (typeof body !== "string") return this.#publish(head, sampleBytes(body, describing, bodies));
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

  /** Gives the duration, to the microsecond, if there is a closing event still to publish. */
  #answer(): number | undefined {
    if (this.#isAnswered) return undefined;
    this.#isAnswered = true;
    this.#unguard?.();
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
