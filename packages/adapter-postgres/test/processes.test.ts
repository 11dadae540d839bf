import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { startProxy } from "@hey-pubsub/tools";
import { expect, onTestFinished, test } from "vitest";
import { collect, connect, count, open, recordGroup, serverForFile } from "./database.js";

const server = await serverForFile();
const program = fileURLToPath(new URL("programs/billing.js", import.meta.url));

function startBilling(parameters, env = {}) {
  const child = spawn(process.execPath, [program, ...parameters], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  return {
    ready: () => expect.poll(() => output).toBe("ready\n"),
    async stop() {
      child.stdin.end();
      const [code] = await closed;
      return { code, lines: output.trim().split("\n") };
    },
  };
}

const cleanExit = { code: 0, lines: ["ready", "closed"] };

test.each([
  ["a live subscriber", []],
  ["a group's member", ["billing"]],
])("a chain goes to %s in another process and back, which then exits by itself", async (_, group) => {
  const url = await server.createDatabase();
  const billing = startBilling([url, ...group]);
  const { hey } = open({ url }, { source: "shop" });
  await hey.subscribe("order.paid", () => hey.publish("order.shipped"));
  const events = await collect(hey, "order.*");
  await billing.ready();
  const { chainId } = await hey.context({ user: 7, sanitize: "4242" }, () =>
    hey.publish("order.placed", { card: "4242" }),
  );
  await expect.poll(() => events.length).toBe(3);
  const chain = { chainId, context: { user: 7 } };
  expect(events).toMatchObject([
    { ...chain, name: "order.placed", source: "shop" },
    { ...chain, name: "order.paid", source: "billing", parentId: events[0].id, data: { card: "[REDACTED]" } },
    { ...chain, name: "order.shipped", source: "shop", parentId: events[1].id },
  ]);
  expect(await billing.stop()).toEqual(cleanExit);
});

test.each([
  ["a live subscriber", []],
  ["a group's member", ["billing"]],
])("%s exits by itself after close though its connections are frozen", async (_, group) => {
  const proxy = await startProxy(await server.createDatabase());
  onTestFinished(() => proxy.stop());
  const billing = startBilling([proxy.url, ...group], { CLOSE_TIMEOUT: "200" });
  await billing.ready();
  proxy.freeze();
  expect(await billing.stop()).toEqual({
    code: 0,
    lines: expect.arrayContaining(["CLOSE_TIMEOUT", "closed"]),
  });
});

test("eight processes that start at once on an empty database all succeed, with one schema", async () => {
  const url = await server.createDatabase();
  const client = await connect(url);
  // The lock under which the schema is made keeps them back until all have found none.
  await client.query("SELECT pg_advisory_lock(hashtext('hey_pubsub'))");
  const services = Array.from({ length: 8 }, (_, i) => startBilling([url, `group${i % 4}`]));
  await expect.poll(() => count(client, "pg_locks WHERE NOT granted"), { timeout: 50_000 }).toBe(8);
  await client.query("SELECT pg_advisory_unlock_all()");
  for (const service of services) await service.ready();
  expect(await Promise.all(services.map(({ stop }) => stop()))).toEqual(services.map(() => cleanExit));
  expect([await count(client, "hey_pubsub.format"), await count(client, "hey_pubsub.groups")]).toEqual([
    1, 4,
  ]);
});

test("a process that closes while a lock holds up its send exits by itself, and leaves no backend waiting", async () => {
  const url = await server.createDatabase();
  await recordGroup(open({ url }).hey, "**", "absent");
  const billing = startBilling([url], { CLOSE_TIMEOUT: "1000" });
  await billing.ready();
  const client = await connect(url);
  await client.query("BEGIN; LOCK hey_pubsub.deliveries");
  const waiting = () => count(client, "pg_locks WHERE NOT granted");
  const stopped = billing.stop();
  await expect.poll(waiting).toBe(1);
  expect((await stopped).code).toBe(0);
  await expect.poll(waiting).toBe(0);
});
