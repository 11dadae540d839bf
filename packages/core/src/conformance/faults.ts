import type { Adapter, Connection } from "../adapters/adapter.js";
import type { Storage } from "../adapters/storage.js";

/** A way to the broker that fails on request, such as a TCP proxy. */
export interface Faults {
  /** Makes an adapter that reaches the broker this way. */
  adapter(bus: string): Adapter;
  /** Destroys the open connections. */
  cut(): unknown;
  /** Passes nothing more, on open connections and new ones, and closes none. */
  freeze(): unknown;
  /** Passes only what clients send, on open connections and new ones. */
  dropReplies(): unknown;
  /** Destroys the open connections, and each new one. */
  refuse(): unknown;
  /** Lets new connections work again. Those that were harmed may stay so. */
  restore(): unknown;
  /** Called when the case is over. */
  stop(): unknown;
}

type Mode = "working" | "deaf" | "frozen" | "broken";

interface Line {
  mode: Mode;
  cut(): void;
}

/** Faults between core and the adapter, for an adapter with no network of its own to break. */
export function simulatedFaults(makeAdapter: (bus: string) => Adapter): Faults {
  const lines = new Set<Line>();
  let modeOfNew: Mode = "working";

  function degrade(mode: Mode): void {
    modeOfNew = mode;
    for (const line of lines) {
      if (mode === "broken") line.cut();
      else if (line.mode === "working" || line.mode === "deaf") line.mode = mode;
    }
  }

  function adapter(bus: string): Adapter {
    const inner = makeAdapter(bus);
    return {
      name: inner.name,
      capabilities: { storage: inner.capabilities?.storage === true },
      connect(receiver) {
        const line: Line = {
          mode: modeOfNew,
          cut() {
            line.mode = "broken";
            receiver.lost(new Error("the connection was cut"));
          },
        };
        const connection = inner.connect({
          ...receiver,
          frame: (frame) =>
            line.mode === "working" && receiver.frame(typeof frame === "string" ? frame : frame.text),
          wake: (group) => line.mode === "working" && receiver.wake(group),
        });
        lines.add(line);
        return over(line, connection, () => lines.delete(line));
      },
    };
  }

  return {
    adapter,
    cut() {
      for (const line of lines) line.cut();
    },
    freeze: () => degrade("frozen"),
    dropReplies: () => degrade("deaf"),
    refuse: () => degrade("broken"),
    restore() {
      modeOfNew = "working";
    },
    stop: () => degrade("broken"),
  };
}

function over(line: Line, connection: Connection, onClose: () => void): Connection {
  async function carry<Result>(call: () => Result | Promise<Result>): Promise<Result> {
    if (line.mode === "broken") throw new Error("the connection was refused");
    if (line.mode !== "frozen") {
      const result = await call();
      if (line.mode === "working") return result;
    }
    return new Promise(() => {});
  }
  const carryAll = (storage: Storage): Storage =>
    new Proxy(storage, {
      get(target, name) {
        const method = Reflect.get(target, name);
        return (
          method && ((...parameters: unknown[]) => carry(() => Reflect.apply(method, target, parameters)))
        );
      },
    });

  return {
    send: (batch) => carry(() => connection.send(batch)),
    listen: (add, remove) => carry(() => connection.listen(add, remove)),
    ping: () => carry(() => connection.ping()),
    close() {
      onClose();
      return connection.close();
    },
    ...(connection.storage && { storage: carryAll(connection.storage) }),
  };
}
