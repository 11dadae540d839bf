import { wrapFetch } from "@hey-pubsub/middleware-fetch";
import { describe, expect, test } from "vitest";
import { clients, echo, patient, record, serve, serveBody } from "./fixtures.js";

const SECRET = "Zq8Xv2Kp9Lm4Wn7R";
const HIDDEN = "[REDACTED]";

function expectNoPiece(events: unknown, secret = SECRET) {
  const text = JSON.stringify(events);
  for (let at = 0; at + 4 <= secret.length; at++) expect(text).not.toContain(secret.slice(at, at + 4));
}

describe.each(clients)("$client", ({ fetchFor }) => {
  test.each([
    ["a bearer token", "", { headers: { Authorization: `Bearer ${SECRET}` } }],
    ["a token after a tab", "", { headers: { Authorization: `Bearer\t${SECRET}` } }],
    [
      "a token in a parameter of its scheme",
      "",
      { headers: { Authorization: `Token token="${SECRET}", v=2` } },
    ],
    ["a vendor's header", "", { headers: { "X-Shopify-Access-Token": SECRET } }],
    ["a cookie", "", { headers: { cookie: `theme=dark; id=${SECRET}` } }],
    ["the first query parameter", `?api_key=${SECRET}&page=2`, {}],
    ["a signed URL", `?a=1&X-Amz-Signature=${SECRET}`, {}],
    ["a parameter with a space and brackets", `?token=[a] ${SECRET}&password=${SECRET}`, {}],
    ["an escaped parameter name", `?api%5Fkey=${SECRET}`, {}],
    ["a URL in a parameter", `?next=${encodeURIComponent(`/a?token=${SECRET}`)}`, {}],
    ["a form", "", { method: "POST", body: new URLSearchParams({ "user[password]": SECRET }) }],
    ["JSON", "", { method: "POST", body: JSON.stringify({ users: [{ clientSecret: SECRET }] }) }],
    ["a header under the instance's key rule", "", { headers: { ssn: SECRET } }],
    ["a parameter under the instance's key rule", `?ssn=${SECRET}`, {}],
    ["a nested name under the instance's key rule", `?user[ssn]=${SECRET}`, {}],
    ["a field beside one named __proto__", "", { method: "POST", body: `{"__proto__":{"ssn":"${SECRET}"}}` }],
    ["a field under the option's key rule", "", { method: "POST", body: `{"pin":"${SECRET}"}` }],
  ])("hides %s, also where the response echoes it", async (_, query, init) => {
    const { hey, heard } = await record({ sanitize: { keys: ["ssn"] } });
    const origin = await serve((_, response) => response.setHeader("x-saw", SECRET).end(`I saw ${SECRET}!`));
    await fetchFor(hey, { bodies: patient, sanitize: { keys: [/^pin$/] } })(`${origin}/${query}`, init);
    const events = await heard(2);
    expectNoPiece(events);
    expect(events[1].data.body).toBe(`I saw ${HIDDEN}!`);
  });

  test("hides the password inside basic authentication, even a short one, as a whole word", async () => {
    const { hey, heard } = await record();
    const origin = await serveBody("text/plain", "ada's password is pear, it appears");
    await fetchFor(hey, { bodies: patient })(origin, {
      headers: { authorization: `Basic ${btoa("ada:pear")}` },
    });
    expect((await heard(2))[1].data.body).toBe(`ada's password is ${HIDDEN}, it appears`);
  });

  test("hides the echoes of several short secrets, of which one begins another", async () => {
    const { hey, heard } = await record({ sanitize: { keys: ["pin"] } });
    const body = JSON.stringify({
      cards: [{ pin: "1234" }, { pin: "1234.5" }],
      note: "1234.5, 1234, 1234x5",
    });
    await fetchFor(hey, { bodies: patient })(await serveBody("application/json", body));
    expect((await heard(2))[1].data.body.note).toBe(`${HIDDEN}, ${HIDDEN}, 1234x5`);
  });

  test("hides credentials in Location, Set-Cookie and the links of a body", async () => {
    const { hey, heard } = await record();
    const origin = await serveBody("application/json", '{"next":"/items?page=2&access_token=a1"}', {
      location: `https://ada:b2@shop.example/back?code=c3&state=ok#id_token=${SECRET}`,
      "set-cookie": ["sid=d4; Path=/", "b=2"],
    });
    await fetchFor(hey, { bodies: patient })(origin);
    expect((await heard(2))[1].data).toMatchObject({
      body: { next: `/items?page=2&access_token=${HIDDEN}` },
      headers: {
        location: `https://${HIDDEN}@shop.example/back?code=${HIDDEN}&state=ok#id_token=${HIDDEN}`,
        "set-cookie": HIDDEN,
      },
    });
  });

  test("hides credentials in keys, and under nested names, of a response", async () => {
    const { hey, heard } = await record({ sanitize: { keys: ["iban"] } });
    const body = JSON.stringify({
      "/a?token=b1": 1,
      "/a?token=c2": 2,
      "user.iban": SECRET,
      note: `for ${SECRET}`,
    });
    await fetchFor(hey, { bodies: patient })(await serveBody("application/json", body));
    expect((await heard(2))[1].data.body).toEqual({
      [`/a?token=${HIDDEN}`]: 1,
      [`/a?token=${HIDDEN} (2)`]: 2,
      "user.iban": HIDDEN,
      note: `for ${HIDDEN}`,
    });
  });

  test("publishes a response with an endless name in it", async () => {
    const { hey, heard, errors } = await record();
    const body = `<${"a.".repeat(200_000)}password>`;
    const fetch = fetchFor(hey, { bodies: { ...patient, maxBytes: 500_000 } });
    await (await fetch(await serveBody("text/xml", body))).text();
    expect((await heard(2))[1].data.body).toHaveLength(body.length);
    expect(errors).toEqual([]);
  });

  test("leaves ordinary text, and the names of its events, alone", async () => {
    const { hey, heard } = await record({ namespace: "checkout" });
    const body = { code: "declined", key: "name", max_tokens: 1, author: "dark", note: "production en-US" };
    const origin = await serveBody("application/json", JSON.stringify(body));
    await fetchFor(hey, { bodies: patient })(`${origin}/?key=name&page=1`, {
      headers: {
        cookie: "theme=dark; env=production; lang=en-US; session=1",
        authorization: `Basic ${btoa("shop:checkout")}`,
        "x-api-key": "response",
        "idempotency-key": "order-1",
      },
    });
    const [request, response] = await heard(2);
    expect(request.data.headers["idempotency-key"]).toBe("order-1");
    expect(response).toMatchObject({ name: "checkout:response", data: { body } });
  });

  test("lifts the defaults that are revealed, and uses the instance's replacement", async () => {
    const { hey, heard } = await record({ sanitize: { replacement: "***" } });
    const origin = await serve(echo);
    await fetchFor(hey, { reveal: ["pageToken"] })(`${origin}/?page_token=abc&token=def`);
    expect((await heard(2))[0].data.url).toBe(`${origin}/?page_token=abc&token=***`);
  });

  test.each([
    ["JSON", `{"a":1,"password":"x \\" ${SECRET}","b":2,`, `{"a":1,"password":"${HIDDEN}","b":2,`],
    ["nested JSON", `{"credentials":{"a":["}","${SECRET}"]},"b"`, `{"credentials":${HIDDEN},"b"`],
    ["JSON in a string", `["{\\"ssn\\":\\"${SECRET}\\"}"`, `["{\\"ssn\\":\\"${HIDDEN}\\"}"`],
    ["an unclosed string", `{"token": "a ${SECRET}`, `{"token": "${HIDDEN}"`],
    [
      "XML",
      `<a><x:Password t="1">${SECRET}</x:Password></a>`,
      `<a><x:Password t="1">${HIDDEN}</x:Password></a>`,
    ],
    ["header lines", `Authorization: Bearer ${SECRET}\nHost: a`, `Authorization: ${HIDDEN}\nHost: a`],
    ["settings", `DB_PASSWORD = '${SECRET}'\nport = 1`, `DB_PASSWORD = '${HIDDEN}'\nport = 1`],
    ["a pair that ends inside a registered value", "pwd=correct horse7 ok", `pwd=${HIDDEN} ok`],
  ])("applies key rules to unparsed text: %s", async (_, text, shown) => {
    const { hey, heard } = await record({ sanitize: { keys: ["ssn"], values: ["correct horse"] } });
    await fetchFor(hey, { bodies: patient })(await serveBody("application/json", text));
    expect((await heard(2))[1].data.body).toBe(shown);
  });

  test("does not take broken JSON for a form's field name", async () => {
    const { hey, heard } = await record();
    const origin = await serveBody("application/x-www-form-urlencoded", `{"password":"${SECRET}"`);
    await fetchFor(hey, { bodies: patient })(origin);
    expect((await heard(2))[1].data.body).toBe(`{"password":"${HIDDEN}"`);
  });

  test("leaves no piece of a secret, wherever the cap falls", async () => {
    const scoped = "Jy3T Hb6G Qs5V";
    const keyed = "Uo1IwE0rYt";
    const { hey, heard } = await record({ sanitize: [SECRET] });
    const text = JSON.stringify(Array(400).fill({ a: SECRET, b: scoped, password: keyed }));
    const origin = await serveBody("application/json", text);
    for (let maxBytes = 20; maxBytes < 95; maxBytes += 3) {
      const fetch = fetchFor(hey, { bodies: { ...patient, maxBytes } });
      await hey.context({ sanitize: scoped }, () =>
        fetch(origin, { method: "POST", body: text }).then((r) => r.text()),
      );
    }
    const events = await heard(50);
    for (const secret of [SECRET, scoped, keyed]) expectNoPiece(events, secret);
    expect(events.every(({ data }) => data.truncated)).toBe(true);
    expect(events[49].data.body).toContain(`[{"a":"${HIDDEN}","b":"${HIDDEN}","password":"${HIDDEN}"}`);
  });

  test("leaves no piece of a secret at which a body stalls", async () => {
    const { hey, heard } = await record({ sanitize: [SECRET] });
    const origin = await serve((_, response) =>
      response.write(`${"word ".repeat(1000)}${SECRET.slice(0, -1)}`),
    );
    await fetchFor(hey, { bodies: { timeout: 100 } })(origin);
    const events = await heard(2);
    expectNoPiece(events);
    expect(events[1].data.truncated).toBe(true);
  });
});

test.each([
  ["a URL with a user", `http://ada:${SECRET}@127.0.0.1/`, {}],
  ["a malformed URL", `/orders?token=${SECRET}`, {}],
  ["a malformed header", "http://127.0.0.1/", { headers: { authorization: `Bearer ${SECRET}\nx` } }],
])("the error about %s keeps its credential for the caller alone", async (_, url, init) => {
  const { hey, heard } = await record();
  await expect(wrapFetch(hey)(url, init)).rejects.toThrow(SECRET);
  const events = await heard(2);
  expectNoPiece(events);
  expect(events[1].error).toMatchObject({ name: "TypeError", message: expect.stringContaining(HIDDEN) });
});
