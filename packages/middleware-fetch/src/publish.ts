import type { Hey, HeyEvent, PublishOptions } from "@hey-pubsub/core";
import type { HttpEvents, HttpRequestData } from "./events.js";

type Data = Pick<HttpRequestData, "method" | "url"> & Partial<HttpRequestData>;

/** The event if it has left. One that was refused, or waits for an asynchronous schema, has not. */
type Sent = HeyEvent | Promise<HeyEvent | undefined>;

/** The event that ends a call. */
export interface Closing {
  readonly name: Exclude<keyof HttpEvents, "request">;
  readonly data: Data;
  readonly duration: number;
  readonly error: unknown;
}

const TAG = "http";
const TAGS = [TAG];

let publishes = 0;

export function isHttpEvent(event: HeyEvent | undefined): boolean {
  return event?.tags?.includes(TAG) === true && /(?:request|response|request\.failed)$/.test(event.name);
}

/** Both events are immediate: the call has happened, whether or not a hold around it is rolled back. */
export function publishRequest(hey: Hey, data: HttpRequestData): Sent {
  return publish(hey, "request", data, { tags: TAGS, immediate: true });
}

export function publishClosing(hey: Hey, { name, data, duration, error }: Closing): void {
  const options = { tags: TAGS, immediate: true, duration, error };
  // Without a body there is nothing to leave out, and so no need to know how it went.
  if (data.body === undefined) void hey.publish(name, data, options);
  else void publish(hey, name, data, options);
}

function publish(hey: Hey, name: keyof HttpEvents, data: Data, options: PublishOptions): Sent {
  let event: HeyEvent | undefined;
  const serial = ++publishes;
  const hear = (heard: HeyEvent): void => {
    // After a refusal the tap hears what onError publishes, which may be a call of its own.
    if (serial === publishes && isHttpEvent(heard) && heard.name.endsWith(name)) event ??= heard;
  };
  const sent = hey.tap(hear, () => hey.publish(name, data, options));
  if (event) return event;
  if (data.body === undefined) return sent.catch(() => undefined);
  return againIfTooLarge(hey, sent, () =>
    hey.publish(name, { ...data, body: undefined, truncated: true }, options),
  );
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
