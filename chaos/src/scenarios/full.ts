import { startRedis } from "@hey-pubsub/tools";
import { connectRedis } from "../clients.js";
import { pick } from "../random.js";
import { inRounds, type Scenario } from "../scenario.js";
import { Trial } from "../trial.js";

const MEGABYTE = 1024 * 1024;
/** Each group's copy of these takes 8 MB. */
const LARGE = { count: 128, padding: "x".repeat(MEGABYTE / 16) };

/** Redis is at `maxmemory`. There is room again only once one group has caught up and another is trimmed. */
export const full: Scenario = inRounds(async ({ random, events, own }) => {
  const { url } = await own(startRedis({ args: ["--maxmemory-policy", "noeviction"] }));
  const admin = await own(connectRedis(url));
  const before = Math.ceil(events * (0.3 + 0.4 * random()));
  const victim = random();

  return Trial.run({ url }, async (trial) => {
    const { crew, traffic, hey } = trial;
    await trial.startWorkers();
    await traffic.publish(before);
    // This group has no member, so nothing but its age removes an event from it.
    await (await hey.subscribe("job", () => {}, { group: "absent", maxAge: 2000 })).unsubscribe();
    await trial.hold();

    const used = Number(/used_memory:(\d+)/.exec(await admin.info("memory"))?.[1]);
    traffic.padding = LARGE.padding;
    await traffic.publish(LARGE.count);
    traffic.padding = "";
    await admin.config("SET", "maxmemory", used + 4 * MEGABYTE);
    await traffic.during(async () => {
      await trial.until("a publish to be refused", () =>
        traffic.publications.some(({ fate }) => fate === "refused"),
      );
      // A full server must let in the members that would drain it.
      await crew.replace(pick(crew.members, victim));
      await trial.untilReady();
    });

    trial.release();
    await trial.untilMoving();
    await traffic.publish(events - before);
  });
});
