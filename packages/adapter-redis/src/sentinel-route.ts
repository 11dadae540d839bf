import type { Redis, SentinelAddress } from "ioredis";
import { firstAnswer, within } from "./first-answer.js";
import { type Address, nameOf, type Route, reachable, roundTrip } from "./route.js";
import type { Sockets } from "./sockets.js";

/** Without a limit, one silent sentinel hides the others for good, and its socket outlives `close`. */
const SENTINEL_TIMEOUT = 2000;
const SURVEY_INTERVAL = 60_000;

/**
 * ioredis asks the sentinels for the master, but forgets with each socket which other sentinels there are.
 * This remembers them, so that those given at the start need not last.
 */
export class SentinelRoute implements Route {
  readonly #client: Redis;
  readonly #timeout: number;
  readonly #surveyedAt = new WeakMap<Redis, number>();
  #learned: readonly Partial<SentinelAddress>[] = [];

  constructor(client: Redis) {
    this.#client = client;
    this.#timeout = client.options.sentinelCommandTimeout ?? SENTINEL_TIMEOUT;
  }

  async find(): Promise<Redis> {
    const sentinels = this.#sentinels();
    return this.#client.duplicate({ sentinels, sentinelCommandTimeout: this.#timeout, lazyConnect: true });
  }

  async check(client: Redis, sockets: Sockets): Promise<void> {
    await roundTrip(client);
    if (this.#client.options.updateSentinels === false) return;
    const surveyedAt = this.#surveyedAt.get(client);
    if (surveyedAt !== undefined && performance.now() - surveyedAt < SURVEY_INTERVAL) return;
    this.#surveyedAt.set(client, performance.now());
    // If no sentinel answers, the list stays as it is.
    const surveyed = sockets.briefly((survey) => this.#survey(survey)).catch(() => {});
    // A heartbeat must not wait for a sentinel, but a new connection has just done so anyway.
    if (surveyedAt === undefined) await surveyed;
  }

  #sentinels(): Partial<SentinelAddress>[] {
    const given = this.#client.options.sentinels ?? [];
    const names = new Set(given.map(nameOf));
    return [...given, ...this.#learned.filter((address) => !names.has(nameOf(address)))];
  }

  async #survey(sockets: Sockets): Promise<void> {
    this.#learned = await firstAnswer(
      this.#sentinels().map((address) => async () => {
        const others = await within(this.#timeout, nameOf(address), this.#askForOthers(address, sockets));
        return [address, ...others];
      }),
    );
  }

  async #askForOthers(address: Partial<SentinelAddress>, sockets: Sockets): Promise<Address[]> {
    const { name = "", natMap, sentinelUsername, sentinelPassword, sentinelTLS } = this.#client.options;
    const settings = {
      port: 26_379,
      ...address,
      sentinels: undefined,
      username: sentinelUsername,
      password: sentinelPassword,
      tls: sentinelTLS,
      db: 0,
      replyMapping: "legacy",
      lazyConnect: true,
    };
    // An undefined setting replaces the master's, though the types of ioredis leave no room for one.
    const sentinel = await sockets.open(this.#client.duplicate(settings as Partial<Redis["options"]>));
    // Each is a flat list of fields and values.
    const others = (await sentinel.call("sentinel", "sentinels", name)) as string[][];
    return others.map((fields) => {
      const read = (field: string): string => fields[fields.indexOf(field) + 1] ?? "";
      return reachable({ host: read("ip"), port: Number(read("port")) }, natMap);
    });
  }
}
