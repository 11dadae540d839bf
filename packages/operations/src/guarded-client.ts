import { AsyncResource } from "node:async_hooks";
import type { BorrowedClient } from "./borrowed-client.js";
import { InnerTransactions } from "./inner-transactions.js";
import type { TransactionClient } from "./pool.js";

/**
 * The client as one run sees it: the pool's own in class and members, but it cannot be released, and
 * it takes no query once `refusal` gives an error. By then the connection may be serving somebody else.
 */
export function guardClient(borrowed: BorrowedClient, refusal: () => Error | undefined): TransactionClient {
  const { client } = borrowed;
  const inner = new InnerTransactions();
  const own = {
    query(...given: unknown[]): unknown {
      // pg calls back in the async flow that opened the socket, where a publish would escape the transaction.
      const parameters = given.map((each) => (isFunction(each) ? AsyncResource.bind(each) : each));
      const [config, ...rest] = parameters;
      const text: unknown = typeof config === "string" ? config : Object(config).text;
      const verdict = refusal() ?? (typeof text === "string" ? inner.translate(text) : text);
      if (verdict instanceof Error) return refuse(client, parameters, verdict);
      if (verdict === text) return borrowed.pass(parameters);
      // Without its name, under which pg would remember the first savepoint's text.
      return borrowed.pass([
        typeof config === "string" ? verdict : { ...Object(config), text: verdict, name: undefined },
        ...rest,
      ]);
    },
    // Kysely, for one, releases after every statement.
    release(): void {},
  };
  const guarded = new Proxy(client, {
    get(_, key) {
      if (key === "query" || key === "release") return own[key];
      const member: unknown = Reflect.get(client, key);
      if (!isFunction(member) || key === "constructor") return member;
      return (...parameters: unknown[]) => {
        const error = key === "end" && refusal();
        if (error) return refuse(client, [undefined, ...parameters], error);
        const result = Reflect.apply(member, client, parameters);
        return result === client ? guarded : result;
      };
    },
    // A wrapper of `query` that was set on the pool's client would be called by the guard that it calls.
    set: (_, key, value) => Reflect.set(key === "query" || key === "release" ? own : client, key, value),
  });
  return guarded;
}

/** Answers in the form in which it was asked, as pg does on a client that is closed. */
function refuse(client: TransactionClient, [config, ...rest]: unknown[], error: Error): unknown {
  const query: Record<string, unknown> = Object(config);
  const callback = rest.findLast(isFunction) ?? query.callback;
  const { submit, handleError } = query;
  if (isFunction(submit) && isFunction(handleError)) {
    if (callback) query.callback ??= callback;
    process.nextTick(() => handleError.call(query, error, Reflect.get(client, "connection")));
    return query;
  }
  if (isFunction(callback)) return process.nextTick(callback, error);
  const refused = Promise.reject(error);
  // A straggler that nobody awaits must not end the process.
  refused.catch(() => {});
  return refused;
}

function isFunction(value: unknown): value is (...parameters: unknown[]) => unknown {
  return typeof value === "function";
}
