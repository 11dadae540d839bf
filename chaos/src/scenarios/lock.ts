import { setTimeout as sleep } from "node:timers/promises";
import { startPostgres } from "@hey-pubsub/tools";
import { connectPostgres } from "../clients.js";
import { inRounds, type Scenario } from "../scenario.js";
import { Trial } from "../trial.js";

const LIMITS = { maxSilence: 1200, publishTimeout: 2000 };
/** Long enough that an instance which left a backend behind with each call would have too many. */
const LOCKED_FOR = 7 * LIMITS.maxSilence;

/** Somebody holds the lock that VACUUM FULL takes, for so long that calls are given up on. */
export const lock: Scenario = inRounds(async ({ random, events, own }) => {
  const { url } = await own(startPostgres());
  const locker = await own(connectPostgres(url));
  const before = Math.ceil(events * (0.3 + 0.4 * random()));

  return Trial.run({ url, limits: LIMITS }, async (trial) => {
    const { traffic } = trial;
    await trial.startWorkers();
    await traffic.publish(before);
    await traffic.during(async () => {
      await locker.query("BEGIN; LOCK hey_pubsub.deliveries");
      await sleep(LOCKED_FOR);
      await locker.query("COMMIT");
    });
    const wasFelt = traffic.publications.some(({ fate }) => fate !== "accepted");
    trial.check(wasFelt, "No publish was given up on, so the lock proves nothing.");
    await trial.untilMoving();
    await traffic.publish(events - before);
  });
});
