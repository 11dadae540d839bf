import { memory } from "@hey-pubsub/core";
import { conformance } from "@hey-pubsub/core/conformance";
import { test } from "vitest";

// Adapters that were written against the first Storage interface must go on passing.

const AS_THEY_WERE = [
  ...["register", "unregister", "watch", "count", "trim"],
  ...["deadLetters", "revive", "discard", "history", "trimHistory"],
];
const withoutLane = ({ lane, ...rest }) => rest;

function withoutRevision(storage) {
  return {
    ...Object.fromEntries(AS_THEY_WERE.map((name) => [name, storage[name].bind(storage)])),
    registry: () => storage.registry(),
    async claim(group, { skip, ...request }) {
      const { version, ...claim } = await storage.claim(group, request);
      return claim;
    },
    async settle(group, member, outcomes) {
      await storage.settle(group, member, outcomes.map(withoutLane));
    },
  };
}

const buses = new Map();

function adapter(bus) {
  if (!buses.has(bus)) buses.set(bus, memory());
  return {
    name: "first",
    capabilities: { storage: true },
    connect(receiver) {
      const connection = buses.get(bus).connect(receiver);
      return { ...connection, storage: withoutRevision(connection.storage) };
    },
  };
}

for (const { name, run } of conformance({ adapter })) {
  if (!/^(live|connection)/.test(name)) test.concurrent(name, run);
}
