import { spawn } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { redis } from "@hey-pubsub/adapter-redis";
import { startProxy, startRedis } from "@hey-pubsub/tools";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { newBus, ownRedis, sharedRedis, startService } from "./services.js";

const { url } = await sharedRedis();
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
// A busy machine is slow to start a process.
const patiently = { timeout: 120_000 };

async function openProxy() {
  const proxy = await startProxy(`${url}?bus=${newBus()}`);
  onTestFinished(proxy.stop);
  return proxy;
}

describe.for([5, 6])("a process with ioredis %i", { timeout: 180_000 }, (version) => {
  function startBilling(address, env = {}, program = fileURLToPath(fixture("billing.js"))) {
    const flags = version === 5 ? ["--import", fixture("with-ioredis5.js").href] : [];
    const child = spawn(process.execPath, [...flags, program, JSON.stringify(address)], {
      env: { ...process.env, ...env },
      stdio: ["pipe", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const lines = [];
    createInterface(child.stdout).on("line", (line) => lines.push(line));
    return {
      says: (line) => expect.poll(() => lines, patiently).toContain(line),
      async exitsAfterClose() {
        child.stdin.end();
        await expect.poll(() => child.exitCode).toBe(0);
        expect(lines).toContain(`ioredis ${version}`);
      },
    };
  }

  test("takes a chain from another process and gives it back, then exits after close", async () => {
    const address = { url: `${url}?bus=${newBus()}` };
    const billing = startBilling(address);
    const { hey } = startService(redis(address));
    const answers = {};
    await hey.subscribe(["order.seen", "order.paid"], (event) => {
      answers[event.name] = event;
    });
    await billing.says("ready");
    const { id, chainId } = await hey.context({ user: "ada" }, () => hey.publish("order.placed", 7));
    const answer = { data: 7, source: "billing", chainId, parentId: id, context: { user: "ada" } };
    await expect.poll(() => answers).toMatchObject({ "order.seen": answer, "order.paid": answer });
    await billing.exitsAfterClose();
  });

  test("reaches a rediss:// URL whose authority Node trusts", async () => {
    const { url, ca, stop } = await startRedis({ tls: true });
    const folder = await mkdtemp(join(tmpdir(), "hey-ca-"));
    onTestFinished(() => stop().then(() => rm(folder, { recursive: true })));
    await writeFile(join(folder, "ca.pem"), ca);
    const billing = startBilling({ url }, { NODE_EXTRA_CA_CERTS: join(folder, "ca.pem") });
    await billing.says("ready");
    await billing.exitsAfterClose();
  });

  test("works as a minified bundle, and still knows a refusal from an outage", async () => {
    const folder = await mkdtemp(join(tmpdir(), "hey-bundle-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const outfile = join(folder, "billing.mjs");
    await build({
      entryPoints: [fileURLToPath(fixture("billing.js"))],
      absWorkingDir: fileURLToPath(fixture("")),
      alias: version === 5 ? { ioredis: "ioredis5" } : {},
      banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
      bundle: true,
      minify: true,
      platform: "node",
      format: "esm",
      outfile,
    });
    // A new server, which has none of the scripts.
    const { url } = await ownRedis("--requirepass", "right");
    const billing = startBilling({ url: url.replace("//", "//:right@") }, {}, outfile);
    await billing.says("ready");
    await billing.exitsAfterClose();
    await startBilling({ url: url.replace("//", "//:wrong@") }, {}, outfile).says("AUTH_FAILED");
  });

  test.for(["refuse", "freeze"])("exits after close in an outage (%s)", async (fault) => {
    const proxy = await openProxy();
    const billing = startBilling({ url: proxy.url });
    await billing.says("ready");
    proxy[fault]();
    if (fault === "refuse") await billing.says("disconnected");
    await billing.exitsAfterClose();
  });

  test.for([
    ["server", (address) => address],
    ["cluster", (address) => ({ nodes: [address] })],
    ["sentinel", (address) => ({ sentinels: [address], name: "main" })],
  ])("exits after close while it connects to a silent %s", async ([, settingsFor]) => {
    const proxy = await openProxy();
    proxy.freeze();
    const billing = startBilling(settingsFor({ host: "127.0.0.1", port: Number(new URL(proxy.url).port) }));
    await expect.poll(() => proxy.connections, patiently).toBeGreaterThan(0);
    await billing.exitsAfterClose();
  });
});
