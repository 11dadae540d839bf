/** Something to measure again and again. */
export interface Trial {
  readonly name: string;
  turn(): Promise<number>;
}

export interface Result {
  readonly name: string;
  readonly median: number;
  readonly lowest: number;
  readonly highest: number;
}

export const ROUNDS = 5;

/**
 * The trials take turns, so that a slow moment of the machine falls on all of them. For that, a turn must
 * be shorter than such a moment: a round of rates can be made of several `turns`, each of the same work.
 */
export async function takeTurns(trials: readonly Trial[], turns = 1): Promise<Result[]> {
  const samples = trials.map((): number[] => []);
  for (let turn = 0; turn < ROUNDS * turns; turn++) {
    for (const [index, trial] of trials.entries()) samples[index]?.push(await trial.turn());
  }
  return trials.map(({ name }, index) => summarize(name, roundsOf(samples[index] ?? []).map(overallRate)));
}

/** Splits samples into the rounds that they were taken in. */
export function roundsOf(samples: readonly number[]): number[][] {
  const size = samples.length / ROUNDS;
  return Array.from({ length: ROUNDS }, (_, round) => samples.slice(round * size, (round + 1) * size));
}

function overallRate(rates: readonly number[]): number {
  return rates.length / rates.reduce((time, rate) => time + 1 / rate, 0);
}

export function summarize(name: string, samples: readonly number[]): Result {
  return {
    name,
    median: percentile(samples, 50),
    lowest: Math.min(...samples),
    highest: Math.max(...samples),
  };
}

export function percentile(samples: readonly number[], percent: number): number {
  return samples.toSorted((a, b) => a - b)[Math.floor((samples.length * percent) / 100)] ?? Number.NaN;
}

/** Turns "do this so many times" into a trial of times a second. Finding the count warms it up. */
export async function perSecond(
  name: string,
  run: (count: number) => Promise<unknown>,
  duration = 1000,
): Promise<Trial> {
  const rateFor = async (count: number): Promise<number> => {
    const start = performance.now();
    await run(count);
    return (count * 1000) / (performance.now() - start);
  };
  let count = 256;
  let rate = await rateFor(count);
  while (count < (rate * duration) / 2000) {
    count *= 2;
    rate = await rateFor(count);
  }
  count = Math.ceil((rate * duration) / 1000);
  return { name, turn: () => rateFor(count) };
}

/** Keeps so many calls in flight until `count` have been made. */
export async function inFlight(
  width: number,
  count: number,
  call: (index: number) => unknown,
): Promise<void> {
  let started = 0;
  const lane = async (): Promise<void> => {
    while (started < count) await call(started++);
  };
  await Promise.all(Array.from({ length: width }, lane));
}
