import { startPostgres, startProxy, startRedis } from "@hey-pubsub/tools";
import type { Broker } from "./brokers.js";
import { connectPostgres, connectRedis, untilReplicated } from "./clients.js";
import type { Round } from "./scenario.js";

/** A primary, and a replica that follows it asynchronously. */
export interface Pair {
  readonly primary: Broker;
  readonly replica: Broker;
  /**
   * Lets the replica get all that the primary has, and nothing after that. It then writes a mark on the
   * primary. Writes are passed on in order, so a replica without the mark has nothing that came later.
   */
  lag(): Promise<void>;
  /** Makes the replica a primary, and says whether it has the mark. */
  promote(): Promise<boolean>;
}

export async function postgresPair(own: Round["own"]): Promise<Pair> {
  const primary = await own(startPostgres());
  const standby = await own(primary.startStandby());
  const replica = { ...standby, url: standby.urlOf(primary.url) };
  const [toPrimary, toReplica] = [
    await own(connectPostgres(primary.url)),
    await own(connectPostgres(replica.url)),
  ];
  return {
    primary,
    replica,
    async lag() {
      await standby.catchUp();
      await standby.lag();
      await toPrimary.query("CREATE TABLE mark ()");
    },
    async promote() {
      await standby.promote();
      return (await toReplica.query("SELECT FROM pg_tables WHERE tablename = 'mark'")).rowCount === 1;
    },
  };
}

export async function redisPair(own: Round["own"]): Promise<Pair> {
  const primary = await own(startRedis({ args: ["--repl-diskless-sync-delay", "0"] }));
  const link = await own(startProxy(primary.url));
  const { hostname, port } = new URL(link.url);
  const replica = await own(startRedis({ args: ["--replicaof", hostname, port] }));
  const [toPrimary, toReplica] = [await own(connectRedis(primary.url)), await own(connectRedis(replica.url))];
  return {
    primary,
    replica,
    async lag() {
      await untilReplicated(toPrimary);
      link.refuse();
      await toPrimary.set("mark", "");
    },
    async promote() {
      await toReplica.replicaof("NO", "ONE");
      return (await toReplica.exists("mark")) === 1;
    },
  };
}
