import type { Stoppable } from "./clients.js";
import { type Random, seeded } from "./random.js";
import type { Report } from "./trial.js";

/** The size of a run, and its seed. */
interface Plan {
  readonly seed: number;
  readonly events: number;
  readonly rounds: number;
}

/** One kind of trouble on one broker. It gives a report for each of its trials. */
export type Scenario = (plan: Plan) => AsyncIterable<Report>;

/** What a scenario is given for one round. */
export interface Round {
  readonly random: Random;
  /** How many events to publish, besides those that go out while the round waits for something. */
  readonly events: number;
  /** Stops a server or a client when the round is over. */
  own<Thing extends Stoppable>(starting: Promise<Thing>): Promise<Thing>;
}

/** A scenario whose rounds each start their own servers. */
export function inRounds(play: (round: Round) => Promise<Report>): Scenario {
  return async function* ({ seed, events, rounds }) {
    const random = seeded(seed);
    for (let round = 0; round < rounds; round++) {
      const owned: Stoppable[] = [];
      const own: Round["own"] = async (starting) => {
        owned.unshift(await starting);
        return starting;
      };
      try {
        yield await play({ random, events: Math.ceil(events / rounds), own });
      } finally {
        for (const thing of owned) await thing.stop();
      }
    }
  };
}
