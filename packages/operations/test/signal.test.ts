import { createOperations, defineOperation, runOperation } from "@hey-pubsub/operations";
import { expect, onTestFinished, test } from "vitest";
import { forever, gate, listen } from "./bus.js";

const ABORTED = { code: "ABORTED" };
const peek = { name: "peek", run: (_, { signal, attempt }) => ({ aborted: signal.aborted, attempt }) };

test("a direct call is attempt 1, with a signal that is open", async () => {
  const { hey } = await listen();
  expect((await runOperation(hey, peek)).value).toEqual({ aborted: false, attempt: 1 });
});

test("every way of calling takes signal and attempt", async () => {
  const { hey } = await listen();
  const calls = [
    (options) => defineOperation(hey, peek)(undefined, options),
    (options) => runOperation(hey, peek, options),
    (options) => createOperations(hey, {}).run(peek, options),
  ];
  for (const call of calls) {
    expect((await call({ attempt: 3 })).value.attempt).toBe(3);
    await expect(call({ signal: AbortSignal.abort("no") })).rejects.toMatchObject({
      ...ABORTED,
      cause: "no",
    });
    await expect(call({ signal: {} })).rejects.toThrow("signal must be an AbortSignal");
    await expect(call({ attempt: 0 })).rejects.toThrow("attempt must be a whole number");
  }
});

test("a run and those nested in it get the subscription's attempt and signal", async () => {
  const { hey } = await listen();
  const seen = [];
  const inner = defineOperation(hey, { name: "inner", run: (_, tools) => forever(seen.push(tools)) });
  const outer = defineOperation(hey, { name: "outer", run: (_, tools) => inner(seen.push(tools)) });
  await outer.subscribe("work", { group: "workers", timeout: 20, retries: 1, backoff: () => 0 });
  await hey.publish("work");
  await expect
    .poll(() => seen.map(({ attempt, signal }) => `${attempt} ${signal.reason?.code}`))
    .toEqual(["1 HANDLER_TIMEOUT", "1 HANDLER_TIMEOUT", "2 HANDLER_TIMEOUT", "2 HANDLER_TIMEOUT"]);
});

test("what a filter provides as signal or attempt wins", async () => {
  const { hey } = await listen();
  const filters = [(_, next) => next({ signal: "green", attempt: "first" })];
  const run = (_, { signal, attempt }) => [signal, attempt];
  expect((await runOperation(hey, { name: "job", filters, run })).value).toEqual(["green", "first"]);
});

test("a run that passes its timeout is reported as aborted, and its late events are refused", async () => {
  const { hey, names, errors } = await listen();
  const [resumed, finished] = [gate(), gate()];
  const run = async () => {
    await hey.publish("early");
    await resumed.opened;
    finished.open(await hey.publish("late").catch((error) => error));
  };
  await defineOperation(hey, { name: "job", run }).subscribe("work", { timeout: 20 });
  await hey.publish("work");
  await expect.poll(() => errors.length).toBe(1);
  resumed.open();
  expect(await finished.opened).toMatchObject(ABORTED);
  expect(await names()).toEqual(["work", "early", "job:executed", "job:aborted"]);
  expect(errors).toMatchObject([{ code: "HANDLER_TIMEOUT" }, ABORTED]);
});

test("a filter that outlasts the signal does not make the run a success", async () => {
  const { hey, names } = await listen();
  const controller = new AbortController();
  const filters = [(_, next) => next().finally(() => controller.abort())];
  const call = runOperation(hey, { name: "job", filters, run() {} }, { signal: controller.signal });
  await expect(call).rejects.toMatchObject(ABORTED);
  expect(await names()).toEqual(["job:executed", "job:aborted"]);
});

test("close aborts a run for which it has stopped waiting", async () => {
  const { hey } = await listen();
  const started = gate();
  const job = defineOperation(hey, { name: "job", run: (_, { signal }) => forever(started.open(signal)) });
  await job.subscribe("work");
  await hey.publish("work");
  const signal = await started.opened;
  await hey.close({ timeout: 1 });
  expect(signal.reason.code).toBe("CLOSE_TIMEOUT");
});

test("when a run throws, its signal aborts and what it left behind can start nothing", async () => {
  const { hey, names } = await listen();
  const { opened, open } = gate();
  const inner = defineOperation(hey, { name: "inner", run: () => hey.publish("ran") });
  let late: Promise<unknown>;
  const run = (_, { signal }) => {
    late = opened.then(() => {
      void inner(undefined, { events: false });
      return Promise.all([signal.aborted, inner.attempt(), hey.publish("late").catch((error) => error)]);
    });
    throw new Error("no");
  };
  await expect(runOperation(hey, { name: "job", run, events: false })).rejects.toThrow("no");
  open();
  expect(await late).toMatchObject([true, { error: ABORTED }, ABORTED]);
  expect(await names()).toEqual(["inner:executed", "inner:aborted"]);
});

test("without a transaction, a nested run that began in time outlives the outer one's failure", async () => {
  const { hey, names } = await listen();
  const { opened, open } = gate();
  let audit: Promise<unknown>;
  const run = (_, { fail }) => {
    audit = runOperation(hey, { name: "audit", run: () => opened.then(() => hey.publish("noted")) });
    fail("no");
  };
  await runOperation(hey, { name: "job", run, events: false });
  open();
  expect(await audit).toMatchObject({ ok: true });
  expect(await names()).toEqual(["noted", "audit:executed", "audit:succeeded"]);
});

test("what outlives a run that succeeded is free of its signal and attempt", async () => {
  const { hey } = await listen();
  const { opened, open } = gate();
  const controller = new AbortController();
  const run = () => ({ late: opened.then(() => runOperation(hey, peek)) });
  const { value } = await runOperation(hey, { name: "job", run }, { signal: controller.signal, attempt: 2 });
  controller.abort();
  open();
  expect((await value.late).value).toEqual({ aborted: false, attempt: 1 });
});

test("a filter can publish about a failure, and try again", async () => {
  const { hey, names } = await listen();
  const filters = [(_, next) => next().catch(() => hey.publish("retrying").then(() => next()))];
  const tries = [() => Promise.reject(new Error("boom")), () => hey.publish("done")];
  await runOperation(hey, { name: "job", filters, events: false, run: () => tries.shift()() });
  expect(await names()).toEqual(["retrying", "done"]);
});

test("many runs share one signal without a warning of a leak", async () => {
  const { hey } = await listen();
  const warnings = [];
  const note = (warning) => warnings.push(warning);
  process.on("warning", note);
  onTestFinished(() => void process.off("warning", note));
  const controller = new AbortController();
  const job = defineOperation(hey, { name: "job", run: forever });
  const calls = Array.from({ length: 30 }, () => job.attempt(undefined, { signal: controller.signal }));
  controller.abort();
  expect(await Promise.all(calls)).toMatchObject(Array(30).fill({ error: ABORTED }));
  await new Promise(setImmediate);
  expect(warnings).toEqual([]);
});
