// One member, as a process of its own. Its argument is its `Orders`, as JSON.
import { setTimeout as sleep } from "node:timers/promises";
import { createHey } from "@hey-pubsub/core";
import { namedAdapter } from "./adapter.js";
import type { Orders } from "./crew.js";
import { Journal } from "./journal.js";

const { member, folder, route, limits, duties }: Orders = JSON.parse(process.argv[2] ?? "");
const journal = new Journal(folder);
let hasJoined = false;

const tellReadiness = (): unknown =>
  process.connected && process.send?.(hasJoined && hey.status.state === "connected");
process.on("disconnect", () => process.exit());
process.on("SIGTERM", () => hey.close().then(() => process.exit()));

const hey = createHey<Record<string, { index: number }>>({
  adapter: namedAdapter(route, member),
  limits,
  onStatus: tellReadiness,
  onError: ({ code, message }) => journal.note({ kind: "reported", member, code, message }),
});

async function work(index: number, attempt: number): Promise<void> {
  // Long enough that a kill finds handlers running.
  await sleep(index % 20);
  // A few events wait for a retry in the broker through every fault, and some more fail once.
  const fails = index % 1000 === 0 || (index % 50 === 0 && attempt === 1);
  if (fails && journal.is("stormy")) throw new Error("not yet");
  if (journal.is("holding")) journal.note({ kind: "held", member });
  while (journal.is("holding")) await sleep(50);
}

for (const { pattern, group = "workers", ...options } of duties) {
  await hey.subscribe(
    pattern,
    async ({ name, data: { index } }, { attempt }) => {
      await work(index, attempt);
      journal.note({ kind: "handled", member, group, pattern, index, name, attempt });
    },
    { group, concurrency: 32, lease: 2000, retries: 1_000_000, backoff: () => 250, ...options },
  );
  journal.note({ kind: "subscribed", member, group, pattern, isFromStart: options.from === "start" });
}
hasJoined = true;
tellReadiness();
