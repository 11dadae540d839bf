import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Adapter } from "@hey-pubsub/core";
import { startPostgres, startRedis } from "@hey-pubsub/tools";
import { Redis } from "ioredis";
import pg from "pg";
import type { Kit } from "./kit.js";
import type { Release } from "./release.js";

/** A bus that nothing has used. */
export interface Bus {
  readonly url: string;
  adapter(kit: Kit): Adapter;
  remove?(): Promise<unknown>;
}

export interface Broker {
  readonly name: "redis" | "postgres";
  /** With `isRestricted`, its user has only the rights that the release documents. */
  createBus(isRestricted: boolean): Promise<Bus>;
  stop(): Promise<void>;
}

const freshName = (): string => `bus_${randomBytes(6).toString("hex")}`;

function asUser(url: string, name: string): string {
  return Object.assign(new URL(url), { username: name, password: "change-me" }).href;
}

export async function startRedisBroker(release: Release): Promise<Broker> {
  const page = readFileSync(join(release.folder, "docs/redis.md"), "utf8");
  const rules = /^ACL SETUSER (shop .*)/m.exec(page)?.[1];
  if (!rules) throw new Error(`The docs of the release ${release.name} have no ACL for the bus "shop".`);
  const server = await startRedis();
  const owner = new Redis(server.url);
  return {
    name: "redis",
    async createBus(isRestricted) {
      const bus = freshName();
      if (isRestricted) await owner.call("ACL", "SETUSER", ...rules.replaceAll("shop", bus).split(" "));
      const url = isRestricted ? asUser(server.url, bus) : server.url;
      return { url, adapter: (kit) => kit.redis.redis({ url, bus }) };
    },
    stop() {
      owner.disconnect();
      return server.stop();
    },
  };
}

/** Each bus has a database of its own, so that its tables are made by whichever code comes first. */
export async function startPostgresBroker(released: Kit): Promise<Broker> {
  const server = await startPostgres({ settings: { fsync: false } });
  const superuser = new pg.Pool({ connectionString: server.url }).on("error", () => {});

  async function restrict(url: string): Promise<string> {
    const role = freshName();
    const owner = new pg.Client(url);
    await owner.connect();
    try {
      await owner.query(released.postgres.schemaSql);
      await owner.query(released.feeds.schemaSql);
      await owner.query(`
        CREATE ROLE ${role} LOGIN PASSWORD 'change-me';
        GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA hey_pubsub TO ${role};
        GRANT USAGE ON SCHEMA hey_pubsub_feeds TO ${role};
        GRANT SELECT, INSERT, DELETE ON ALL TABLES IN SCHEMA hey_pubsub_feeds TO ${role}`);
    } finally {
      await owner.end();
    }
    return asUser(url, role);
  }

  return {
    name: "postgres",
    async createBus(isRestricted) {
      const owners = await server.createDatabase();
      const url = isRestricted ? await restrict(owners) : owners;
      return {
        url,
        adapter: (kit) => kit.postgres.postgres({ url }),
        remove: () =>
          superuser.query(
            `DROP DATABASE ${pg.escapeIdentifier(new URL(url).pathname.slice(1))} WITH (FORCE)`,
          ),
      };
    },
    stop: () => superuser.end().then(() => server.stop()),
  };
}
