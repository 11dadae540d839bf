import { createHome } from "./home.js";
import { host } from "./port.js";
import { runRedis, startRedis } from "./redis.js";
import { type Address, command } from "./redis-command.js";
import type { Server } from "./server.js";
import { until } from "./until.js";

/** A master and its replica, watched by one sentinel. */
export interface RedisSentinel {
  /** The sentinel. */
  sentinels: Address[];
  /** The master's name. */
  name: string;
  /**
   * Promotes the replica. Resolves once the sentinel names it, the old master has dropped its clients and
   * follows it, and another failover is possible.
   */
  failover(): Promise<void>;
  /** Starts one more sentinel, and resolves once it and the first know each other. */
  addSentinel(): Promise<Server>;
  /** Stops all of them. */
  stop(): Promise<void>;
}

const name = "main";

/** Starts a master, a replica and a sentinel, and resolves once a failover is possible. */
export async function startRedisSentinel(): Promise<RedisSentinel> {
  const args = ["--repl-diskless-sync-delay", "0"];
  let master = await startRedis({ args });
  let replica = await startRedis({ args: [...args, "--replicaof", host, `${master.port}`] });
  const replicated = () =>
    until("the replica to catch up", async () =>
      (await command(replica.port, "INFO", "replication")).includes("master_link_status:up"),
    );
  // The sentinel looks for replicas at its start, and then only every ten seconds.
  await replicated();

  const sentinel = await startSentinel(master.port);
  const added: Server[] = [];
  const ask = (question: string) => command(sentinel.port, "SENTINEL", question, name);
  const replicaKnown = () =>
    until("the sentinel to reach the replica", async () => (await ask("REPLICAS")).includes(",flags,slave,"));
  await replicaKnown();

  return {
    sentinels: [{ host, port: sentinel.port }],
    name,
    async failover() {
      await until("the sentinel to begin a failover", () =>
        ask("FAILOVER").then(
          () => true,
          (error: Error) => (error.message.startsWith("NOGOODSLAVE") ? false : Promise.reject(error)),
        ),
      );
      await until("the sentinel to switch masters", async () =>
        (await ask("MASTER")).includes(`,port,${replica.port},`),
      );
      [master, replica] = [replica, master];
      // The sentinel would do the same, but only after ten seconds or so with two masters.
      await command(replica.port, "REPLICAOF", host, master.port);
      for (const type of ["normal", "pubsub"]) await command(replica.port, "CLIENT", "KILL", "TYPE", type);
      await replicated();
      await replicaKnown();
    },
    async addSentinel() {
      const server = await startSentinel(master.port);
      added.push(server);
      await until("the sentinels to meet", async () => {
        const heard = await command(server.port, "SENTINEL", "SENTINELS", name);
        return heard !== "" && (await ask("SENTINELS")).includes(`,port,${server.port},`);
      });
      return server;
    },
    async stop() {
      for (const server of [sentinel, ...added]) await server.stop();
      await replica.stop();
      await master.stop();
    },
  };
}

async function startSentinel(masterPort: number): Promise<Server> {
  const home = await createHome("sentinel");
  const config = await home.write("sentinel.conf", `sentinel monitor ${name} ${host} ${masterPort} 1\n`);
  return runRedis(home, /\+monitor master/, (port) => [
    ...[config, "--sentinel"],
    ...["--bind", host, "--port", `${port}`],
  ]);
}
