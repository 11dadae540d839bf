import { host } from "./port.js";
import { type RedisServer, startRedis } from "./redis.js";
import { type Address, command } from "./redis-command.js";
import { type Member, moveSlot, readMembers, slotCount } from "./redis-members.js";
import { until } from "./until.js";

/** Options of {@link startRedisCluster}. */
export interface RedisClusterOptions {
  /** Gives each master a replica. */
  replicas?: boolean;
  /** How long a node may be silent before its replica takes over, in milliseconds. 1,000 suits a test. */
  nodeTimeout?: number;
  /** More arguments for every redis-server. Nothing but the cluster's layout is saved without them. */
  args?: string[];
}

/** A running Redis Cluster. A `key` stands for its slot, so `"{name}"` stands for every key with that tag. */
export interface RedisCluster {
  /** The three masters that it began with. */
  nodes: Address[];
  /** Every node that belongs to it now. Each can be crashed and started again. */
  readonly servers: RedisServer[];
  /** The master of `key`. After a crash it waits until a replica has taken over. */
  masterOf(key: string): Promise<RedisServer>;
  /** The replica of the master of `key`, once it has caught up. */
  replicaOf(key: string): Promise<RedisServer>;
  /** Has the master of `key` and its replica change places, in good order, and gives the new master. */
  failover(key: string): Promise<RedisServer>;
  /** Adds a master that has no slots. */
  add(): Promise<RedisServer>;
  /** Moves the slot of `key` to another master. `halfway` runs when one of its keys has moved. */
  move(key: string, to: RedisServer, halfway?: () => Promise<void>): Promise<void>;
  /** Stops a node for good, and has the others forget it. If it has slots, its replica takes them first. */
  remove(server: RedisServer): Promise<void>;
  /** Stops every node. */
  stop(): Promise<void>;
}

const size = 3;

/** Starts a cluster of three masters, and resolves once each node knows who serves every slot. */
export async function startRedisCluster(options: RedisClusterOptions = {}): Promise<RedisCluster> {
  const { replicas = false, nodeTimeout = 15_000, args = [] } = options;
  const start = () =>
    startRedis({
      args: [
        ...["--cluster-enabled", "yes", "--cluster-announce-ip", host],
        ...["--cluster-node-timeout", `${nodeTimeout}`, "--cluster-replica-validity-factor", "0"],
        // Clients are told of a replica only once its master has sent it something, if only a ping.
        ...["--repl-diskless-sync-delay", "0", "--repl-ping-replica-period", "1"],
        ...["--cluster-allow-replica-migration", "no", ...args],
      ],
    });
  let servers = await Promise.all(Array.from({ length: replicas ? 2 * size : size }, start));
  const masters = servers.slice(0, size);

  /** Waits until all running nodes see the same masters with the same slots, and `pick` finds something. */
  async function agreed<Found>(
    goal: string,
    pick: (members: Member[]) => Found | undefined | Promise<Found | undefined>,
  ): Promise<Found> {
    let found: Found | undefined;
    await until(goal, async () => {
      const members = await readMembers(servers);
      found = members && (await pick(members));
      return found !== undefined;
    });
    // The wait ends only when something was found.
    return found as Found;
  }

  async function master(key: string): Promise<Member> {
    const anyNode = await agreed("a running node", (members) => members.find(({ running }) => running));
    const slot = Number(await command(anyNode.server.port, "CLUSTER", "KEYSLOT", key));
    return agreed(`a master for ${key}`, (members) =>
      members.find(({ running, slots }) => running && slots.some(([from, to]) => from <= slot && slot <= to)),
    );
  }

  const replica = ({ id }: Member) =>
    agreed("a replica to catch up", async (members) => {
      const found = members.find(({ running, follows }) => running && follows === id);
      const info = found && (await command(found.server.port, "INFO", "replication"));
      return info && /master_link_status:up.*slave_repl_offset:[1-9]/s.test(info) ? found : undefined;
    });

  async function failover(from: Member): Promise<RedisServer> {
    const { server } = await replica(from);
    await command(server.port, "CLUSTER", "FAILOVER", ...(from.running ? [] : ["TAKEOVER"]));
    return agreed("the replica to take over", (members) =>
      members.some((member) => member.server === server && member.slots.length > 0) ? server : undefined,
    );
  }

  async function meet(server: RedisServer, others: RedisServer[]): Promise<void> {
    for (const { port } of others) await command(server.port, "CLUSTER", "MEET", host, port);
  }

  const firstSlot = (index: number) => Math.floor((index * slotCount) / size);
  for (const [index, { port }] of masters.entries()) {
    await command(port, "CLUSTER", "ADDSLOTSRANGE", firstSlot(index), firstSlot(index + 1) - 1);
  }
  for (const [index, { port }] of servers.entries()) {
    await command(port, "CLUSTER", "SET-CONFIG-EPOCH", index + 1);
  }
  for (const [index, server] of servers.entries()) await meet(server, servers.slice(0, index));
  const formed = await agreed("the Redis Cluster to form", (members) => members);
  for (const [index, { port }] of servers.slice(size).entries()) {
    await command(port, "CLUSTER", "REPLICATE", formed[index]?.id ?? "");
  }
  if (replicas) for (const member of formed.slice(0, size)) await replica(member);

  return {
    nodes: masters.map(({ port }) => ({ host, port })),
    get servers() {
      return servers;
    },
    masterOf: async (key) => (await master(key)).server,
    replicaOf: async (key) => (await replica(await master(key))).server,
    failover: async (key) => failover(await master(key)),
    async add() {
      const server = await start();
      await meet(server, servers);
      servers = [...servers, server];
      return agreed("the new node to be known", () => server);
    },
    async move(key, to, halfway) {
      await moveSlot(key, await master(key), to, halfway);
      await agreed("the slot's move to be known", () => true);
    },
    async remove(server) {
      const member = await agreed("the node", (members) => members.find((one) => one.server === server));
      if (member.slots.length > 0) await failover(member);
      await server.stop();
      servers = servers.filter((other) => other !== server);
      const others = await agreed("the other nodes", (members) => members.filter(({ running }) => running));
      for (const other of others) await command(other.server.port, "CLUSTER", "FORGET", member.id);
    },
    async stop() {
      await Promise.all(servers.map((server) => server.stop()));
    },
  };
}
