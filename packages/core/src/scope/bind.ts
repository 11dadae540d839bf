import { checkFunction } from "../options/check.js";
import { scopes } from "./scope.js";
import { runIn } from "./thenable.js";

export function bind<Fn extends (...parameters: never[]) => unknown>(fn: Fn): Fn {
  checkFunction("The argument of bind()", fn);
  const scope = scopes.getStore();
  const rules = scope?.rules.length ? scope.rules : undefined;
  // It passes on its `this`, its arguments and its result, so it is of the same type.
  return function (this: unknown, ...parameters: never[]) {
    return runIn(scope, () => Reflect.apply(fn, this, parameters), rules);
  } as Fn;
}
