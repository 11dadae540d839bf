import { getEventListeners } from "node:events";
import { gzipSync } from "node:zlib";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, test } from "vitest";
import { patient, record, serve } from "./fixtures.js";

// These are tests of the fallback, which tees the body, with the differences that docs/http.md lists.
const isNode26 = Number.parseInt(process.versions.node, 10) >= 26;

function routes(request, response) {
  if (request.url === "/stalled") response.write("start");
  else if (request.url === "/large") response.end("0123456789".repeat(50_000));
  else if (request.url === "/sized") response.end("of a known length");
  else response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("unzipped"));
}

const outcome = (promise) => promise.catch(({ name, message }) => ({ name, message }));

/** Gives what `use` makes of the wrapper's response once capture has read ahead, and of bare fetch's. */
async function bothWays(path: string, use, signalFrom = "caller") {
  const { hey, heard } = await record();
  const url = (await serve(routes)) + path;
  const results = [];
  for (const isWrapped of [true, false]) {
    const controller = new AbortController();
    const init = { signal: controller.signal };
    const bare = (input, given) => fetch(input, signalFrom === "caller" ? given : init);
    const client = isWrapped ? wrapFetch(hey, { bodies: patient, fetch: bare }) : bare;
    const response = await client(url, signalFrom === "caller" ? init : {});
    if (path !== "/stalled") await heard(2);
    results.push(await outcome(use(response, () => controller.abort(new RangeError("enough")))));
  }
  return results;
}

describe.each([
  ["before text()", (response, abort) => abort() ?? response.text()],
  ["before read()", (response, abort) => abort() ?? response.body.getReader().read()],
  ["just after text()", (response, abort) => [response.text(), abort()][0]],
])("an abort %s", (when, use) => {
  const unfinished = ["/stalled", "/large", "/sized"];
  const all = [...unfinished, "/whole"];

  test.each(when.startsWith("just") ? unfinished : all)("fails %s as with bare fetch", async (path) => {
    const [wrapped, bare] = await bothWays(path, use);
    expect(wrapped).toEqual(bare);
  });

  test.each(isNode26 || when.startsWith("just") ? unfinished : all)(
    "fails %s by the wrapped fetch's own signal",
    async (path) => {
      const [wrapped, bare] = await bothWays(path, use, "fetch");
      expect(wrapped).toEqual(bare);
    },
  );
});

test("a reader that asks for more than there is gets what there is", async () => {
  const read = (response) => response.body.getReader({ mode: "byob" }).read(new Uint8Array(64), { min: 64 });
  const [wrapped, bare] = await bothWays("/sized", read);
  expect(wrapped).toEqual(bare);
});

test("a signal put into an init after the call is not the call's", async () => {
  const { hey } = await record();
  const later = new AbortController();
  const init = { signal: new AbortController().signal };
  const responding = wrapFetch(hey, { bodies: patient })(`${await serve(routes)}/large`, init);
  init.signal = later.signal;
  const response = await responding;
  later.abort();
  expect(await response.text()).toHaveLength(500_000);
});

test.each([
  ["read", (body) => body.pipeTo(new WritableStream()), false],
  ["cancelled", (body) => body.cancel(), false],
  ["left half read", (body) => body.getReader().read(), true],
  ["left unread", () => {}, true],
])("a signal that outlives a call keeps no listener for a body that was %s", async (_, use, isDropped) => {
  const { hey, heard } = await record();
  const { signal } = new AbortController();
  const made = async () => new Response(ReadableStream.from([new Uint8Array(9000), new Uint8Array(1)]));
  const fetch = wrapFetch(hey, { bodies: { maxBytes: 10 }, fetch: made });
  const kept = await fetch("http://127.0.0.1/", { signal }).then(async (response) => {
    expect(getEventListeners(signal, "abort")).toHaveLength(isNode26 ? 1 : 0);
    await use(response.body);
    return isDropped ? undefined : response;
  });
  await heard(2);
  await expect.poll(() => gc() ?? getEventListeners(signal, "abort"), { interval: 50 }).toEqual([]);
  expect(kept?.bodyUsed).not.toBe(false);
});
