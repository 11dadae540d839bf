import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, test } from "vitest";
import { agentWith, capturers, clients, echo, patient, record, serve } from "./fixtures.js";

function routes(request, response) {
  const [, route, argument] = request.url.split("/");
  if (route === "redirect") response.writeHead(Number(argument), { location: "/echo" }).end();
  else if (route === "loop") response.writeHead(302, { location: "/loop" }).end();
  else if (route === "status")
    response.writeHead(Number(argument), "Odd", { "set-cookie": ["a=1", "b=2"] }).end("x");
  else if (route === "gzip")
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("unzipped"));
  else if (route === "large") response.end("0123456789".repeat(50_000));
  else if (route === "stall") response.write("start");
  else if (route === "break") response.write("start", () => response.destroy());
  else if (route !== "silent") {
    delete request.headers.baggage;
    delete request.headers["hey-chain"];
    echo(request, response);
  }
}

async function look(response: Response) {
  const { status, statusText, ok, url, redirected, type, bodyUsed } = response;
  return {
    ...{ status, statusText, ok, url, redirected, type, bodyUsed },
    shape: [Object.getPrototypeOf(response) === Response.prototype, Object.getOwnPropertyNames(response)],
    headers: [...response.headers].filter(([name]) => name !== "date"),
    mutation: await outcome(async () => response.headers.set("a", "b")),
    text: response.body && (await response.text()).replace(/formdata-undici-\d+/g, "boundary"),
  };
}

function outcome(run: () => Promise<unknown>) {
  return run().catch((error) => ({
    failed: error.name,
    message: error.message,
    cause: error.cause?.message,
  }));
}

const post = (body, more = {}) => ({ method: "POST", body, duplex: "half", ...more });
const chunks = (...texts: string[]) =>
  ReadableStream.from(texts.map((text) => new TextEncoder().encode(text)));

function form() {
  const data = new FormData();
  data.append("name", "Ada");
  data.append("file", new Blob(["contents"]), "a.txt");
  return data;
}

async function abortedAfterHeaders(fetch, url: string, read: (response: Response) => Promise<unknown>) {
  const controller = new AbortController();
  const response = await fetch(url, { signal: controller.signal });
  controller.abort(new RangeError("enough"));
  return read(response);
}

const calls: Record<string, (fetch: typeof globalThis.fetch, origin: string) => Promise<unknown>> = {
  "a URL object": (fetch, origin) => fetch(new URL(origin)).then(look),
  HEAD: (fetch, origin) => fetch(origin, { method: "HEAD" }).then(look),
  ...Object.fromEntries(
    [204, 304, 500, 999].map((code) => [
      `status ${code}`,
      (fetch, at) => fetch(`${at}/status/${code}`).then(look),
    ]),
  ),
  ...Object.fromEntries(
    [301, 303, 307].map((code) => [
      `a ${code} after a POST`,
      (fetch, origin) => fetch(new Request(`${origin}/redirect/${code}`, post("hi"))).then(look),
    ]),
  ),
  "a manual redirect": (fetch, origin) => fetch(`${origin}/redirect/302`, { redirect: "manual" }).then(look),
  "a forbidden redirect": (fetch, origin) => fetch(`${origin}/redirect/302`, { redirect: "error" }),
  "a redirect loop": (fetch, origin) => fetch(`${origin}/loop`),
  "a compressed body": (fetch, origin) => fetch(`${origin}/gzip`).then(look),
  "a body over the cap": (fetch, origin) => fetch(`${origin}/large`).then(look),
  "a body that breaks off": (fetch, origin) => fetch(`${origin}/break`).then(look),
  "a streamed upload": (fetch, origin) =>
    fetch(origin, post(chunks("a", "b".repeat(99_999), "c"))).then(look),
  "a streamed Request": (fetch, origin) => fetch(new Request(origin, post(chunks("a", "b")))).then(look),
  "an upload that fails": (fetch, origin) =>
    fetch(
      new Request(origin, post(new ReadableStream({ pull: (source) => source.error(new Error("disk")) }))),
    ),
  FormData: (fetch, origin) => fetch(origin, post(form())).then(look),
  "a Request with init": (fetch, origin) =>
    fetch(new Request(origin, post("hi", { headers: { a: "1" } })), {
      method: "PUT",
      headers: { b: "2" },
    }).then(look),
  "a used Request": async (fetch, origin) => {
    const request = new Request(origin, post("hi"));
    await fetch(request).then(look);
    return fetch(request);
  },
  "frozen arguments": (fetch, origin) =>
    fetch(origin, Object.freeze(post("hi", { headers: Object.freeze({ Token: "abcd" }) }))).then(look),
  "headers from an iterator": (fetch, origin) =>
    fetch(origin, { headers: new Map([["a", "1"]]).entries() }).then(look),
  "a malformed header": (fetch, origin) => fetch(origin, { headers: { a: "1\n2" } }),
  "a malformed URL": (fetch) => fetch("/nowhere"),
  "a timeout before the headers": (fetch, origin) =>
    fetch(`${origin}/silent`, { signal: AbortSignal.timeout(5) }),
  "an abort before text()": (fetch, origin) => abortedAfterHeaders(fetch, `${origin}/stall`, (r) => r.text()),
  "an abort before read()": (fetch, origin) =>
    abortedAfterHeaders(fetch, `${origin}/stall`, (response) => response.body.getReader().read()),
  "an abort between two reads": async (fetch, origin) => {
    const controller = new AbortController();
    const reader = (await fetch(`${origin}/large`, { signal: controller.signal })).body.getReader();
    await reader.read();
    await new Promise(setImmediate);
    controller.abort(new RangeError("enough"));
    return reader.read();
  },
  "a reader that cancels": async (fetch, origin) => {
    const reader = (await fetch(`${origin}/stall`)).body.getReader();
    return [await reader.read(), await reader.cancel(), await reader.read()];
  },
  "a loop that breaks": async (fetch, origin) => {
    for await (const chunk of (await fetch(`${origin}/stall`)).body) return chunk;
  },
  "an abort during text()": async (fetch, origin) => {
    const controller = new AbortController();
    const text = (await fetch(`${origin}/stall`, { signal: controller.signal })).text();
    controller.abort(new RangeError("enough"));
    return text;
  },
  "a clone": async (fetch, origin) => {
    const response = await fetch(`${origin}/redirect/302`);
    return [await look(response.clone()), await look(response), await outcome(() => response.text())];
  },
  "a reader with its own buffer": async (fetch, origin) => {
    const reader = (await fetch(`${origin}/large`)).body.getReader({ mode: "byob" });
    for (let size = 0; ; ) {
      const { done, value } = await reader.read(new Uint8Array(7000));
      if (done) return size;
      size += value.length;
    }
  },
};

describe.each(capturers)("$client gives what bare fetch gives", ({ fetchFor }) => {
  test.each(Object.keys(calls))("for %s", async (name) => {
    const { hey, events, errors } = await record();
    const origin = await serve(routes);
    const bare = await outcome(() => calls[name](fetch, origin));
    for (const options of [{}, { bodies: patient, propagateTo: [origin] }]) {
      expect(await outcome(() => calls[name](fetchFor(hey, options), origin))).toEqual(bare);
    }
    const count = (isRequest) => events.filter((event) => (event.name === "request") === isRequest).length;
    await expect.poll(() => count(true) - count(false)).toBe(0);
    expect(errors).toEqual([]);
  });
});

test("the wrapper keeps a Request's dispatcher and referrer, and takes a Request as init", async () => {
  const { hey } = await record();
  const origin = await serve(routes);
  const wrapped = wrapFetch(hey, { bodies: true, propagateTo: [origin] });
  const paths = [];
  const dispatcher = agentWith((next) => (options, handler) => {
    paths.push(options.path);
    return next(options, handler);
  });
  await wrapped(`${origin}/init`, { dispatcher });
  await wrapped(new Request(`${origin}/redirect/307`, post("hi", { dispatcher })));
  expect(paths).toEqual(["/init", "/redirect/307", "/echo"]);

  for (const call of [
    (fetch) => fetch(new Request(origin, { referrer: `${origin}/from` })),
    (fetch) => fetch(origin, new Request(origin, { method: "DELETE", headers: { a: "1" } })),
  ]) {
    expect(await call(wrapped).then(look)).toEqual(await call(fetch).then(look));
  }
});

test("the wrapper passes on a hand-made stream of what are not bytes", async () => {
  const { hey, heard } = await record();
  const fetch = async () => new Response(ReadableStream.from(["a", "", "b"]));
  const seen = [];
  for await (const chunk of (await wrapFetch(hey, { bodies: patient, fetch })("http://127.0.0.1/")).body)
    seen.push(chunk);
  expect(seen).toEqual(["a", "", "b"]);
  expect((await heard(2))[1].data.truncated).toBe(true);
});

test("the wrapper returns the very Response that its fetch made, and leaves its buffers alone", async () => {
  const { hey, heard } = await record();
  const bytes = new TextEncoder().encode("made by hand");
  const made = new Response(ReadableStream.from([bytes]));
  const response = await wrapFetch(hey, { bodies: patient, fetch: async () => made })("http://127.0.0.1/");
  expect(response).toBe(made);
  expect(await response.text()).toBe("made by hand");
  expect(bytes).toHaveLength(12);
  expect((await heard(2))[1].data.body).toBe("made by hand");
});

describe.each(clients)("with capture on, $client", ({ fetchFor }) => {
  async function endless(type: string, chunk: string) {
    const state = { written: 0, isBlocked: false, isClosed: false };
    const origin = await serve(async (_, response) => {
      response.writeHead(200, { "content-type": type }).on("close", () => (state.isClosed = true));
      while (!state.isClosed) {
        state.written += chunk.length;
        state.isBlocked = !response.write(chunk);
        if (state.isBlocked) await once(response, "drain");
      }
    });
    return { origin, state };
  }

  test("stops at the cap of an endless stream, and cancelling closes the socket", async () => {
    const { hey, heard } = await record();
    const { origin, state } = await endless("text/event-stream", "data: tick\n\n");
    const response = await fetchFor(hey, { bodies: { ...patient, maxBytes: 100 } })(origin);
    expect((await heard(2))[1].data).toMatchObject({ body: "data: tick\n\n".repeat(8), truncated: true });
    await response.body.cancel();
    await expect.poll(() => state.isClosed).toBe(true);
  });

  test("settles a cancel while it is still capturing", async () => {
    const { hey, heard } = await record();
    const response = await fetchFor(hey, { bodies: patient })(`${await serve(routes)}/stall`);
    await response.body.cancel();
    expect((await heard(2))[1]).toMatchObject({ name: "response", data: { truncated: true } });
  });

  test("leaves the server waiting for a caller who does not read", async () => {
    const { hey, heard } = await record();
    const { origin, state } = await endless("text/plain", "x".repeat(65_536));
    const response = await fetchFor(hey, { bodies: { maxBytes: 1000 } })(origin);
    await heard(2);
    const other = await serve(echo);
    for (let before = -1; before !== state.written && state.written < 64e6; ) {
      before = state.written;
      for (let trip = 0; trip < 5; trip++) await (await fetch(other)).text();
    }
    expect(state.written).toBeLessThan(64e6);
    await response.body.cancel();
  });

  test("keeps a body readable through garbage collection", async () => {
    const { hey, heard } = await record();
    const response = await fetchFor(hey, { bodies: { maxBytes: 1000 } })(`${await serve(routes)}/large`);
    await heard(2);
    for (let round = 0; round < 3; round++) {
      gc();
      await new Promise(setImmediate);
    }
    expect(await response.text()).toHaveLength(500_000);
  });

  test("frees the socket of a response that is dropped unread", async () => {
    const { hey } = await record();
    const { origin, state } = await endless("text/plain", "x".repeat(65_536));
    await fetchFor(hey, { bodies: patient })(origin).then(() => {});
    await expect.poll(() => gc() ?? state.isClosed, { interval: 100 }).toBe(true);
  });
});
