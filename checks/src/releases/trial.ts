import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type {
  Hey,
  HeyError,
  HeyErrorCode,
  HeyEvent,
  HeyOptions,
  Pattern,
  SubscribeOptions,
} from "@hey-pubsub/core";
import pg from "pg";
import type { Bus } from "./brokers.js";
import type { Kit } from "./kit.js";

/** Milliseconds. They only bound a failure. */
const PATIENCE = 30_000;

/** Something that must hold when two versions share a bus. */
export interface Case {
  /** A sentence, in which "A" and "B" stand for the two versions. */
  readonly name: string;
  /** A is today's core and B the release. Otherwise the case runs both ways round. */
  readonly isForTodaysCore?: boolean;
  readonly isForPostgres?: boolean;
  /** What may reach `onError`. Anything else fails the case. */
  readonly reports?: readonly HeyErrorCode[];
  run(trial: Trial, a: Kit, b: Kit): Promise<void>;
}

/** One run of a case, on a bus of its own. */
export class Trial {
  readonly errors: HeyError[] = [];
  readonly #bus: Bus;
  readonly #instances: Hey[] = [];
  #pool: pg.Pool | undefined;

  private constructor(bus: Bus) {
    this.#bus = bus;
  }

  static async run({ run, reports = [] }: Case, bus: Bus, a: Kit, b: Kit): Promise<void> {
    const trial = new Trial(bus);
    const hung = sleep(3 * PATIENCE, undefined, { ref: false }).then(() =>
      assert.fail("The case did not end."),
    );
    try {
      await Promise.race([run(trial, a, b), hung]);
      await trial.#close();
      const unexpected = trial.errors.filter(({ code }) => !reports.includes(code));
      assert.equal(unexpected.length, 0, "onError was told what it should not have been.");
    } catch (cause) {
      const told = new Set(trial.errors.map(({ code, message }) => `\n  ${code}: ${message}`));
      await trial.#close(0);
      throw new Error(`The case failed. onError was told:${[...told].slice(0, 10).join("") || " nothing"}`, {
        cause,
      });
    } finally {
      await trial.#pool?.end();
      await bus.remove?.();
    }
  }

  async #close(timeout = PATIENCE): Promise<void> {
    await Promise.all(this.#instances.map((hey) => hey.close({ timeout })));
  }

  /** The application's own pool, on the bus's database. */
  get pool(): pg.Pool {
    // An idle client may hear the server stop.
    this.#pool ??= new pg.Pool({ connectionString: this.#bus.url }).on("error", () => {});
    return this.#pool;
  }

  /** Starts a service. It shares nothing with the others but the broker. */
  start(kit: Kit, options: HeyOptions = {}): Hey {
    const onError = (error: HeyError): number => this.errors.push(error);
    const hey = kit.core.createHey({ adapter: this.#bus.adapter(kit), onError, ...options });
    this.#instances.push(hey);
    return hey;
  }
}

export interface Call {
  readonly event: HeyEvent;
  readonly attempt: number;
}

/** Subscribes, and gives the list to which each call of the handler is added. */
export async function collect(hey: Hey, pattern: Pattern, options: SubscribeOptions = {}): Promise<Call[]> {
  const calls: Call[] = [];
  await hey.subscribe(pattern, (event, { attempt }) => void calls.push({ event, attempt }), options);
  return calls;
}

export function firstTries(events: readonly HeyEvent[]): Call[] {
  return events.map((event) => ({ event, attempt: 1 }));
}

/** Records a group, and leaves it without a member. Nothing may be waiting in it yet. */
export async function recordGroup(hey: Hey, pattern: Pattern, group: string): Promise<void> {
  await (await hey.subscribe(pattern, () => {}, { group })).unsubscribe();
}

export function publishMany(hey: Hey, name: string, count: number): Promise<HeyEvent[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => hey.publish(name, { index })));
}

/** Each group as "name lag running dead". */
export async function counts(hey: Hey): Promise<string[]> {
  return (await hey.groups.list()).map(({ name, lag, running, dead }) => `${name} ${lag} ${running} ${dead}`);
}

/** Reads until it gives what is expected. */
export async function eventually<Value>(read: () => Value | Promise<Value>, expected: Value): Promise<void> {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    const actual = await read();
    if (isDeepStrictEqual(actual, expected)) return;
    if (performance.now() > deadline) assert.deepEqual(actual, expected);
    await sleep(20);
  }
}
