import { setTimeout as sleep } from "node:timers/promises";

/** How long the first attempt runs alone, and then each later one before the next begins. */
const HEAD_START = 1000;
const STAGGER = 250;

/**
 * Makes one attempt after another until one succeeds. A slow one goes on beside the next, so a silent server
 * hides no other. If all fail, it throws an `AggregateError`.
 */
export async function firstAnswer<Answer extends object>(
  attempts: readonly (() => Promise<Answer>)[],
): Promise<Answer> {
  const begun: Promise<Answer>[] = [];
  for (const attempt of attempts) {
    const patience = sleep(begun.length === 0 ? HEAD_START : STAGGER, undefined, { ref: false });
    const latest = attempt();
    begun.push(latest);
    const answer = await Promise.race([Promise.any(begun), latest, patience]).catch(() => undefined);
    if (answer) return answer;
  }
  return Promise.any(begun);
}

/** Stops waiting for a server that says nothing. Whoever opened the socket closes it. */
export function within<Result>(limit: number, server: string, work: Promise<Result>): Promise<Result> {
  const silence = sleep(limit, undefined, { ref: false }).then(() => {
    throw new Error(`${server} gave no answer in ${limit} ms`);
  });
  return Promise.race([work, silence]);
}
