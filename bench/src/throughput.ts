import type { Channel, Contender } from "./contenders/contender.js";
import { Counter } from "./counter.js";
import { order } from "./order.js";
import { inFlight, perSecond, type Result, type Trial, takeTurns } from "./rounds.js";
import { subscribeElsewhere } from "./subscribers.js";

export interface Load {
  /** How many publishes are in flight. */
  readonly width: number;
  /** Milliseconds that a round should take. */
  readonly duration?: number;
  /** How many turns a round is made of. */
  readonly turns?: number;
  /** How many other processes subscribe, in place of this one. */
  readonly processes?: number;
}

/** Events a second, from the first publish until the last event has reached its handler. */
export async function throughput(contenders: readonly Contender[], load: Load): Promise<Result[]> {
  const entries = [];
  for (const contender of contenders) entries.push(await enter(contender, load));
  const results = await takeTurns(
    entries.map(({ trial }) => trial),
    load.turns,
  );
  for (const { close } of entries) await close();
  return results;
}

export async function enter(
  contender: Contender,
  { width, duration = 1000, turns = 1, processes = 0 }: Load,
): Promise<{ trial: Trial; close(): Promise<unknown> }> {
  const counter = new Counter();
  const others = await Promise.all(
    Array.from({ length: processes }, () => subscribeElsewhere(contender.name)),
  );
  const channel = await contender.open(processes === 0 ? counter.hit : undefined);

  const run = async (count: number): Promise<void> => {
    const expectations =
      processes === 0
        ? [{ reached: counter.expect(count) }]
        : await Promise.all(others.map((other) => other.expect(count)));
    const round = (): Promise<void> => publish(channel, width, count);
    await (channel.around?.(round) ?? round());
    await Promise.all(expectations.map(({ reached }) => reached));
  };
  const close = (): Promise<unknown> =>
    Promise.all([channel.close(), ...others.map((other) => other.close())]);
  return { trial: await perSecond(contender.name, run, duration / turns), close };
}

async function publish(channel: Channel, width: number, count: number): Promise<void> {
  if (!channel.publishAll) return inFlight(width, count, (id) => channel.publish(order(id)));
  for (let first = 0; first < count; first += width) {
    await channel.publishAll(
      Array.from({ length: Math.min(width, count - first) }, (_, index) => order(first + index)),
    );
  }
}
