import { checkFunction } from "../options/check.js";
import { nestedScope, scopes } from "../scope/scope.js";
import { runIn } from "../scope/thenable.js";
import type { HeyEvent } from "../types/event.js";

export function tap<Result>(handler: (event: HeyEvent) => unknown, fn: () => Result): Result {
  checkFunction("The first argument of tap()", handler);
  checkFunction("The second argument of tap()", fn);
  const outer = scopes.getStore();
  // The handler runs outside its own tap, or one that publishes would hear itself for ever.
  const outlet = { outer: outer?.outlet, tap: (event: HeyEvent) => scopes.run(outer, handler, event) };
  return runIn(nestedScope({ outlet }), fn);
}
