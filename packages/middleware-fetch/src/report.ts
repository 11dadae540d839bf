import { randomUUID } from "node:crypto";
import type { Origin } from "@hey-pubsub/core";
import { describeBody } from "./body/describe.js";
import type { Sample } from "./body/sample.js";
import type { HttpRequestData, HttpResponseData } from "./events.js";
import type { HeaderRecord } from "./headers.js";
import { Hider } from "./hide/hider.js";
import type { Settings, Target } from "./options.js";
import { type Closing, publishClosing, publishRequest } from "./publish.js";
import { warn } from "./warn.js";

/** A call as it is about to be sent. */
export interface Outgoing extends Target {
  readonly headers: HeaderRecord;
}

/** The start of a response, and the milliseconds that it took to come. */
export interface Head {
  readonly status: number;
  readonly headers: HeaderRecord;
  readonly duration: number;
}

/** What publishing the request event has settled. */
interface Opened extends Pick<Report, "origin" | "id" | "inScope"> {
  readonly lateParent: Promise<string | undefined> | undefined;
}

function run<Result>(fn: () => Result): Result {
  return fn();
}

/** The two events of one call. Making it publishes the first, and nothing here waits for the bus. */
export class Report {
  /** The call's place in its chain, with the request event as the parent. */
  readonly origin: Origin;
  /** The request event's id, or a stand-in if the event has not left. */
  readonly id: string;
  /** Runs a function in the call's scope, where `id` is the parent. */
  readonly inScope: typeof run;
  readonly #settings: Settings;
  readonly #hider: Hider;
  readonly #request: HttpRequestData;
  /** If the event was refused, or waits for an asynchronous schema: the parent for the second one. */
  readonly #lateParent: Promise<string | undefined> | undefined;

  /** It must be made in a scope that has the `sanitize` option's rules. */
  constructor(settings: Settings, { method, url, headers }: Outgoing, sample: Sample | undefined) {
    const hider = new Hider(settings, url, headers);
    this.#settings = settings;
    this.#hider = hider;
    this.#request = { method, url: hider.string(url), headers: hider.headers(headers) };
    this.#describe(this.#request, sample);
    const isCut = this.#request.truncated === true && typeof this.#request.body === "string";
    if (isCut && sample?.whole && !sample.encoding) hider.skim(sample.whole);
    hider.hideEchoes(this.#request);
    hider.hasMissedSome = isCut;
    this.#concealInOwnErrors();

    // A scope gives the call a chain even where its first event has to wait.
    const opened = settings.hey.context({}, () => this.#open());
    this.origin = opened.origin;
    this.id = opened.id;
    this.inScope = opened.inScope;
    this.#lateParent = opened.lateParent;
  }

  response({ status, headers, duration }: Head, sample?: Sample, error?: unknown): void {
    const { method, url } = this.#request;
    this.inScope(() => {
      const data: HttpResponseData = { method, url, status, headers: this.#hider.headers(headers) };
      this.#describe(data, sample);
      this.#close("response", data, duration, error);
    });
  }

  failure(error: unknown, duration: number): void {
    const { method, url } = this.#request;
    this.inScope(() => this.#close("request.failed", { method, url }, duration, error ?? String(error)));
  }

  /** Ties the call's credentials to what the caller is given, for wherever an error shows that later. */
  conceal(given: unknown): void {
    const { echoes } = this.#hider;
    if (!echoes.isEmpty) this.#settings.hey.conceal(given, echoes.all());
  }

  /** Callers build errors from a URL or a body, and nothing ties those to the call. */
  #concealInOwnErrors(): void {
    const tokens = this.#hider.echoes.takeTokens();
    if (tokens.length > 0) this.#settings.hey.conceal(undefined, tokens);
  }

  #open(): Opened {
    const { hey } = this.#settings;
    const sent = publishRequest(hey, this.#request);
    const event = sent instanceof Promise ? undefined : sent;
    const { chainId, parentId, context } = event ?? hey.current() ?? {};
    const id = event?.id ?? randomUUID();
    return {
      origin: { chainId, parentId: event?.id ?? parentId, context },
      id,
      inScope: hey.resume<typeof run>({ chainId, parentId: id }, () => hey.bind(run)),
      lateParent: sent instanceof Promise ? sent.then((late) => late?.id ?? parentId) : undefined,
    };
  }

  #describe(data: HttpRequestData, sample: Sample | undefined): void {
    const { bodies } = this.#settings;
    if (sample && bodies) Object.assign(data, describeBody(sample, this.#hider, bodies));
  }

  #close(name: Closing["name"], data: Closing["data"], duration: number, thrown: unknown): void {
    const error = this.#hider.error(thrown);
    this.#hider.hideEchoes(data);
    this.#concealInOwnErrors();
    if (thrown !== undefined) this.conceal(thrown);
    const closing = { name, data, duration, error: this.#hider.hideEchoesInError(error) };
    if (this.#lateParent) this.#publishUnder(this.#lateParent, closing);
    else publishClosing(this.#settings.hey, closing);
  }

  #publishUnder(parent: Promise<string | undefined>, closing: Closing): void {
    const { hey } = this.#settings;
    const { chainId } = this.origin;
    const redeem = hey.reserve();
    parent
      .then((parentId) => redeem(() => hey.resume({ chainId, parentId }, () => publishClosing(hey, closing))))
      .catch((thrown) => warn(hey, thrown));
  }
}
