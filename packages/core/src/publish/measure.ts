import { checkFunction, checkOptions } from "../options/check.js";
import { carry } from "../sanitize/carried.js";
import { nestedScope, runToEnd, scopes } from "../scope/scope.js";
import type { Witness } from "../scope/witness.js";
import { nextId, timeOfLastId } from "./clock.js";
import { checkPublishOptions, type PublishOptions } from "./options.js";
import type { Publisher } from "./publisher.js";

/** Options of `measure`. */
export type MeasureOptions = Pick<PublishOptions, "tags" | "immediate">;

export async function measure<Result>(
  publisher: Publisher,
  name: string,
  data: unknown,
  fn: () => Result,
  options: MeasureOptions = {},
): Promise<Awaited<Result>> {
  checkFunction("The third argument of measure()", fn);
  checkOptions("measure()", options, ["tags", "immediate"]);
  checkPublishOptions(options);
  publisher.checkName(name);
  const outer = scopes.getStore();
  const preset = { id: nextId(), time: timeOfLastId() };
  const chainId = outer?.chainId ?? preset.id;
  const witness: Witness = { outer: outer?.witness, learned: undefined };
  const start = performance.now();
  let error: unknown;
  try {
    return await runToEnd(nestedScope({ chainId, parentId: preset.id, witness }), fn);
  } catch (thrown) {
    error = thrown ?? String(thrown);
    if (witness.suspected) carry(error, [witness.suspected.rules]);
    throw thrown;
  } finally {
    const duration = millisecondsSince(start);
    const learned = error === undefined ? undefined : witness.learned;
    const changes = learned ? { chainId, rules: [...(outer?.rules ?? []), ...learned] } : { chainId };
    // Not awaited: finished work is neither held up nor failed by the bus.
    void scopes.run(nestedScope(changes), () =>
      publisher.publish(name, data, { ...options, duration, error }, preset),
    );
  }
}

/** To the microsecond. */
export function millisecondsSince(start: number): number {
  return Math.round((performance.now() - start) * 1000) / 1000;
}
