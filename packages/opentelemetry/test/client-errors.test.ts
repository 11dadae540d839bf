import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer, get } from "node:http";
import { inspect, promisify } from "node:util";
import { commonSecretKeys } from "@hey-pubsub/core";
import { startPostgres, startRedis } from "@hey-pubsub/tools";
import axios from "axios";
import got from "got";
import { Redis } from "ioredis";
import ky from "ky";
import pg from "pg";
import { Agent, interceptors, request } from "undici";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { printed, watched } from "./fixtures/exits.js";

const secret = "cr3d3ntial0fTheTest";
const headers = { authorization: `Bearer ${secret}` };
const json = { password: secret };
const basic = btoa(`ada:${secret}`);

const server = createServer(({ url, socket }, response) => {
  if (url.startsWith("/reset")) socket.destroy();
  else if (url.startsWith("/garbled"))
    socket.end(`HTTP/1.1 200 OK\r\n\0\r\nSet-Cookie: id=${secret}\r\n\r\n`);
  else if (!url.startsWith("/silent"))
    response.writeHead(401, { "set-cookie": `id=${secret}`, "content-type": "application/json" }).end("{}");
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address();
const origin = `http://127.0.0.1:${port}`;
const at = (path) => `${origin}${path}?access_token=${secret}`;
const [postgres, redis] = await Promise.all([
  startPostgres(),
  startRedis({ args: ["--requirepass", "other"] }),
]);

afterAll(async () => {
  server.close().closeAllConnections();
  await Promise.all([postgres.stop(), redis.stop()]);
});

const fail = (thrown) => Promise.reject(thrown);
const wrap = (cause) => fail(new Error("refused", { cause }));
const viaAxios = (path, options) => axios.post(at(path), json, { headers, proxy: false, ...options });
const viaGot = (path, options) => got.post(at(path), { headers, json, retry: { limit: 0 }, ...options });
const viaHttp = async (path) => (await once(get(at(path), { headers }), "response"))[0].resume();
const exiting = [process.execPath, ["-e", "process.exit(7)", "--", "--password", secret]];

class Private extends Error {
  #token = secret;
  code = "E_PRIVATE";
  static showing(key, show) {
    const type = class extends Private {};
    const read = (error) => error.#token;
    Object.defineProperty(type.prototype, key, show(read));
    return fail(new type("refused"));
  }
}
const byMethod = (read) => ({
  value() {
    return { token: read(this) };
  },
});
const byGetter = (read) => ({
  get() {
    return read(this);
  },
});

async function withPool(url, work) {
  const pool = new pg.Pool({ connectionString: url });
  onTestFinished(() => pool.end());
  return work(pool);
}

function insertTwice(constraint) {
  return withPool(postgres.url, (pool) =>
    pool.query(`CREATE TEMP TABLE logins (id int, token text, ${constraint});
      INSERT INTO logins SELECT 1, 'a) ${secret}' FROM generate_series(1, 2)`),
  );
}

const failures = [
  ["axios: a 401", () => viaAxios("/"), /401/],
  [
    "axios: Basic authentication",
    () => viaAxios("/", { auth: { username: "ada", password: secret } }),
    /401/,
  ],
  ["axios: a reset", () => viaAxios("/reset"), /ECONNRESET/],
  ["axios: a timeout", () => viaAxios("/silent", { timeout: 20 }), /ECONNABORTED/],
  ["axios: its error as a cause", () => viaAxios("/").catch(wrap), /401/],
  [
    "axios: its response in a cause",
    () => viaAxios("/").catch(({ response }) => wrap({ response })),
    /401/,
    "span",
  ],
  ["axios: its response thrown", () => viaAxios("/").catch(({ response }) => fail(response)), /401/, "span"],
  ["got: a 401", () => viaGot("/"), /401/],
  ["got: a reset", () => viaGot("/reset"), /ECONNRESET/],
  [
    "got: its parts in a cause",
    () => viaGot("/").catch(({ response, options }) => wrap({ response, options })),
    /401/,
    "span",
  ],
  ["ky: a 401", () => ky.post(at("/"), { headers, json }), /401/],
  ["ky: a timeout", () => ky.post(at("/silent"), { headers, json, timeout: 20 }), /timed out/],
  [
    "undici: a 401",
    () => request(at("/"), { headers, dispatcher: new Agent().compose(interceptors.responseError()) }),
    /401/,
  ],
  ["undici: a garbled answer", () => request(at("/garbled"), { headers }), /HTTP\/1.1 protocol/],
  ["fetch: a reset", () => fetch(at("/reset"), { headers }), /UND_ERR_SOCKET/],
  [
    "fetch: a bad header",
    () => fetch(at("/"), { headers: { authorization: `Bearer ${secret}\0` } }),
    /invalid header/,
  ],
  [
    "fetch: a password in the URL",
    () => fetch(origin.replace("//", `//ada:${secret}@`)),
    /includes credentials/,
  ],
  [
    "fetch: a DOMException",
    () => fetch(at("/silent"), { signal: AbortSignal.timeout(20) }),
    /due to timeout/,
  ],
  ["node:http: a garbled answer", () => viaHttp("/garbled"), /HPE_/],
  ["node:http: its response as a cause", () => viaHttp("/").then(wrap), /401/, "span"],
  ["a system error", () => once(createServer().listen(port, "127.0.0.1"), "listening"), /EADDRINUSE/],
  ["an AggregateError", () => Promise.any([viaAxios("/"), viaGot("/reset")]), /401.*ECONNRESET/s],
  ["a URL", () => new URL(`postgres://ada:${secret}@host:port`), /ERR_INVALID_URL/],
  ["execFile", () => promisify(execFile)(...exiting), /Command failed/],
  ["execFileSync", () => execFileSync(...exiting), /Command failed/],
  ["a missing program", () => execFileSync("/nowhere/program", [secret]), /ENOENT/],
  ["a private field behind toJSON", () => Private.showing("toJSON", byMethod), /E_PRIVATE/],
  ["a private field behind inspect", () => Private.showing(inspect.custom, byMethod), /E_PRIVATE/],
  ["a private field behind a getter", () => Private.showing("token", byGetter), /E_PRIVATE/],
  [
    "pg: a wrong password",
    () =>
      withPool(Object.assign(new URL(postgres.url), { password: secret }).href, (pool) =>
        pool.query("SELECT 1"),
      ),
    /28P01/,
  ],
  ["pg: a duplicate key", () => insertTwice("UNIQUE (id, token)"), /23505/],
  ["pg: a row that fails a check", () => insertTwice("CHECK (id < 0)"), /23514/],
  [
    "pg: the error of an idle client, which holds that client",
    () =>
      withPool(`${postgres.url}?application_name=${secret}`, async (pool) => {
        const [idle, other] = [await pool.connect(), await pool.connect()];
        const { rows } = await idle.query("SELECT pg_backend_pid() AS pid");
        idle.release();
        const [[error]] = await Promise.all([
          once(pool, "error"),
          other.query("SELECT pg_terminate_backend($1)", [rows[0].pid]),
        ]);
        other.release();
        throw error;
      }),
    /57P01/,
  ],
  [
    "ioredis: a wrong password",
    async () => {
      const client = new Redis(redis.url, { password: secret, retryStrategy: () => null });
      onTestFinished(() => client.disconnect());
      throw (
        await once(
          client.on("error", () => {}),
          "error",
        )
      )[0];
    },
    /WRONGPASS/,
  ],
];

async function exitsOf(thrown, options) {
  const { hey, errors, spans } = watched(options);
  onTestFinished(() => hey.close());
  await hey.subscribe("a", () => fail(thrown));
  await hey.subscribe("a", () => fail(thrown), { group: "g", retries: 0 });
  const [reply] = await hey.gather("a");
  await expect.poll(() => errors.at(-1)?.code).toBe("DEAD_LETTERED");
  const event = await hey.publish(
    "b",
    { thrown: new Error("in data", { cause: thrown }) },
    { error: thrown },
  );
  const [{ error: deadLetter }] = await hey.groups.deadLetters("g");
  const span = spans()
    .filter(({ name }) => name === "process a")
    .map(({ status, events }) => [status, events.map(({ attributes }) => attributes)]);
  return { reply: reply.error, onError: errors[0], deadLetter, event: event.error, data: event.data, span };
}

describe.each(failures)("%s", (_, call, reason, silentExit) => {
  test("leaves its reason at every exit, and no credential", async () => {
    const thrown = await (async () => call())().then(expect.unreachable, (error) => error);
    const sanitize = { keys: commonSecretKeys };
    for (const options of [{ sanitize }, { sanitize, plugins: [] }, { sanitize: [secret, basic] }]) {
      for (const [exit, value] of Object.entries(await exitsOf(thrown, options))) {
        const text = printed(value);
        expect(text, exit).not.toMatch(
          new RegExp(`${secret}|${basic}|_header|rawHeaders|rawPacket|_readableState`),
        );
        if (exit !== "span" || !(silentExit || options.plugins)) expect(text, exit).toMatch(reason);
      }
    }
  });
});

test("a request or a response in data is an outline, without headers", async () => {
  const { hey } = watched();
  const response = await viaHttp("/");
  expect(hey.sanitize([response, response.req, response.socket ?? {}])).toEqual([
    { status: 401, statusText: "Unauthorized" },
    { method: "GET", url: "/" },
    {},
  ]);
});
