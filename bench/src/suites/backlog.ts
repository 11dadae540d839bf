import { createHey } from "@hey-pubsub/core";
import { fail } from "../contenders/contender.js";
import { adapterFor, type Broker, usualContext } from "../contenders/hey.js";
import { Counter } from "../counter.js";
import { liveHeap } from "../heap.js";
import { NAME, order } from "../order.js";
import { report } from "../report.js";
import { inFlight, summarize, takeTurns } from "../rounds.js";

const GROUP = { group: "backlog" };

/** Events a second at which one member works off what piled up while none ran, and the heap halfway. */
async function drain(broker: Broker, size: number, heaps: number[]): Promise<number> {
  // A bus of its own, so that a small backlog does not wade through what a large one has left to vacuum.
  const hey = createHey({ adapter: adapterFor(broker, `backlog-${size}-${heaps.length}`), onError: fail });
  await (await hey.subscribe(NAME, () => {}, GROUP)).unsubscribe();
  await hey.context(usualContext(), () => inFlight(1024, size, (id) => hey.publish(NAME, order(id))));
  await hey.flush();

  const counter = new Counter();
  const drained = counter.expect(size);
  let start = performance.now();
  await hey.subscribe(
    NAME,
    ({ data }) => {
      counter.hit();
      if (data.id !== size / 2) return;
      const before = performance.now();
      heaps.push(liveHeap());
      start += performance.now() - before;
    },
    GROUP,
  );
  await drained;
  const rate = (size * 1000) / (performance.now() - start);
  await hey.groups.delete(GROUP.group);
  await hey.close();
  return rate;
}

for (const [title, broker] of [
  ["Redis", "redis"],
  ["Postgres", "postgres"],
] as const) {
  const trials = [1_000_000, 100_000].map((size) => {
    const heaps: number[] = [];
    return { name: `${size.toLocaleString("en")} events`, heaps, turn: () => drain(broker, size, heaps) };
  });
  report(`${title}, draining a backlog`, "events/s", await takeTurns(trials), {
    against: "100,000 events",
    atLeast: 0.7,
  });
  report(
    `${title}, the heap halfway through a backlog`,
    "MB",
    trials.map(({ name, heaps }) => summarize(name, heaps)),
  );
}
