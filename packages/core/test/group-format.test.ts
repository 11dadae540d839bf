import { readFileSync } from "node:fs";
import { memory } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import { hear, names, start } from "./support/instance.js";

// What revision 1 of the groups' records looks like in brokers that are in use. If a change breaks this, the change is wrong.
const { registry, presences } = JSON.parse(
  readFileSync(new URL("samples/groups-revision-1.json", import.meta.url), "utf8"),
);

async function load(change = (record) => record) {
  const adapter = memory();
  const { storage } = adapter.connect({ frame() {}, wake() {} });
  for (const record of registry.groups) {
    await storage.amend((await storage.registry()).version, change(record), registry.lineage);
  }
  return { storage, ...start({ adapter }) };
}

test("the records and presences of revision 1 are read whole", async () => {
  const { hey, storage, errors } = await load();
  await storage.attend("mailer", { member: "other", text: presences[0], duration: 3_600_000 });
  for (const name of ["user.created", "order.PAID", "job.mail"]) await hey.publish(name);
  expect(await hey.groups.list()).toEqual([
    {
      name: "audit",
      patterns: ["user.*", "order.*"],
      unserved: ["user.*", "order.*"],
      lag: 2,
      running: 0,
      dead: 0,
    },
    { name: "mailer", patterns: ["order.placed", "/paid$/i", "job.*"], lag: 2, running: 0, dead: 0 },
  ]);
  expect(errors).toEqual([]);
});

test("a member that subscribes as the sample's did changes nothing, and gets its events", async () => {
  const { hey, storage } = await load();
  const before = await storage.registry();
  const filter = Object.assign(() => true, { toString: () => "sample" });
  const heard = await hear(hey, "job.*", { group: "mailer", tags: ["vip"], only: ["job.mail"], filter });
  await hey.publish("job.mail", 1, { tags: ["vip"] });
  await hey.flush();
  expect([names(heard), await storage.registry()]).toEqual([["job.mail"], before]);
});

test("the fields of a later revision outlast a change", async () => {
  const later = ({ name, definition }) => ({
    name,
    definition: JSON.stringify({ ...JSON.parse(definition), revision: 2, more: 1 }),
  });
  const { hey, storage } = await load(later);
  await hear(hey, "another", { group: "audit" });
  const { definition } = (await storage.registry()).groups.find(({ name }) => name === "audit");
  expect(JSON.parse(definition)).toMatchObject({
    patterns: ["user.*", "order.*", "another"],
    revision: 2,
    more: 1,
  });
});
