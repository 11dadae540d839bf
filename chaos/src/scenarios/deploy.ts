import type { Broker } from "../brokers.js";
import type { Duty } from "../crew.js";
import type { Entry } from "../journal.js";
import { pick, shuffled } from "../random.js";
import { inRounds, type Scenario } from "../scenario.js";
import type { Publication } from "../traffic.js";
import { Trial } from "../trial.js";

/** Each version has names of its own, and names that the other has under another pattern. */
const VERSIONS = [
  ["order.placed", "order.cancelled", "invoice.*"],
  ["order.*", "order.placed", "invoice.paid", "user.created"],
];
const NAMES = [
  ...["order.placed", "order.cancelled", "order.refunded"],
  ...["invoice.sent", "invoice.paid", "user.created", "nobody.cares"],
];
/** More than the kills of a round can use up. */
const RETRIES = 5;

/** One version of a service takes the place of another, and is rolled back in part. */
export function deploy(start: () => Promise<Broker>): Scenario {
  return inRounds(async ({ random, events, own }) => {
    const { url } = await own(start());
    const [old = [], next = []] = shuffled(VERSIONS, random).map((patterns) =>
      shuffled(patterns, random).map((pattern): Duty => ({ pattern, retries: RETRIES })),
    );

    return Trial.run({ url }, async (trial) => {
      const { crew, traffic, journal } = trial;
      const running = (version: Duty[]) => crew.members.filter(({ duties }) => duties === version);
      const end = async (version: Duty[], signal: "SIGTERM" | "SIGKILL"): Promise<void> => {
        if (running(version).length > 0) await crew.end(pick(running(version), random()), signal);
      };
      const restart = (version: Duty[], signal: "SIGTERM" | "SIGKILL") =>
        end(version, signal).then(() => crew.start(version));
      const steps = shuffled<() => unknown>(
        [
          () => crew.start(next),
          () => end(old, "SIGTERM"),
          () => end(old, "SIGKILL"),
          () => restart(old, "SIGTERM"),
          () => restart(next, "SIGKILL"),
        ],
        random,
      );
      steps.push(() => Promise.all(running(old).map((member) => crew.end(member, "SIGTERM"))));

      // No handler fails, so only a kill may cost an attempt.
      journal.set("stormy", false);
      traffic.names = NAMES;
      crew.start(old);
      crew.start(old);
      await traffic.during(() => trial.untilReady());
      for (const step of steps) {
        const stretch = Math.ceil(events / steps.length);
        await traffic.publish(stretch, stretch * random(), step);
        await traffic.during(() => trial.untilReady());
      }
      // The events that only the old version wants are in the way now, and have to wait for its return.
      await trial.untilMoving();
      crew.start(old);
      await trial.drain();

      const wasted = wastedAttempts(traffic.publications, journal.read());
      trial.check(wasted === 0, `${wasted} events used up attempts that no kill explains.`);
    });
  });
}

/**
 * Counts the events with more attempts than one, and one for each member that was killed in their time. A
 * member that does not match an event also holds it, for the round trip in which it passes it on.
 */
export function wastedAttempts(publications: readonly Publication[], entries: readonly Entry[]): number {
  const kills = entries.filter(({ kind }) => kind === "killed");
  const wasteful = entries
    .filter((entry) => entry.kind === "handled")
    .filter(({ index, attempt, at: handledAt }) => {
      const publishedAt = publications[index]?.at ?? 0;
      return attempt > 1 + kills.filter(({ at }) => publishedAt < at && at < handledAt).length;
    });
  return new Set(wasteful.map(({ index }) => index)).size;
}
