import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { echo, serve } from "./fixtures.js";

const deno = createRequire(import.meta.url).resolve("deno/bin.cjs");

function redirectOrEcho(request, response) {
  const { status, to } = Object.fromEntries(new URLSearchParams(request.url.slice(2)));
  if (!status) return echo(request, response);
  request.resume();
  response.writeHead(Number(status), { location: to === "loop" ? request.url : to }).end();
}

test("on Deno, redirects end as with bare fetch, and the chain goes only as far as propagateTo", async () => {
  const origins = [await serve(redirectOrEcho), await serve(echo)];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [
      deno,
      "run",
      "--no-config",
      "--no-lock",
      "--node-modules-dir=manual",
      "-ER",
      "-N=127.0.0.1",
      "programs/redirects.js",
      ...origins,
    ],
    { cwd: import.meta.dirname, env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" } },
  );
  const outcomes = Object.entries(JSON.parse(stdout));
  const carrying = outcomes.filter(([, { wrapped }]) => wrapped.headers?.["hey-chain"]?.includes("user"));
  expect(carrying.map(([name]) => name)).toEqual(["no redirect", "a 307 inside"]);
  for (const [, { wrapped }] of carrying) {
    delete wrapped.headers["hey-chain"];
    wrapped.headers.baggage = wrapped.headers.baggage.split(",hey.chain=")[0];
  }
  for (const [name, { bare, wrapped }] of outcomes) expect(wrapped, name).toEqual(bare);
});
