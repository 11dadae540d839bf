import { gzipSync } from "node:zlib";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, test } from "vitest";

// Whichever fetch loads first sets the global dispatcher, and here that is to be Node's own.
new Response();
const { DecoratorHandler, fetch: undiciFetch } = await import("undici");
const { agentWith, patient, record, serve, serveBody } = await import("./fixtures.js");

/** Answers each request with its path and its number. */
function serveCount() {
  let count = 0;
  return serve((request, response) => response.end(`${request.url} ${++count}`));
}

describe("a body that comes with its headers", () => {
  test.each([
    ["Node's fetch", fetch, (origin) => [origin]],
    ["a Request", fetch, (origin) => [new Request(origin)]],
    ["undici's fetch", undiciFetch, (origin) => [origin, { dispatcher: agentWith() }]],
  ])("is published though the caller has not read it, with %s", async (_, fetch, argumentsFor) => {
    const { hey, heard } = await record();
    const origin = await serveBody("application/json", '{"id":7}');
    const response = await wrapFetch(hey, { bodies: patient, fetch })(...argumentsFor(origin));
    expect((await heard(2))[1].data.body).toEqual({ id: 7 });
    expect(await response.text()).toBe('{"id":7}');
  });

  test("goes to its own call among many for one URL", async () => {
    const { hey, heard } = await record();
    const [fetch, origin] = [wrapFetch(hey, { bodies: patient }), await serveCount()];
    const call = (_, index) =>
      hey.context({ index }, () => fetch(origin).then((response) => response.text()));
    const texts = await Promise.all(Array.from({ length: 40 }, call));
    for (const { name, data, context } of await heard(80)) {
      if (name === "response") expect(data.body).toBe(texts[context.index]);
    }
  });

  test("is cut at the cap, and leaves no piece of a secret there", async () => {
    const { hey, heard } = await record({ sanitize: "hunter2hunter2" });
    const origin = await serveBody("text/plain", "hunter2hunter2 ".repeat(500));
    await wrapFetch(hey, { bodies: { ...patient, maxBytes: 15 } })(origin);
    expect((await heard(2))[1].data).toMatchObject({ body: "[REDACTED] ", truncated: true });
  });
});

describe("the event has the body that the caller reads", () => {
  async function expectBody(text: string, url: string, fetch = globalThis.fetch) {
    const { hey, heard } = await record();
    const response = await wrapFetch(hey, { bodies: patient, fetch })(url);
    expect([await response.text(), (await heard(2))[1].data.body]).toEqual([text, text]);
  }

  test.each([
    ["gzip", gzipSync("plain")],
    ["unheard-of", "plain"],
  ])("in the encoding %s", async (encoding, body) => {
    await expectBody("plain", await serveBody("text/plain", body, { "content-encoding": encoding }));
  });

  test("after a redirect", async () => {
    const location = await serveCount();
    await expectBody("/ 1", await serve((_, response) => response.writeHead(302, { location }).end("moved")));
  });

  test("after an interceptor has changed it", async () => {
    class Censor extends DecoratorHandler {
      onResponseData(controller, chunk) {
        return super.onResponseData(controller, Buffer.alloc(chunk.length, "x"));
      }
    }
    const dispatcher = agentWith((next) => (options, handler) => next(options, new Censor(handler)));
    await expectBody("xxx", await serveCount(), (url) => fetch(url, { dispatcher }));
  });

  test("from a fetch that makes a response of its own", async () => {
    await expectBody("mine", await serveCount(), async (input) =>
      Object.defineProperty(new Response("mine"), "url", { value: (await fetch(input)).url }),
    );
  });

  test("from a fetch that tries again", async () => {
    await expectBody("/ 2", await serveCount(), (url) => fetch(url).then(() => fetch(url)));
  });

  test("from a fetch that is overtaken by another call", async () => {
    await expectBody("/ 1", await serveCount(), (url) => fetch(url).finally(() => fetch(url)));
  });

  test("from a fetch that makes two requests at once", async () => {
    let second: Promise<Response>;
    const origin = await serve(async (request, response) => {
      if (request.method === "PUT") await second;
      response.end(request.method);
    });
    await expectBody("GET", origin, (url) => {
      const first = fetch(url, { method: "PUT" });
      second = fetch(url);
      return first.then(() => second);
    });
  });

  test("from a fetch that also calls another URL", async () => {
    const origin = await serveCount();
    const kept = await fetch(`${origin}/kept`);
    await expectBody("/kept 1", origin, (url) => fetch(url).then(() => kept));
  });

  test("from a cache that has checked its copy", async () => {
    const origin = await serve((request, response) =>
      response.writeHead(request.headers["x-check"] ? 304 : 200).end("kept"),
    );
    const kept = await fetch(origin);
    await expectBody("kept", origin, (url) => fetch(url, { headers: { "x-check": "1" } }).then(() => kept));
  });
});
