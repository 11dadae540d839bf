import { startProxy } from "@hey-pubsub/tools";
import type { Broker } from "../brokers.js";
import { pick, seeded, shuffled } from "../random.js";
import type { Scenario } from "../scenario.js";
import { type Report, Trial } from "../trial.js";

const FAULTS = ["kill", "cut", "crash"] as const;

/** A member killed, all connections cut, or the server crashed. */
type Fault = (typeof FAULTS)[number];

/** One fault, and the stretch of events during which it comes. */
interface Strike {
  readonly fault: Fault;
  /** It comes once this many events have been published. */
  readonly at: number;
  /** Where its stretch ends. */
  readonly end: number;
  /** From 0 up to 1: picks the member to kill. */
  readonly victim: number;
}

/** Members are killed, connections are cut and the server crashes. All rounds share one server. */
export function crashes(start: () => Promise<Broker>): Scenario {
  return async function* ({ seed, events, rounds }) {
    const broker = await start();
    yield await runChaos(broker, planStrikes(seed, events, rounds)).finally(broker.stop);
  };
}

/** Each round has every fault once. The seed decides their order, their moments and their victims. */
export function planStrikes(seed: number, events: number, rounds: number): Strike[] {
  const random = seeded(seed);
  const faults = Array.from({ length: rounds }).flatMap(() => shuffled(FAULTS, random));
  const reach = (stretches: number): number => Math.round((stretches * events) / faults.length);
  return faults.map((fault, index) => ({
    fault,
    at: reach(index + 0.3 + random() * 0.5),
    end: reach(index + 1),
    victim: random(),
  }));
}

/** Publishes to a group of three processes while the strikes come. */
export async function runChaos(broker: Broker, strikes: readonly Strike[]): Promise<Report> {
  const proxy = await startProxy(broker.url);
  // Publishes outlast a restart, however slow.
  const limits = { publishTimeout: 90_000 };
  return Trial.run({ url: proxy.url, servers: [broker.url], limits }, async (trial) => {
    const { crew, traffic } = trial;
    const faults: Record<Fault, (victim: number) => unknown> = {
      kill: (victim) => crew.replace(pick(crew.members, victim)),
      cut: () => proxy.cut(),
      crash: () => broker.crash().then(() => broker.start()),
    };
    await trial.startWorkers();
    for (const { fault, at, end, victim } of strikes) {
      await traffic.publish(end - traffic.count, at - traffic.count, () => faults[fault](victim));
      await trial.untilReady();
    }
  }).finally(proxy.stop);
}
