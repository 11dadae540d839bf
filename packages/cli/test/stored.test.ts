import { startRedis } from "@hey-pubsub/tools";
import { afterAll, expect, test } from "vitest";
import { layOutChain } from "../src/chain/tree.js";
import { busOn, jsonLines, run, service } from "./command.js";

const server = await startRedis();
afterAll(() => server.stop());

test("chain draws the tree of causes, from the end of any id in it", async () => {
  const url = busOn(server);
  const [shop, bank] = ["shop", "bank"].map((source) => service(url, { source, retain: {} }));
  const after = ({ chainId, id }, fn) => shop.resume({ chainId, parentId: id }, fn);
  const root = await shop.publish("placed");
  const charge = await after(root, () => bank.publish("charged", {}, { duration: 1500 }));
  await after(root, () => shop.publish("mailed", {}, { error: new Error("full") }));
  const leaf = await after(charge, () => bank.publish("booked"));
  await shop.publish("unrelated");

  const [drawn, json, unknown] = await Promise.all([
    run(["chain", leaf.id.slice(-12), "-u", url]),
    run(["chain", root.chainId, "-u", url, "--json"]),
    run(["chain", "00000000", "-u", url]),
  ]);
  expect(
    drawn.stdout
      .replace(/ +\+[\d.]+ m?s */g, " +t ")
      .split("\n")
      .slice(4, 8),
  ).toEqual([
    "placed        shop +t ",
    "├─ charged    bank +t 1.5 s",
    "│  └─ booked  bank +t ",
    "└─ mailed     shop +t Error: full",
  ]);
  expect(jsonLines(json.stdout).map(({ name }) => name)).toEqual(["placed", "charged", "booked", "mailed"]);
  expect(unknown.code).toBe(4);
});

test("a chain keeps events whose causes are missing, circular or very deep", () => {
  const event = (id, parentId) => ({ id, parentId, time: new Date(0).toISOString() });
  const steps = layOutChain([event("a", "b"), event("b", "a"), event("c", "gone")]);
  expect(steps.map(({ event, depth, isOrphan }) => [event.id, depth, isOrphan])).toEqual([
    ["c", 0, true],
    ["a", 0, false],
    ["b", 1, false],
  ]);
  const deep = Array.from({ length: 20_000 }, (_, index) => event(`${index}`, `${index - 1}`));
  expect(layOutChain(deep).at(-1).depth).toBe(19_999);
});

test("history selects by pattern and time", async () => {
  const url = busOn(server);
  const hey = service(url, { retain: {} });
  const wanted = await hey.publish("order.placed");
  await hey.publish("mail.sent");
  const history = (...args) => run(["history", "-u", url, ...args]);
  const [recent, future, impossible] = await Promise.all([
    history("order.*", "--since", "1h", "--json"),
    history("--since", "2999-01-01"),
    history("--since", "2026-02-30"),
  ]);
  expect(jsonLines(recent.stdout)).toEqual([wanted]);
  expect(future).toMatchObject({
    code: 0,
    stdout: "",
    stderr: expect.stringContaining("newest is mail.sent"),
  });
  expect(impossible).toMatchObject({ code: 2, stderr: expect.stringContaining("15m") });
});

test("with nothing retained, history and chain say how to turn that on", async () => {
  const env = { HEY_URL: busOn(server) };
  const stderr = expect.stringContaining("retain: {}");
  expect(await Promise.all([run(["history"], { env }), run(["chain", "x"], { env })])).toMatchObject([
    { code: 0, stderr },
    { code: 4, stderr },
  ]);
});

test("groups marks a pattern that no member has, and retires it", async () => {
  const url = busOn(server);
  const groups = (...args) => run(["groups", ...args, "-u", url]);
  const hey = service(url);
  await (await hey.subscribe(/^old/, () => {}, { group: "work" })).unsubscribe();
  await hey.subscribe("new", () => {}, { group: "work" });
  expect(await Promise.all([groups(), groups("retire", "work", "new")])).toMatchObject([
    { stdout: expect.stringContaining("/^old/ (no member) new\n") },
    { code: 2, stderr: expect.stringContaining("a member has it") },
  ]);
  expect(await groups("retire", "work", "/^old/")).toMatchObject({ code: 0, stderr: "" });
  expect(await hey.groups.list()).toMatchObject([{ patterns: ["new"] }]);
});

test("groups shows lag, and lists, retries and discards dead letters", async () => {
  const url = busOn(server);
  const groups = (...args) => run(["groups", ...args, "-u", url]);
  const hey = service(url);
  const member = await hey.subscribe("job", () => Promise.reject(new Error("broken")), {
    group: "work",
    retries: 0,
  });
  const [first] = await Promise.all([1, 2, 3].map((number) => hey.publish("job", number)));
  await expect.poll(() => hey.groups.list()).toMatchObject([{ dead: 3 }]);
  await member.unsubscribe();

  expect(
    await Promise.all([groups("dead", "work"), groups("discard", "work"), groups("retry", "work", "nobody")]),
  ).toMatchObject([
    { stdout: expect.stringMatching(`${first.id} +job .* Error: broken`) },
    { code: 2 },
    { code: 4 },
  ]);
  expect((await groups("retry", "work", first.id)).stdout).toBe("Retrying 1 dead letter.\n");
  expect((await groups()).stdout).toMatch(/work +1 +0 +2 +job/);
  expect(jsonLines((await groups("discard", "work", "--all", "--json")).stdout)).toEqual([
    { group: "work", count: 2 },
  ]);
  expect(await hey.groups.list()).toMatchObject([{ lag: 1, dead: 0 }]);
});
