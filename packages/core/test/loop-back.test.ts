import { memory } from "@hey-pubsub/core";
import { expect, test } from "vitest";
import { hear, names, start } from "./support/instance.js";

test("an instance alone on memory delivers in the order that it does in company", async () => {
  const adapter = memory();
  const { hey } = start({ adapter });
  await hey.subscribe("first", () => hey.publish("second"));
  const heard = await hear(hey);
  await hey.publish("first");
  expect(names(heard.splice(0))).toEqual(["first", "second"]);

  const elsewhere = await hear(start({ adapter }).hey);
  await hey.publish("first");
  expect([names(heard), names(elsewhere)]).toEqual(Array(2).fill(["first", "second"]));
});

test("an instance alone on memory keeps events for a group whose member has gone", async () => {
  const adapter = memory();
  const { hey } = start({ adapter });
  await hey.publish("job", "before");
  const { hey: worker } = start({ adapter });
  await worker.subscribe("job", () => {}, { group: "workers" });
  await worker.close();
  await hey.publish("job", "after");
  expect(await hey.groups.list()).toMatchObject([{ name: "workers", lag: 1 }]);
});

test("an adapter that wraps a memory one sees every frame", async () => {
  const inner = memory();
  const types = [];
  const connect = (receiver) =>
    inner.connect({
      ...receiver,
      frame(frame) {
        types.push(JSON.parse(frame.text).type);
        receiver.frame(frame);
      },
    });
  await start({ adapter: { ...inner, connect } }).hey.publish("seen");
  expect(types).toEqual(["seen"]);
});
