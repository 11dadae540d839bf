import { postgres } from "@hey-pubsub/adapter-postgres";
import { redis } from "@hey-pubsub/adapter-redis";
import { type Adapter, fromUrl } from "@hey-pubsub/core";
import { Cluster } from "ioredis";

/** The adapter for either broker's URL. */
export function adapterFor(url: string): Adapter {
  return fromUrl(url, [redis, postgres]);
}

/** How instances reach their broker. */
export interface Route {
  readonly url: string;
  /** Whether `url` is the one seed of a Redis Cluster. */
  readonly isCluster?: boolean;
}

/** An adapter whose connections bear `name` on the server, so that they can be counted there. */
export function namedAdapter({ url, isCluster }: Route, name: string): Adapter {
  if (isCluster) {
    const client = new Cluster([url], { lazyConnect: true, redisOptions: { connectionName: name } });
    return redis({ client });
  }
  const named = new URL(url);
  named.searchParams.set(isRedis(url) ? "connectionName" : "application_name", name);
  return adapterFor(named.href);
}

export function isRedis(url: string): boolean {
  return url.startsWith("redis:");
}
