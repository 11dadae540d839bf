import { setTimeout as sleep } from "node:timers/promises";
import { isRedis } from "./adapter.js";
import { connectPostgres, connectRedis, type Stoppable } from "./clients.js";

/** The most connections that one instance may have, as docs/redis.md and docs/postgres.md give them. */
const DOCUMENTED = {
  redis: 2,
  // While it looks for the bus's node.
  cluster: 3,
  // One listens, four are the pool, and two end statements that were given up on.
  postgres: 7,
};
const INTERVAL = 25;

interface Counter extends Stoppable {
  /** The instance's name for each connection that has one. */
  names(): Promise<string[]>;
}

/** Keeps counting each instance's connections, as the servers see them. */
export class Census {
  readonly allowed: number;
  /** The most that any instance has had at once, on any one server. */
  peak: { instance: string; count: number } = { instance: "", count: 0 };
  readonly #counters = new Map<string, Counter>();
  readonly #counting: Promise<void>;
  #isStopped = false;

  constructor(servers: readonly string[], isCluster = false) {
    const redis = isCluster ? DOCUMENTED.cluster : DOCUMENTED.redis;
    this.allowed = servers.some(isRedis) ? redis : DOCUMENTED.postgres;
    this.#counting = this.#count(servers);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#counting;
    await Promise.all([...this.#counters.values()].map((counter) => counter.stop()));
  }

  async #count(servers: readonly string[]): Promise<void> {
    for (; !this.#isStopped; await sleep(INTERVAL)) {
      for (const names of await Promise.all(servers.map((url) => this.#namesOn(url)))) {
        for (const instance of new Set(names)) {
          const count = names.filter((name) => name === instance).length;
          if (count > this.peak.count) this.peak = { instance, count };
        }
      }
    }
  }

  /** A server that is down has no connections, and is asked again the next time. */
  async #namesOn(url: string): Promise<string[]> {
    try {
      const counter = this.#counters.get(url) ?? (await (isRedis(url) ? onRedis(url) : onPostgres(url)));
      this.#counters.set(url, counter);
      return await counter.names();
    } catch {
      await this.#counters.get(url)?.stop();
      this.#counters.delete(url);
      return [];
    }
  }
}

async function onRedis(url: string): Promise<Counter> {
  const client = await connectRedis(url);
  return {
    names: async () => String(await client.client("LIST")).match(/(?<= name=)\S+/g) ?? [],
    stop: client.stop,
  };
}

async function onPostgres(url: string): Promise<Counter> {
  const client = await connectPostgres(url);
  const NAMES = `SELECT application_name AS name FROM pg_stat_activity
    WHERE backend_type = 'client backend' AND application_name <> ''`;
  return {
    names: async () => (await client.query(NAMES)).rows.map(({ name }) => name),
    stop: client.stop,
  };
}
