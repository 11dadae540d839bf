import { checkDelay, checkFunction, checkOptions } from "../options/check.js";
import { boundCases } from "./cases/bounds.js";
import { connectionCases } from "./cases/connection.js";
import { deliveryCases } from "./cases/delivery.js";
import { faultCases } from "./cases/faults.js";
import { groupFaultCases } from "./cases/group-faults.js";
import { groupCases } from "./cases/groups.js";
import { historyCases } from "./cases/history.js";
import { leaseCases } from "./cases/leases.js";
import { lifecycleCases } from "./cases/lifecycle.js";
import { patternCases } from "./cases/patterns.js";
import { noStorageCases, noTransactionCases, transactionCases } from "./cases/refusals.js";
import { retryCases } from "./cases/retries.js";
import { scopeCases } from "./cases/scope.js";
import { queueCases } from "./cases/storage-queue.js";
import { registryCases } from "./cases/storage-registry.js";
import { revisionCases } from "./cases/storage-revision.js";
import { type Cases, type ConformanceOptions, Trial } from "./trial.js";

/** One check of an adapter. Each has a bus of its own, so they may run in any order, or at once. */
export interface ConformanceCase {
  /** A topic and a sentence, as in `"groups: each event goes to one member"`. */
  readonly name: string;
  /** Rejects if the adapter fails the check. */
  run(): Promise<void>;
}

/**
 * The checks that every adapter must pass, for any test framework. Where an adapter lacks a
 * capability, they check that its use is refused.
 *
 * @example
 * for (const { name, run } of conformance({ adapter: (bus) => mine({ url, bus }) })) test(name, run);
 */
export function conformance(options: ConformanceOptions): ConformanceCase[] {
  checkOptions("conformance()", options, ["adapter", "faults", "timeout"]);
  checkFunction("adapter", options.adapter);
  if (options.faults !== undefined) checkFunction("faults", options.faults);
  checkDelay("timeout", options.timeout);
  const { storage, transactions } = options.adapter("conformance").capabilities ?? {};
  const faults = options.faults ? "faults" : "simulated faults";

  const topics: Record<string, Cases> = {
    connection: connectionCases,
    live: { ...deliveryCases, ...scopeCases, ...lifecycleCases },
    [faults]: { ...faultCases, ...(storage && groupFaultCases) },
    transactions: transactions ? transactionCases : noTransactionCases,
    ...(storage
      ? {
          storage: { ...registryCases, ...queueCases, ...revisionCases },
          groups: { ...groupCases, ...patternCases, ...retryCases, ...leaseCases, ...boundCases },
          history: historyCases,
        }
      : { "no storage": noStorageCases }),
  };
  return Object.entries(topics).flatMap(([topic, cases]) =>
    Object.entries(cases).map(([sentence, check]) => ({
      name: `${topic}: ${sentence}`,
      run: () => new Trial(options).run(check),
    })),
  );
}
