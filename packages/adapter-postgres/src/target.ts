import { HeyError } from "@hey-pubsub/core";
import pg, { type Client, type ClientConfig, type Pool } from "pg";

/** Where the server is, and how to log in. */
export class Target {
  /** The caller's. */
  readonly pool: Pool | undefined;
  readonly #url: string | undefined;
  readonly #listenUrl: string | undefined;

  constructor(pool: Pool | undefined, url: string | undefined, listenUrl: string | undefined) {
    this.pool = pool;
    this.#url = url;
    this.#listenUrl = listenUrl;
  }

  get listensApart(): boolean {
    return this.#listenUrl !== undefined;
  }

  /** It is read anew for each client, since a pool's password may be changed. */
  get config(): ClientConfig {
    const { pool } = this;
    // pg keeps a pool's password out of sight by making it not enumerable.
    return pool ? { ...pool.options, password: pool.options.password } : { connectionString: this.#url };
  }

  /** A client that goes the pool's way, not yet connected. */
  client(): Client {
    return new pg.Client(this.config);
  }

  /** Not yet connected. */
  listeningClient(): Client {
    const config = { fallback_application_name: "hey-pubsub listener", ...this.config };
    if (this.#listenUrl === undefined) return new pg.Client(config);
    const client = new pg.Client({ ...config, connectionString: this.#listenUrl });
    const url = new URL(this.#listenUrl);
    if (!this.pool || url.password || url.searchParams.has("password")) return client;
    // pg lets a URL without a password wipe out the one beside it. A function is told whom it is asked for.
    const { user, password } = this.client();
    const applies = user === client.user || (typeof password === "function" && !client.password);
    if (password && applies) client.password = password;
    return client;
  }
}

/** pg reads a URL, and the files that it names, for each new client. A mistake would look like an outage. */
export function checkUrl(option: string, read: () => URL | undefined): string | undefined {
  try {
    const connectionString = read()?.href;
    new pg.Client({ connectionString });
    return connectionString;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new HeyError("INVALID_URL", `The ${option} of postgres() cannot be used. ${reason}`, { cause });
  }
}
