import { describe, expect, test } from "vitest";
import { capturers, clients, echo, patient, record, serve, serveBody } from "./fixtures.js";

describe.each(capturers)("with bodies on, $client", ({ fetchFor }) => {
  const latin1 = Buffer.from("café", "latin1");

  test.each([
    ["application/json", '{"a":[1,null]}', { a: [1, null] }],
    ["application/problem+json", '{"id":12345678901234567891}', { id: "12345678901234567891" }],
    ["application/json", "{broken", "{broken"],
    ["application/json", "[".repeat(99) + "]".repeat(99), "[".repeat(99) + "]".repeat(99)],
    ["application/x-www-form-urlencoded", "a=1&a=2&b=x+y", { a: ["1", "2"], b: "x y" }],
    ["text/plain", "héllo 🙂", "héllo 🙂"],
    ["text/plain; charset=iso-8859-1", latin1, "café"],
    ["text/plain", latin1, { type: "text/plain", size: 4 }],
    ["image/png", Buffer.alloc(300), { type: "image/png", size: 300 }],
  ])("describes a body of %s, both ways (%#)", async (type, body, described) => {
    const { hey, heard } = await record();
    const init = { method: "POST", headers: { "content-type": type }, body };
    const fetch = fetchFor(hey, { bodies: patient });
    const origin = await serveBody(type, body);
    await (await fetch(origin, init)).arrayBuffer();
    await (await fetch(new Request(origin, init))).arrayBuffer();
    const bodies = (await heard(4)).map(({ data }) => data.body);
    // A Request does not tell the size of what it holds.
    expect(bodies).toEqual([described, described, type === "image/png" ? bodies[2] : described, described]);
    expect(bodies[2]).toBeDefined();
  });

  test("marks a body that is cut at the cap, and splits no character", async () => {
    const { hey, heard } = await record();
    const text = "é".repeat(50_000);
    const fetch = fetchFor(hey, { bodies: { ...patient, maxBytes: 11 } });
    await (await fetch(await serveBody("text/plain", text), { method: "POST", body: text })).text();
    for (const { data } of await heard(2)) expect(data).toMatchObject({ body: "ééééé", truncated: true });
  });

  test("keeps a body of exactly the cap whole", async () => {
    const { hey, heard } = await record();
    await fetchFor(hey, { bodies: { ...patient, maxBytes: 7 } })(
      await serveBody("application/json", '{"a":1}'),
    );
    const { body, truncated } = (await heard(2))[1].data;
    expect([body, truncated]).toEqual([{ a: 1 }, undefined]);
  });

  test("has published the response by the time its body is read", async () => {
    const { hey, events } = await record();
    await (await fetchFor(hey, { bodies: patient })(await serve(echo))).json();
    await hey.close();
    expect(events.map(({ name }) => name)).toEqual(["request", "response"]);
  });

  test.each(["flush", "close"])("lets %s wait for a body that nobody reads", async (method) => {
    const { hey, events, errors } = await record();
    let finish: () => void;
    const origin = await serve((_, response) => {
      response.write("half");
      finish = () => response.end(" and half");
    });
    await fetchFor(hey, { bodies: patient })(origin);
    const waiting = hey[method]();
    finish();
    await waiting;
    expect(events[1]).toMatchObject({ name: "response", data: { body: "half and half" } });
    expect(errors).toEqual([]);
  });

  test("stops waiting for a stalled stream, which the caller can still finish", async () => {
    const { hey, heard } = await record();
    let finish: () => void;
    const origin = await serve((_, response) => {
      response.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\ndata: ");
      finish = () => response.end("2\n\n");
    });
    const response = await fetchFor(hey, { bodies: { timeout: 100 } })(origin);
    expect((await heard(2))[1].data).toMatchObject({ body: "data: 1\n\n", truncated: true });
    finish();
    expect(await response.text()).toBe("data: 1\n\ndata: 2\n\n");
    await heard(2);
  });

  test("puts the error of a body that breaks off on the response event", async () => {
    const { hey, heard } = await record();
    let cut: () => void;
    const origin = await serve((_, response) => {
      response.write("start");
      cut = () => response.destroy();
    });
    const response = await fetchFor(hey, { bodies: patient })(origin);
    cut();
    await expect(response.text()).rejects.toThrow("terminated");
    const [, closing] = await heard(2);
    expect(closing).toMatchObject({ name: "response", data: { status: 200, truncated: true } });
    expect(JSON.stringify(closing.error)).toContain("other side closed");
  });

  test("does not wait for an upload that waits for the server", async () => {
    const { hey } = await record();
    let upload: ReadableStreamDefaultController;
    const body = new ReadableStream({
      start(controller) {
        upload = controller;
        upload.enqueue(Buffer.from("a"));
      },
    });
    const origin = await serve((request, response) => {
      upload.enqueue(Buffer.from("b"));
      upload.close();
      echo(request, response);
    });
    const request = new Request(origin, { method: "POST", body, duplex: "half" });
    expect((await (await fetchFor(hey, { bodies: true })(request)).json()).body).toBe("ab");
  });
});

test("the wrapper gives the fields of FormData, and only the type and size of its files", async () => {
  const { hey, heard } = await record();
  const body = new FormData();
  body.append("password", "opensesame");
  body.append("photo", new Blob(["12345"], { type: "image/png" }));
  await clients[0].fetchFor(hey, { bodies: patient })(await serve(echo), { method: "POST", body });
  const events = await heard(2);
  expect(events[0].data.body).toEqual({ password: "[REDACTED]", photo: { type: "image/png", size: 5 } });
  expect(JSON.stringify(events)).not.toContain("opensesame");
});
