import { randomUUID } from "node:crypto";
import type { Hey, HeyEvent, Origin, PublishOptions } from "@hey-pubsub/core";
import { describeBody } from "./body/describe.js";
import type { Sample } from "./body/sample.js";
import type { HttpEvents, HttpRequestData, HttpResponseData } from "./events.js";
import type { HeaderRecord } from "./headers.js";
import { Hider } from "./hide/hider.js";
import type { Settings, Target } from "./options.js";
import { warn } from "./warn.js";

const TAG = "http";
const TAGS = [TAG];
/** Immediate, as the closing event is: the call has happened, whether or not a hold around it is rolled back. */
const OPENING: PublishOptions = { tags: TAGS, immediate: true };

let publishes = 0;

type Data = Partial<HttpRequestData>;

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

export function isHttpEvent(event: HeyEvent | undefined): boolean {
  return event?.tags?.includes(TAG) === true && /(?:request|response|request\.failed)$/.test(event.name);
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
  readonly #rulesInScope: number;

  /** It must be made in a scope that has the `sanitize` option's rules. */
  constructor(settings: Settings, { method, url, headers }: Outgoing, sample: Sample | undefined) {
    const { hey } = settings;
    const hider = new Hider(settings);
    this.#settings = settings;
    this.#hider = hider;
    this.#request = { method, url: hider.string(url), headers: hider.headers(headers) };
    this.#describe(this.#request, sample);
    hider.isThorough = false;
    this.#rulesInScope = hider.echoes.rules.length;

    const opened = hey.context({ sanitize: hider.echoes.rules }, () => this.#open());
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

  #open(): Opened {
    const { hey } = this.#settings;
    const sent = this.#publish("request", this.#request, OPENING);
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

  #close(name: keyof HttpEvents, data: Data, duration: number, thrown: unknown): void {
    const { hey } = this.#settings;
    const options = { tags: TAGS, immediate: true, duration, error: this.#hider.error(thrown) };
    const sanitize = this.#hider.echoes.rules.slice(this.#rulesInScope);
    // Without a body there is nothing to leave out, and so no need to know how it went.
    const publish = (): void =>
      void (data.body === undefined ? hey.publish(name, data, options) : this.#publish(name, data, options));
    const close = sanitize.length === 0 ? publish : () => hey.context({ sanitize }, publish);
    if (!this.#lateParent) return void close();
    const redeem = hey.reserve();
    this.#lateParent
      .then((parentId) => redeem(() => hey.resume({ chainId: this.origin.chainId, parentId }, close)))
      .catch((thrown) => warn(hey, thrown));
  }

  /** Gives the event if it has left. One that was refused, or waits for an asynchronous schema, has not. */
  #publish(
    name: keyof HttpEvents,
    data: Data,
    options: PublishOptions,
  ): HeyEvent | Promise<HeyEvent | undefined> {
    const { hey } = this.#settings;
    let event: HeyEvent | undefined;
    const serial = ++publishes;
    const hear = (published: HeyEvent): void => {
      // After a refusal the tap hears what onError publishes, which may be a call of its own.
      if (serial === publishes && isHttpEvent(published)) event ??= published;
    };
    const sent = hey.tap(hear, () => hey.publish(name, data, options));
    if (event) return event;
    if (data.body === undefined) return sent.catch(() => undefined);
    return againIfTooLarge(hey, sent, () =>
      hey.publish(name, { ...data, body: undefined, truncated: true }, options),
    );
  }
}

/** Gives the event that went in the end. Of any refusal, the instance has told onError. */
async function againIfTooLarge(
  hey: Hey,
  first: Promise<HeyEvent>,
  again: () => Promise<HeyEvent>,
): Promise<HeyEvent | undefined> {
  const redeem = hey.reserve();
  const isTooLarge = await first.then(
    () => false,
    ({ code }) => code === "LIMIT_EXCEEDED",
  );
  let last = first;
  redeem(() => {
    if (isTooLarge) last = again();
  });
  return last.catch(() => undefined);
}
