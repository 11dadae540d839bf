import { setTimeout as sleep } from "node:timers/promises";
import type { Channel, Contender } from "../contenders/contender.js";
import { hey } from "../contenders/hey.js";
import { barePg } from "../contenders/postgres.js";
import { ioredis } from "../contenders/redis.js";
import { order } from "../order.js";
import { report } from "../report.js";
import { percentile, type Result, ROUNDS, roundsOf, summarize } from "../rounds.js";

const WARM_UP = 10_000;
const SAMPLES_PER_TURN = 50;
const TURNS_PER_ROUND = 40;

interface Entry {
  readonly name: string;
  readonly channel: Channel;
  readonly samples: number[];
  sample(count: number, pause: boolean): Promise<number[]>;
}

/** Microseconds from the call of `publish` to the start of the handler, with a millisecond of quiet before. */
async function enter(contender: Contender): Promise<Entry> {
  let onArrival = (_time: number): void => {};
  const channel = await contender.open(() => onArrival(performance.now()));
  const sample = async (count: number, pause: boolean): Promise<number[]> => {
    const samples: number[] = [];
    const round = async (): Promise<void> => {
      for (let id = 0; id < count; id++) {
        if (pause) await sleep(1);
        const arrival = new Promise<number>((resolve) => {
          onArrival = resolve;
        });
        const start = performance.now();
        await channel.publish(order(id));
        samples.push(((await arrival) - start) * 1000);
      }
    };
    await (channel.around?.(round) ?? round());
    return samples;
  };
  await sample(WARM_UP, false);
  return { name: contender.name, sample, samples: [], channel };
}

for (const [title, ours, peer] of [
  ["Redis", hey("redis"), ioredis],
  ["Postgres", hey("postgres"), barePg],
] as const) {
  const entries = [await enter(ours), await enter(peer)];
  for (let turn = 0; turn < ROUNDS * TURNS_PER_ROUND; turn++) {
    for (const { sample, samples } of entries) samples.push(...(await sample(SAMPLES_PER_TURN, true)));
  }
  const at = (percent: number): Result[] =>
    entries.map(({ name, samples }) =>
      summarize(
        name,
        roundsOf(samples).map((round) => percentile(round, percent)),
      ),
    );
  report(`${title}, latency when idle, p50`, "µs", at(50), { against: peer.name, atMost: 1.5 });
  report(`${title}, latency when idle, p99`, "µs", at(99));
  for (const { channel } of entries) await channel.close();
}
