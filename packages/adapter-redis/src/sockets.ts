import type { Cluster, Redis, RedisOptions } from "ioredis";
import { translate } from "./errors.js";
import { isCluster } from "./target.js";

/** Core reconnects and resends, so ioredis must do neither: it would send what has been given up on. */
const ONE_ATTEMPT = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  reconnectOnError: null,
  enableOfflineQueue: false,
  enableAutoPipelining: false,
  maintNotifications: "disabled",
  disconnectTimeout: 0,
  // Core's first ping finds a server that is still loading. ioredis would wait on a timer that outlives `close`.
  enableReadyCheck: false,
  // Leaves a master as soon as the sentinels announce another.
  failoverDetector: true,
  role: "master",
  readOnly: false,
  // Every process on a bus must arrive at the same keys.
  keyPrefix: "",
} satisfies RedisOptions;

/** Opens sockets, and closes them together. */
export class Sockets {
  readonly #open = new Set<{ disconnect(): void }>();
  #isClosed = false;

  /** Connects a copy of a client. */
  async open(template: Redis): Promise<Redis> {
    const client = template.duplicate(ONE_ATTEMPT);
    // ioredis 5 starts to watch the sentinels even for a socket that was closed while it connected.
    client.once("end", () => client.disconnect());
    await this.connect(client, [client.options.password, client.options.sentinelPassword]);
    return client;
  }

  async connect(client: Redis | Cluster, passwords: readonly unknown[]): Promise<void> {
    if (this.#isClosed) throw new Error("the connection was closed");
    this.#open.add(client);
    // The promise says only "Connection is closed". The reason comes as an event, before it.
    let reason: unknown;
    const note = (error: Error & { lastNodeError?: unknown }): void => {
      reason ??= error.lastNodeError ?? error;
    };
    client.on("error", note).on("node error", note);
    try {
      await client.connect();
    } catch (error) {
      throw translate(reason ?? error, passwords);
    }
    // A refused SELECT is such an event too, after which ioredis carries on in database 0.
    if (reason && !isCluster(client)) throw translate(reason, passwords);
  }

  /** Gives `use` sockets of its own, which are closed when it ends, or with these. */
  async briefly<Result>(use: (sockets: Sockets) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Error("the connection was closed");
    const sockets = new Sockets();
    this.#open.add(sockets);
    try {
      return await use(sockets);
    } finally {
      this.#open.delete(sockets);
      sockets.disconnect();
    }
  }

  disconnect(): void {
    this.#isClosed = true;
    for (const client of this.#open) client.disconnect();
    this.#open.clear();
  }
}
