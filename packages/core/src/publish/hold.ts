import type { Transaction } from "../adapters/adapter.js";
import { abortedError, HeyError } from "../errors/hey-error.js";
import { ignore } from "../lifecycle/promises.js";
import { checkFunction, checkOptions, checkSignal, invalidOption } from "../options/check.js";
import type { Limits } from "../options/limits.js";
import { nestedScope, runToEnd, scopes } from "../scope/scope.js";
import type { Departure } from "./departure.js";
import { checkTransaction } from "./options.js";
import { hasOpenHold, isTooLate, type Outlet, outsideFailures, passThrough, tooLate } from "./outlet.js";

/** Options of `hold`. */
export interface HoldOptions {
  /**
   * When the function succeeds, its events are published in this transaction, and `hold` rejects if
   * that fails. If the bus is not on that database they pass to an enclosing `hold`, if there is one.
   */
  transaction?: Transaction | undefined;
  /** When it aborts, the hold fails at once with `ABORTED`, without waiting for the function. */
  signal?: AbortSignal | undefined;
  /** With `false` no event waits, and only those that come after a failure are refused. Default: true. */
  keep?: boolean | undefined;
  /** Begins outside any enclosing hold that has failed, for work that is meant to outlive a failure. */
  afresh?: boolean | undefined;
}

export async function hold<Result>(
  limits: Limits,
  fn: () => Result,
  options: HoldOptions = {},
): Promise<Awaited<Result>> {
  checkFunction("The first argument of hold()", fn);
  checkHoldOptions(options);
  const { transaction, signal, keep = true, afresh } = options;
  const enclosing = scopes.getStore()?.outlet;
  const outer = afresh ? outsideFailures(enclosing) : enclosing;
  if (!keep) return runInside({ outer, isRunning: !isTooLate(outer) }, fn, signal);

  const held: Departure[] = [];
  let weight = 0;
  const outlet: Outlet = {
    outer,
    keep(departure) {
      if (weight + departure.weight > limits.maxUnsentBytes) throw tooMuchHeld(limits);
      weight += departure.weight;
      held.push(departure);
    },
  };
  let result: Awaited<Result>;
  try {
    result = await runInside(outlet, fn, signal);
  } catch (thrown) {
    outlet.keep = refuse;
    held.length = 0;
    throw thrown;
  }
  outlet.keep = undefined;
  // Emptied, because a timer set inside keeps the scope alive.
  const departures = held.splice(0);
  await (transaction ? releaseInto(transaction, departures, outer) : release(departures, outer));
  return result;
}

function checkHoldOptions(options: HoldOptions): void {
  checkOptions("hold()", options, ["transaction", "signal", "keep", "afresh"]);
  const { transaction, signal, keep = true, afresh = false } = options;
  checkTransaction(transaction);
  checkSignal("signal", signal);
  if (typeof keep !== "boolean") throw invalidOption("keep", "true or false", keep);
  if (typeof afresh !== "boolean") throw invalidOption("afresh", "true or false", afresh);
  if (transaction && !keep) throw invalidOption("keep", "true when there is a transaction", keep);
}

/** Settles when `fn` has and its events have arrived, or as soon as the signal aborts. */
function runInside<Result>(
  outlet: Outlet,
  fn: () => Result,
  signal: AbortSignal | undefined,
): Promise<Awaited<Result>> {
  const run = async (): Promise<Awaited<Result>> => {
    try {
      return await runToEnd(nestedScope({ outlet }), fn);
    } catch (thrown) {
      outlet.hasFailed = true;
      throw thrown;
    } finally {
      outlet.isRunning = false;
      if (outlet.keep && outlet.arriving) await outlet.arriving;
    }
  };
  if (!signal) return run();
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      outlet.hasFailed = true;
      reject(abortedError("the work", signal));
    };
    if (signal.aborted) return abort();
    signal.addEventListener("abort", abort, { once: true });
    run()
      .finally(() => signal.removeEventListener("abort", abort))
      .then(resolve, reject);
  });
}

/** For the events of an inner hold that ends after this one has failed. */
function refuse(): never {
  throw tooLate();
}

/** The work has succeeded, so a failure here is reported and does not fail it. */
async function release(departures: Departure[], outer: Outlet | undefined): Promise<void> {
  const sends = departures.map(async (departure) => {
    try {
      if (!passThrough(outer, departure, true)) await departure.send().catch(ignore);
    } catch (error) {
      departure.refuse(error);
    }
  });
  await Promise.all(sends);
}

async function releaseInto(
  transaction: Transaction,
  departures: Departure[],
  outer: Outlet | undefined,
): Promise<void> {
  for (const departure of departures) {
    if (await departure.sendIn(transaction, hasOpenHold(outer))) passThrough(outer, departure, false);
    else await release([departure], outer);
  }
}

function tooMuchHeld({ maxUnsentBytes }: Limits): HeyError {
  const message = `This hold keeps more than ${maxUnsentBytes} bytes of events. Hold fewer at a time, or raise limits.maxUnsentBytes.`;
  return new HeyError("LIMIT_EXCEEDED", message);
}
