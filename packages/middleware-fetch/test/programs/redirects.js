// Makes each call with bare fetch and with the wrapper, and prints what came of both.
import process from "node:process";
import { createHey } from "@hey-pubsub/core";
import { wrapFetch } from "@hey-pubsub/middleware-fetch";

const [inside, outside] = process.argv.slice(2);
const hey = createHey();
const wrapped = wrapFetch(hey, { bodies: true, propagateTo: [inside] });
const via = (status, to) => `${inside}/?${new URLSearchParams({ status, to })}`;
const headers = { authorization: "Bearer abcdef", baggage: "mine=1", "content-type": "text/plain" };
const post = { method: "POST", body: "hi", headers };

const calls = {
  "no redirect": () => [inside, post],
  "a 307 inside": () => [via(307, inside), post],
  "a 301 out": () => [via(301, outside), post],
  "a 303 out": () => [via(303, outside), { ...post, method: "PUT" }],
  "a 307 out": () => [via(307, outside), post],
  "a Request and a 308 out": () => [new Request(via(308, via(307, outside)), post)],
  "a manual redirect": () => [via(302, outside), { redirect: "manual" }],
  "a forbidden redirect": () => [via(302, outside), { redirect: "error" }],
  "a loop": () => [via(302, "loop")],
};

async function outcome(client, call) {
  try {
    const response = await hey.context({ user: 7 }, () => client(...call()));
    const { status, url, redirected } = response;
    return { status, url, redirected, ...JSON.parse((await response.text()) || "{}") };
  } catch (error) {
    return { failed: error.name };
  }
}

const outcomes = {};
for (const [name, call] of Object.entries(calls)) {
  outcomes[name] = { bare: await outcome(fetch, call), wrapped: await outcome(wrapped, call) };
}
await hey.close();
console.log(JSON.stringify(outcomes));
