import type { Adapter } from "./adapter.js";
import { MemoryBus } from "./memory-bus.js";

/** By the function, so that an adapter which wraps a memory one has no bus and sees every batch. */
const buses = new WeakMap<Adapter["connect"], MemoryBus>();

/**
 * A bus inside one process, and the default adapter. Instances that are given the same one hear
 * each other. Its groups and history last as long as it does.
 */
export function memory(): Adapter {
  const bus = new MemoryBus();
  const connect: Adapter["connect"] = (receiver) => {
    bus.receivers = [...bus.receivers, receiver];
    return {
      send: (batch) => bus.send(batch),
      storage: bus.storage,
      listen: async () => {},
      ping: async () => {},
      close() {
        bus.receivers = bus.receivers.filter((other) => other !== receiver);
      },
    };
  };
  buses.set(connect, bus);
  return { name: "memory", capabilities: { storage: true, synchronous: true }, connect };
}

export function memoryBusOf(adapter: Adapter): MemoryBus | undefined {
  return buses.get(adapter.connect);
}
