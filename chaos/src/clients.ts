// The run's own connections, with which it looks at a server or meddles with it. None of them reconnects.
import { Redis } from "ioredis";
import pg, { type Client } from "pg";

export interface Stoppable {
  stop(): unknown;
}

/** A lost connection also rejects the calls on it. */
function ignore(): void {}

export async function connectPostgres(url: string): Promise<Client & Stoppable> {
  const client = new pg.Client(url).on("error", ignore);
  await client.connect();
  return Object.assign(client, { stop: () => client.end() });
}

export async function connectRedis(url: string): Promise<Redis & Stoppable> {
  const client = new Redis(url, { lazyConnect: true, retryStrategy: null, disconnectTimeout: 0 });
  await client.on("error", ignore).connect();
  return Object.assign(client, { stop: () => client.disconnect() });
}

/** Resolves once a replica has all that this Redis had. */
export async function untilReplicated(master: Redis): Promise<void> {
  // WAIT is for this connection's writes, and the replica gets all writes in one order.
  await master.incr("{hey}:replicated");
  if ((await master.wait(1, 60_000)) < 1) throw new Error("The replica did not catch up.");
}
