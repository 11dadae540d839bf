import { type HttpOptions, wrapFetch } from "@hey-pubsub/middleware-fetch";
import { expect } from "vitest";
import { patient, record } from "./fixtures.js";

export const HIDDEN = "[REDACTED]";

/** One side of a call. A body that is not text or a form is sent as JSON. */
export interface Message {
  url?: string;
  headers?: Record<string, string>;
  type?: string;
  body?: unknown;
}

function initOf({ headers, type, body }: Message) {
  const isAsGiven = ["undefined", "string"].includes(typeof body) || Symbol.iterator in Object(body);
  const isJson = !isAsGiven || Array.isArray(body);
  return {
    headers: { ...((type ?? isJson) && { "content-type": type ?? "application/json" }), ...headers },
    body: (isJson ? JSON.stringify(body) : body) as string | undefined,
  };
}

/** Gives the data of a call's two events. A stand-in for fetch answers, so nothing leaves the process. */
export async function exchange(request: Message, response: Message = {}, options: HttpOptions = {}) {
  const { hey, events, errors } = await record();
  const { body, headers } = initOf(response);
  const fetch = wrapFetch(hey, {
    bodies: patient,
    fetch: async () => new Response(body, { headers }),
    ...options,
  });
  await (await fetch(request.url ?? "https://api.example/", { method: "POST", ...initOf(request) })).text();
  await hey.close();
  expect(errors).toEqual([]);
  expect(events).toHaveLength(2);
  return events.map(({ data }) => data);
}

/** Checks that no six characters in a row of the secret are left. */
export function expectGone(shown: unknown, secret: string) {
  const text = JSON.stringify(shown);
  const length = Math.min(6, secret.length);
  for (let at = 0; at + length <= secret.length; at++)
    expect(text).not.toContain(secret.slice(at, at + length));
}
