import { inspect } from "node:util";
import { chainHandler, chainMiddleware, wrapFetch } from "@hey-pubsub/middleware-fetch";
import { getRequestListener } from "@hono/node-server";
import axios from "axios";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import ky from "ky";
import { createFetch } from "ofetch";
import { describe, expect, onTestFinished, test } from "vitest";
import { patient, record, serve } from "./fixtures.js";

const clients = {
  ky: (fetch, url, json) => ky.create({ fetch, timeout: false }).post(url, { json }).json(),
  ofetch: (fetch, url, body) => createFetch({ fetch })(url, { method: "POST", body }),
  axios: async (fetch, url, data) =>
    (await axios.create({ adapter: "fetch", env: { fetch } }).post(url, data)).data,
};

const servers = {
  Express(hey, handle) {
    const app = express().use(chainMiddleware(hey, { trust: true }), express.json());
    return serve(app.post("/", async (request, response) => response.json(await handle(request.body))));
  },
  Fastify(hey, handle) {
    const chain = chainMiddleware(hey, { trust: true });
    const app = Fastify().addHook("onRequest", (request, reply, done) => chain(request.raw, reply.raw, done));
    onTestFinished(() => app.close());
    return app.post("/", (request) => handle(request.body)).listen({ host: "127.0.0.1", port: 0 });
  },
  Hono(hey, handle) {
    const app = new Hono().post("/", async (c) => c.json(await handle(await c.req.json())));
    return serve(getRequestListener(chainHandler(hey, app.fetch, { trust: true })));
  },
};

describe.each(Object.entries(servers))("a chain reaches %s", (_, start) => {
  test.each(Object.entries(clients))("from %s, with both bodies captured", async (_, post) => {
    const { hey, heard } = await record();
    const origin = await start(hey, async (body) => {
      await hey.publish("served");
      return { got: body.password };
    });
    const fetch = wrapFetch(hey, { bodies: patient, propagateTo: [origin] });
    const answer = await hey.context({ user: 7 }, () => post(fetch, origin, { password: "opensesame" }));
    expect(answer).toEqual({ got: "opensesame" });
    const [request, served, response] = await heard(3);
    expect(request.data.body).toEqual({ password: "[REDACTED]" });
    expect(served).toMatchObject({ chainId: request.chainId, parentId: request.id, context: { user: 7 } });
    expect(response.data.body).toEqual({ got: "[REDACTED]" });
  });
});

test("the error that ky makes of a refusal does not show the call's credentials to onError", async () => {
  const { hey, errors } = await record();
  const origin = await serve((_, response) => response.writeHead(401).end());
  const client = ky.create({ fetch: wrapFetch(hey), timeout: false });
  await hey.subscribe("job", async () => void (await client.get(`${origin}/?api_key=opensesame`)));
  await hey.publish("job");
  await expect.poll(() => errors.length).toBe(1);
  expect(errors[0].cause.message).toMatch(/401.*api_key=\[REDACTED\]$/);
});

test.each([
  [
    "ky's timeout",
    (fetch, url) => ky.get(`${url}/stall?api_key=opensesame`, { fetch, timeout: 1, retry: 0 }),
  ],
  [
    "axios's refusal",
    (fetch, url) =>
      axios.get(url, { adapter: "fetch", env: { fetch }, headers: { authorization: "Bearer opensesame" } }),
  ],
])("%s, which holds the Request, does not show its credentials to onError", async (_, call) => {
  const { hey, errors } = await record();
  const origin = await serve(({ url }, response) => url === "/" && response.writeHead(401).end());
  await hey.subscribe("job", async () => void (await call(wrapFetch(hey), origin)));
  await hey.publish("job");
  await expect.poll(() => errors.length).toBe(1);
  expect(errors[0].cause.message).toMatch(/401|timed out/);
  expect(inspect(errors, { depth: null })).not.toContain("opensesame");
});
