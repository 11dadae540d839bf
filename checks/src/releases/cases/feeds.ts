import assert from "node:assert/strict";
import type { Feeds } from "@hey-pubsub/feeds";
import type { Kit } from "../kit.js";
import type { Case } from "../trial.js";

const reader = { type: "user", id: "1" };
const author = { type: "user", id: "2" };

export const feeds: readonly Case[] = [
  {
    name: "B reads and adds to the feed tables of A, and takes its cursor",
    isForPostgres: true,
    async run(trial, a, b) {
      const open = (kit: Kit): Feeds =>
        kit.feeds.createFeeds(trial.start(kit), { store: kit.feeds.postgresStore({ pool: trial.pool }) });
      const [first, second] = [open(a), open(b)];
      await first.follow(reader, author);
      const posted = await first.record(author, {
        action: "posted",
        resource: { type: "photo", id: 7 },
        data: { title: "Dawn →" },
      });
      const liked = await first.record(author, { action: "liked" });
      const { next } = await first.timeline(reader, { limit: 1 });

      assert.deepEqual(await second.followers(author), [reader]);
      assert.deepEqual((await second.timeline(reader, { cursor: next })).items, [posted]);
      const shared = await second.record(author, { action: "shared" });
      assert.deepEqual((await first.timeline(reader)).items, [shared, liked, posted]);
      assert.equal(await second.remove(author), true);
      assert.deepEqual((await first.timeline(reader)).items, []);
    },
  },
];
