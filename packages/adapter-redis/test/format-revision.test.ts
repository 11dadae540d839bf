import { readFileSync } from "node:fs";
import { redis } from "@hey-pubsub/adapter-redis";
import { beforeEach, expect, test } from "vitest";
import { openStorage, sharedRedis, textsOf } from "./services.js";

const { url, admin } = await sharedRedis();
// What revision 1 looks like in servers that are in use. If a change breaks this test, the change is wrong.
const sample = JSON.parse(readFileSync(new URL("samples/format-1-revision-1.json", import.meta.url), "utf8"));
const openSample = () => openStorage(redis({ url, bus: "sample" }));

beforeEach(async () => {
  await admin.flushall();
  for (const command of sample.commands) await admin.call(...command);
});

test("the lineage and the presences of revision 1 are read", async () => {
  const { storage } = await openSample();
  expect(await storage.registry()).toMatchObject({
    lineage: "a lineage",
    groups: [
      { name: "g", definition: "a definition" },
      { name: "owed", definition: "another definition" },
    ],
  });
  expect(await storage.attend("g")).toEqual(["a presence"]);
});

test("the lanes of revision 1 are claimed, and its copy goes on where it stopped", async () => {
  const { storage, version, claim } = await openSample();
  const keys = (await storage.history(0)).map(({ key }) => key);
  await storage.backfill(await version(), "g", { copy: 3, keys });
  expect(await claim()).toMatchObject([
    { text: "copied", backfilled: true },
    { text: "not yet copied", backfilled: true },
    { text: "in a lane", lane: 2 ** 52, attempts: 1, orphaned: false },
    { text: "an orphan in a lane", lane: 7, attempts: 2, orphaned: true },
    { text: "overtaken", backfilled: false },
    { text: "unread", backfilled: false },
  ]);
});

test("a group of revision 1 is given the history that it is owed", async () => {
  const { storage } = await openSample();
  await storage.register({ name: "owed", definition: "another definition" }, 0);
  const { events } = await storage.claim("owed", { member: "a", count: 10, bytes: 1000, lease: 1000 });
  expect(textsOf(events)).toEqual(["copied", "not yet copied"]);
});
