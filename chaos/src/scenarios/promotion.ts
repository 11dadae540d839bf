import { setTimeout as sleep } from "node:timers/promises";
import { startProxy } from "@hey-pubsub/tools";
import type { Pair } from "../pairs.js";
import { inRounds, type Round, type Scenario } from "../scenario.js";
import { Trial } from "../trial.js";

/** A replica that lags takes over at the same address, while handlers run. */
export function promotion(start: (own: Round["own"]) => Promise<Pair>): Scenario {
  return inRounds(async ({ random, events, own }) => {
    const { primary, replica, lag, promote } = await start(own);
    const address = await own(startProxy(primary.url));
    const before = Math.ceil(events * (0.2 + 0.3 * random()));
    const lagging = Math.ceil(events * (0.1 + 0.1 * random()));
    const readOnlyFor = 1000 * random();

    return Trial.run({ url: address.url, servers: [primary.url, replica.url] }, async (trial) => {
      const { crew, traffic, hey } = trial;
      await trial.startWorkers();
      await traffic.publish(before);
      // No publish is under way, so each event is wholly before this moment or wholly after it.
      await lag();
      const lagBegan = traffic.count;

      // The replica never hears of this pattern or this group. Those who know them must record them again.
      crew.start([{ pattern: "**" }, { pattern: "mail", group: "mailer" }]);
      await trial.untilReady();
      traffic.names = ["job", "job", "mail"];
      await traffic.publish(lagging);
      await trial.hold();

      await traffic.during(async () => {
        await primary.crash();
        await trial.until("the publisher to notice", () => hey.status.state === "disconnected");
        // What is still unanswered is sent again, so whatever resolves from here on is the survivor's.
        for (const publication of traffic.publications.slice(lagBegan)) {
          if (publication.fate === "accepted") publication.fate = "forfeited";
        }
        // The address may change before the replica takes writes.
        address.redirect(replica.url);
        await sleep(readOnlyFor);
        trial.check(!(await promote()), "The replica did not lag, so no event should count as forfeited.");
      });

      // These may be stored under the keys of the events that the running handlers are about to finish.
      await traffic.publish(events - before - lagging);
      trial.release();
      await trial.untilMoving();
    });
  });
}
