import type { Transaction } from "../adapters/adapter.js";
import { HeyError } from "../errors/hey-error.js";
import { ignore } from "../lifecycle/promises.js";
import { checkFunction, checkOptions } from "../options/check.js";
import type { Limits } from "../options/limits.js";
import { nestedScope, runToEnd, scopes } from "../scope/scope.js";
import type { Departure } from "./departure.js";
import { checkTransaction } from "./options.js";
import { hasOpenHold, type Outlet, passThrough } from "./outlet.js";

/** Options of `hold`. */
export interface HoldOptions {
  /**
   * When the function succeeds, its events are published in this transaction, and `hold` rejects if
   * that fails. If the bus is not on that database they pass to an enclosing `hold`, if there is one.
   */
  transaction?: Transaction | undefined;
}

export async function hold<Result>(
  limits: Limits,
  fn: () => Result,
  options: HoldOptions = {},
): Promise<Awaited<Result>> {
  checkFunction("The first argument of hold()", fn);
  checkOptions("hold()", options, ["transaction"]);
  const { transaction } = options;
  checkTransaction(transaction);
  const outer = scopes.getStore();
  const held: Departure[] = [];
  let weight = 0;
  const outlet: Outlet = {
    outer: outer?.outlet,
    keep(departure) {
      if (weight + departure.weight > limits.maxUnsentBytes) throw tooMuchHeld(limits);
      weight += departure.weight;
      held.push(departure);
    },
  };

  let result: Awaited<Result>;
  try {
    result = await runToEnd(nestedScope({ outlet }), fn);
  } finally {
    if (outlet.arriving) await outlet.arriving;
    outlet.keep = undefined;
  }
  // Emptied, because a timer set inside keeps the scope alive.
  const departures = held.splice(0);
  await (transaction
    ? releaseInto(transaction, departures, outlet.outer)
    : release(departures, outlet.outer));
  return result;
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
