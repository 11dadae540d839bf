import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { HistoryQuery } from "../../groups/history.js";
import { HOUR } from "../probe.js";
import type { Service } from "../service.js";
import { type Cases, range } from "../trial.js";

const group = "workers";

async function read({ hey }: Service, query?: HistoryQuery): Promise<unknown[]> {
  return (await hey.history(query)).map(({ data }) => data);
}

/** A moment that lies between two publishes by the broker's clock, however far that is from ours. */
async function momentAfter(service: Service): Promise<Date> {
  let [low, high] = [Date.now() - HOUR, Date.now() + HOUR];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if ((await read(service, { since: new Date(middle) })).length > 0) low = middle;
    else high = middle;
  }
  await sleep(5);
  return new Date(high);
}

export const historyCases: Cases = {
  async "retained events can be read from any instance, by pattern, chain and limit"(trial) {
    const { hey } = trial.start({ retain: { events: "order.*" } });
    const reader = trial.start();
    const { chainId } = await hey.context({}, () =>
      hey.publish("order.placed", 1).then(() => hey.publish("order.paid", 2)),
    );
    await hey.publish("other", "not matched");
    await reader.hey.publish("order.placed", "not retained");
    await hey.publish("order.placed", 3);
    assert.deepEqual(await read(reader), [1, 2, 3]);
    assert.deepEqual(await read(reader, { pattern: "*.placed" }), [1, 3]);
    assert.deepEqual(await read(reader, { chainId }), [1, 2]);
    assert.deepEqual(await read(reader, { limit: 2 }), [2, 3]);
  },

  async "a long history comes back whole and in order, also to a new group"(trial) {
    const service = trial.start({ retain: {} });
    await service.publishAll("job", range(2500));
    assert.deepEqual(await read(service), range(2500));
    await (await service.record("job", { group, from: "start" })).exactly(range(2500));
  },

  async "since and from begin at a date"(trial) {
    const service = trial.start({ retain: {} });
    await service.hey.publish("job", 1);
    const since = await momentAfter(service);
    await service.hey.publish("job", 2);
    assert.deepEqual(await read(service, { since }), [2]);
    await (await service.record("job", { group, from: since })).exactly([2]);
  },

  async "from gives a new group the matching history once, and then what follows"(trial) {
    const service = trial.start({ retain: {} });
    await service.hey.publish("job", 1);
    await service.hey.publish("other", "unmatched");
    const late = await service.record("job", { group: "late" });
    const first = await service.record("job", { group, from: "start" });
    await service.hey.publish("job", 2);
    await first.exactly([1, 2]);
    await first.unsubscribe();
    const second = await service.record("job", { group, from: "start" });
    await service.hey.publish("job", 3);
    await second.exactly([3]);
    await late.exactly([2, 3]);
    await service.counts(group);
  },

  async "a group that starts from the history amid publishes misses none, and gets none twice"(trial) {
    const publisher = trial.start({ retain: {} });
    await publisher.hey.publish("job", 0);
    let sent = 1;
    let isJoining = true;
    const joining = trial
      .start()
      .record("job", { group, from: "start" })
      .finally(() => {
        isJoining = false;
      });
    const publish = async (): Promise<void> => {
      while (isJoining) await publisher.hey.publish("job", sent++);
    };
    const [heard] = await Promise.all([joining, publish()]);
    await heard.exactly(range(sent));
  },

  async "each subscription of a new group gets its part of the history, once"(trial) {
    const service = trial.start({ retain: {} });
    for (const name of ["a", "b", "c"]) await service.hey.publish(name, name);
    const first = await service.record("a", { group, from: "start" });
    await first.exactly(["a"]);
    await service.counts(group);
    await first.unsubscribe();
    const second = await trial.start().record(["a", "b"], { group, from: "start" });
    await service.hey.publish("b", "later");
    // A storage without revision 1 copies the history only for a group's first subscription.
    await second.exactly((await trial.probe()).revised ? ["b", "later"] : ["later"]);
  },

  async "subscriptions with different filters each get their part of the history, once"(trial) {
    const service = trial.start({ retain: {} });
    await service.publishAll("job", range(20));
    const odd = await service.record("job", { group, from: "start", filter: ({ data }) => data % 2 === 1 });
    await service.counts(group);
    const even = await trial
      .start()
      .record("job", { group, from: "start", filter: ({ data }) => data % 2 === 0 });
    await service.counts(group);
    const all = (await trial.probe()).revised ? range(10) : [];
    assert.deepEqual(
      [odd.data, even.data],
      [range(10).map((half) => 2 * half + 1), all.map((half) => 2 * half)],
    );
  },

  async "members that start from the history at the same moment share one copy of it"(trial) {
    const publisher = trial.start({ retain: {} });
    await publisher.publishAll("job", range(2200));
    const members = await Promise.all(
      range(3).map(() => trial.start().record("job", { group, from: "start" })),
    );
    await publisher.counts(group);
    assert.deepEqual(
      members.flatMap(({ data }) => data).sort((a, b) => Number(a) - Number(b)),
      range(2200),
    );
  },

  async "the history shrinks to maxEvents"(trial) {
    const publisher = trial.start({ retain: { maxEvents: 10 } });
    await publisher.publishAll("job", range(35));
    await publisher.hey.flush();
    assert.deepEqual(await read(trial.start()), range(35, 25));
  },

  async "the history empties after maxAge"(trial) {
    const service = trial.start({ retain: { maxAge: 100 } });
    await trial.start({ retain: {} }).hey.publish("job", 1);
    assert.deepEqual(await read(trial.start()), [1]);
    await trial.until("the history to empty", async () => (await read(service)).length === 0);
  },
};
