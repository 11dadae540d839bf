import { type Adapter, HeyError } from "@hey-pubsub/core";
import { type AdapterFactory, readAddress } from "@hey-pubsub/core/adapter";
import { ClusterRoute } from "./cluster-route.js";
import { RedisConnection } from "./connection.js";
import { Names } from "./names.js";
import { directRoute, type Route } from "./route.js";
import { SentinelRoute } from "./sentinel-route.js";
import { databaseOf, isCluster, type Target, targetOf } from "./target.js";

/** Options of `redis`. Give either `url` or `client`. */
export interface RedisOptions {
  /** `redis://user:password@host:port/database`, or `rediss://` for TLS. It may carry `?bus=` and `?relay=`. */
  url?: string | undefined;
  /**
   * An ioredis 5 or 6 `Redis` or `Cluster`, for Sentinel, Cluster or TLS settings. The adapter opens
   * its own connections with this client's settings, and never closes it or sends through it.
   */
  client?: { readonly isCluster: boolean; duplicate(...parameters: never[]): unknown } | undefined;
  /** Keeps this bus apart from others on the same server. Default: `"hey"`. */
  bus?: string | undefined;
  /** Channels whose plain messages become events of the same name. */
  relay?: readonly string[] | undefined;
}

const SCHEMES: readonly string[] = ["redis:", "rediss:"];

/**
 * Live events over PUB/SUB, and durable groups in Streams.
 *
 * @example
 * createHey({ adapter: redis({ url: "redis://localhost:6379" }) });
 */
export const redis: AdapterFactory<RedisOptions> = Object.assign(createAdapter, { schemes: SCHEMES });

function createAdapter(options: RedisOptions): Adapter {
  const { url, busKey, relay } = readAddress(
    { name: "redis", schemes: SCHEMES, extras: ["client", "relay"] },
    options,
  );
  const target = targetOf(url, options.client);
  const names = new Names(busKey, databaseOf(target));
  const taken = relay.find((channel) => names.isOwnChannel(channel));
  if (taken !== undefined) {
    throw new HeyError(
      "INVALID_OPTION",
      `The channel ${JSON.stringify(taken)} is the bus's own, and cannot be relayed.`,
    );
  }
  const route = routeTo(target, names);
  return {
    name: "redis",
    capabilities: { storage: true },
    connect: (receiver) => new RedisConnection(route, names, relay, receiver),
  };
}

function routeTo(target: Target, names: Names): Route {
  if (isCluster(target)) return new ClusterRoute(target, names.busKeys[0]);
  return target.options.sentinels ? new SentinelRoute(target) : directRoute(target);
}
