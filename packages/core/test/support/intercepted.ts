import { createHey, memory } from "@hey-pubsub/core";
import { onTestFinished } from "vitest";

/** An instance on memory whose calls all pass through `around(method, parameters, call)`. */
export function intercepted(around, { inner = memory(), ...options } = {}) {
  const wrap = (target) =>
    new Proxy(target, {
      get: (_, method) =>
        method === "storage"
          ? wrap(target.storage)
          : async (...parameters) => around(method, parameters, () => target[method](...parameters)),
    });
  const errors = [];
  const hey = createHey({
    adapter: {
      name: "held",
      capabilities: { storage: true },
      connect: (receiver) => wrap(inner.connect(receiver)),
    },
    onError: (error) => errors.push(error),
    ...options,
  });
  onTestFinished(() => hey.close({ timeout: 0 }));
  return { hey, errors };
}
