import { type Adapter, HeyError } from "@hey-pubsub/core";
import { type AdapterFactory, readAddress } from "@hey-pubsub/core/adapter";
import type { Pool } from "pg";
import { Abandoned } from "./abandoned.js";
import { PostgresConnection } from "./connection.js";
import { Names } from "./names.js";
import { Primary } from "./statements.js";
import { checkUrl, Target } from "./target.js";

/** Options of `postgres`. Give either `url` or `pool`. */
export interface PostgresOptions {
  /** `postgres://user:password@host:port/database`, with pg's parameters. It may carry `?bus=` and `?relay=`. */
  url?: string | undefined;
  /** A pg pool to publish and store through, which is never closed. Its settings also open the listening connection. */
  pool?: Pool | undefined;
  /** A direct way to the same database, for listening when `url` or `pool` goes through PgBouncer. */
  listenUrl?: string | undefined;
  /** Keeps this bus apart from others in the same database. Default: `"hey"`. */
  bus?: string | undefined;
  /** Channels whose plain notifications become events of the same name. */
  relay?: readonly string[] | undefined;
}

const SCHEMES: readonly string[] = ["postgres:", "postgresql:"];
const ADAPTER = { name: "postgres", schemes: SCHEMES, extras: ["pool", "listenUrl", "relay"] };

/**
 * Live events over LISTEN/NOTIFY, and durable groups in tables that are made when first needed.
 *
 * @example
 * createHey({ adapter: postgres({ url: "postgres://localhost/shop" }) });
 */
export const postgres: AdapterFactory<PostgresOptions> = Object.assign(createAdapter, { schemes: SCHEMES });

function createAdapter(options: PostgresOptions): Adapter {
  const { url, busKey, relay } = readAddress(ADAPTER, options);
  const target = targetOf(url, options);
  const names = new Names(busKey);
  // Postgres would cut a longer name short without a word.
  const unfit = relay.find(
    (channel) => names.isOwnChannel(channel) || channel.includes("\0") || Buffer.byteLength(channel) > 63,
  );
  if (unfit !== undefined) {
    throw new HeyError(
      "INVALID_OPTION",
      `The channel ${JSON.stringify(unfit)} cannot be relayed: it must be at most 63 bytes, without NUL, and not the bus's own.`,
    );
  }
  const setup = { target, names, relay, primary: new Primary(), abandoned: new Abandoned(target) };
  return {
    name: "postgres",
    capabilities: { storage: true, transactions: true },
    connect: (receiver) => new PostgresConnection(setup, receiver),
  };
}

function targetOf(url: URL | undefined, { pool, listenUrl }: PostgresOptions): Target {
  if ((url === undefined) === (pool === undefined)) {
    throw new HeyError("INVALID_OPTION", "postgres() takes either a url or a pool.");
  }
  if (pool !== undefined && (typeof pool?.connect !== "function" || typeof pool.options !== "object")) {
    throw new HeyError("INVALID_OPTION", "pool must be a Pool from pg. A single Client will not do.");
  }
  return new Target(
    pool,
    url && checkUrl("url", () => url),
    listenUrl === undefined
      ? undefined
      : checkUrl("listenUrl", () => readAddress(ADAPTER, { url: listenUrl }).url),
  );
}
