import { AsyncLocalStorage } from "node:async_hooks";
import { gzipSync } from "node:zlib";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, onTestFinished, test, vi } from "vitest";

// Whichever fetch loads first sets the global dispatcher, and here that is to be Node's own.
new Response();
const undici = await import("undici");
const undici6 = await import("undici6");
const { agentWith, clients, echo, patient, record, serve, serveBody } = await import("./fixtures.js");

const hasChannel = Number.parseInt(process.versions.node, 10) >= 24;

/** Sets the global dispatcher for the length of a test. */
function dispatchWith(dispatcher) {
  const before = undici.getGlobalDispatcher();
  onTestFinished(() => undici.setGlobalDispatcher(before));
  undici.setGlobalDispatcher(dispatcher);
}

function watchClones() {
  const clone = vi.spyOn(Response.prototype, "clone");
  onTestFinished(() => clone.mockRestore());
  return clone;
}

test.each([
  ["a plain body", "text", {}],
  ["a compressed body", gzipSync("text"), { "content-encoding": "gzip" }],
])("%s is captured without a clone from Node 24 on, and with one before", async (_, body, headers) => {
  const { hey, heard } = await record();
  const clone = watchClones();
  const response = await wrapFetch(hey, { bodies: patient })(await serveBody("text/plain", body, headers));
  expect([(await heard(2))[1].data.body, await response.text()]).toEqual(["text", "text"]);
  expect(clone).toHaveBeenCalledTimes(hasChannel ? 0 : 1);
});

test("a body that nobody reads is captured up to a cap that is more than fetch buffers", async () => {
  const { hey, heard } = await record();
  const text = "word ".repeat(60_000);
  await wrapFetch(hey, { bodies: { ...patient, maxBytes: 400_000 } })(await serveBody("text/plain", text));
  expect((await heard(2))[1].data.body === text).toBe(true);
});

test("a body is captured through a global dispatcher that publishes no chunks", async () => {
  const { hey, heard } = await record();
  const origin = await serveBody("text/plain", "text");
  const fetch = wrapFetch(hey, { bodies: patient });
  await fetch(origin);
  await heard(2);
  const agent = new undici6.Agent();
  onTestFinished(() => agent.destroy());
  const before = undici.getGlobalDispatcher();
  onTestFinished(() => undici.setGlobalDispatcher(before));
  undici6.setGlobalDispatcher(agent);
  await fetch(origin);
  expect((await heard(4))[3].data.body).toBe("text");
});

test("a body that a global interceptor has decompressed is captured as text", async () => {
  const { hey, heard } = await record();
  dispatchWith(agentWith(undici.interceptors.decompress()));
  const origin = await serveBody("text/plain", gzipSync("text"), { "content-encoding": "gzip" });
  await wrapFetch(hey, { bodies: patient })(origin);
  expect((await heard(2))[1].data.body).toBe("text");
});

test("a global fetch that tries again has the body of its last try captured", async () => {
  const { hey, heard } = await record();
  let count = 0;
  const origin = await serve((_, response) => response.end(`try ${++count}`));
  const bare = fetch;
  vi.stubGlobal("fetch", (url) => bare(url).then(() => bare(url)));
  onTestFinished(() => vi.unstubAllGlobals());
  await wrapFetch(hey, { bodies: patient })(origin);
  expect((await heard(2))[1].data.body).toBe("try 2");
});

test("a body that ends later is published in its own call's async flow, on a socket that another opened", async () => {
  const trace = new AsyncLocalStorage();
  const seen = [];
  const watch = ({ event }, next) => {
    if (event.name === "response") seen.push(trace.getStore());
    return next();
  };
  const { hey, heard } = await record({ plugins: [{ publish: watch }] });
  const agent = new undici.Agent({ connections: 1 });
  onTestFinished(() => agent.destroy());
  dispatchWith(agent);
  let finish: () => void;
  const origin = await serve((_, response) => {
    response.writeHead(200, { "content-length": 2 }).write("a");
    finish = () => response.end("b");
  });
  for (const id of [1, 2]) {
    await trace.run(id, () => wrapFetch(hey, { bodies: patient })(origin));
    finish();
    await heard(id * 2);
    await new Promise(setImmediate);
  }
  expect(seen).toEqual([1, 2]);
});

test.each([undefined, new Error("enough")])(
  "a cancelled body has no error on its event (%#)",
  async (reason) => {
    const { hey, heard } = await record();
    const origin = await serve((_, response) => response.write("start"));
    await (await wrapFetch(hey, { bodies: patient })(origin)).body.cancel(reason);
    const [, { data, error }] = await heard(2);
    expect([data.truncated, error]).toEqual([true, undefined]);
  },
);

describe("a failure inside capture goes to onError, and not to the caller,", () => {
  const fail = () => {
    throw new Error("broken");
  };

  test.each([
    [
      "a frozen body",
      (response) =>
        Object.defineProperty(response, "body", { value: Object.preventExtensions(response.body) }),
    ],
    ["a clone that throws", (response) => Object.assign(response, { clone: fail })],
    ["a body that cannot be had", (response) => Object.defineProperty(response, "body", { get: fail })],
    [
      "headers that cannot be listed",
      (response) => Object.defineProperty(response, "headers", { value: {} }),
    ],
  ])("with %s", async (_, spoil) => {
    const { hey, heard, errors } = await record();
    const fetch = async () => spoil(new Response("text"));
    const response = await wrapFetch(hey, { bodies: patient, fetch })("http://127.0.0.1/");
    expect(await response.text()).toBe("text");
    expect((await heard(2))[1]).toMatchObject({ name: "response", data: { status: 200 } });
    expect(errors).toMatchObject([{ code: "CALLBACK_FAILED" }]);
  });

  test("with a Request that cannot be cloned", async () => {
    const { hey, errors } = await record();
    const request = new Request(await serve(echo), { method: "POST", body: "text" });
    const response = await clients[0].fetchFor(hey, { bodies: patient })(
      Object.assign(request, { clone: fail }),
    );
    expect((await response.json()).body).toBe("text");
    expect(errors).toMatchObject([{ code: "CALLBACK_FAILED" }]);
  });
});
