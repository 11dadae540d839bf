import { HeyError } from "@hey-pubsub/core";
import { type Cluster, type ClusterOptions, Command, type Redis } from "ioredis";
import { isAnswer, translate } from "./errors.js";
import { firstAnswer, within } from "./first-answer.js";
import { type Address, nameOf, type Route, reachable } from "./route.js";
import type { Sockets } from "./sockets.js";

/** A range of slots, with its master and then its replicas. */
type Range = [first: number, last: number, ...nodes: [host: string | null, port: number, id?: string][]];

interface Layout {
  /** The bus's master, if it has one. */
  readonly master: Address | undefined;
  /** By their ids. */
  readonly nodes: ReadonlyMap<string, Address>;
}

/** The least time that a node has to answer. */
const NODE_TIMEOUT = 2000;
/** A large cluster that is down must not be flooded with connections. The next search asks other nodes. */
const NODES_PER_SEARCH = 8;

/**
 * A bus lives on the one master that has its slot. Publishing and listening there keeps order,
 * which messages that cross the cluster's own bus from several nodes would not.
 *
 * The seeds are asked first, since their names may have been pointed at another cluster. The nodes
 * that the latest heartbeat saw stand in for them.
 */
export class ClusterRoute implements Route {
  readonly followsSlots = true;
  readonly #cluster: Cluster;
  readonly #key: string;
  readonly #slot: number;
  readonly #timeout: number;
  /** The cluster as last seen, and a client with the settings for its nodes. */
  #seen: { readonly nodes: Layout["nodes"]; readonly template: Redis } | undefined;
  #turn = 0;

  constructor(cluster: Cluster, key: string) {
    this.#cluster = cluster;
    this.#key = key;
    this.#slot = new Command("get", [key]).getSlot() ?? 0;
    this.#timeout = Math.max(cluster.options.slotsRefreshTimeout ?? 0, NODE_TIMEOUT);
  }

  find(sockets: Sockets): Promise<Redis> {
    return sockets.briefly(async (search) => {
      // A node that is cut off names an old master, so the one that is named has to agree.
      const tried = new Map<string, Promise<Redis>>();
      const confirm = (master: Redis): Promise<Redis> => {
        const name = nameOf(master.options);
        const confirmed =
          tried.get(name) ?? this.#visit(master, search, (client) => this.check(client)).then(() => master);
        tried.set(name, confirmed);
        return confirmed;
      };
      try {
        return await firstAnswer([
          () => this.#askSeeds(search).then(confirm),
          ...this.#someNodes().map((node) => () => this.#ask(node, search).then(confirm)),
        ]);
      } catch (error) {
        throw error instanceof AggregateError ? mostTelling(error.errors) : error;
      }
    });
  }

  async check(client: Redis): Promise<void> {
    // Only a command on a key shows that the node is cut off, or that the cluster is down.
    const served = client.exists(this.#key).then(
      () => true,
      // The slot is on the move, or the user only listens and has no right to keys. Then the layout decides.
      (error) => (isAnswer(error, "ASK", "TRYAGAIN", "NOPERM") ? false : Promise.reject(error)),
    );
    const seen = this.#readLayout(client).then((layout) => {
      // A node that was taken out of the cluster knows no other.
      if (layout.master) this.#seen = { nodes: layout.nodes, template: client };
      return layout;
    });
    const [{ master }, isServed] = await Promise.all([seen, served]);
    if (!isServed && (!master || nameOf(master) !== nameOf(client.options))) {
      throw new Error(`${nameOf(client.options)} no longer has the bus's slot`);
    }
  }

  #someNodes(): Redis[] {
    const seen = this.#seen;
    // Before the first connection, a client that the caller has connected knows more than its seeds.
    if (!seen) return this.#takeTurns(this.#cluster.nodes("all"));
    return this.#takeTurns([...seen.nodes.values()]).map((address) => copyFor(address, seen.template));
  }

  #takeTurns<Node>(nodes: readonly Node[]): Node[] {
    const start = (this.#turn++ * NODES_PER_SEARCH) % (nodes.length || 1);
    return [...nodes.slice(start), ...nodes.slice(0, start)].slice(0, NODES_PER_SEARCH);
  }

  async #askSeeds(sockets: Sockets): Promise<Redis> {
    const { redisOptions, dnsLookup } = this.#cluster.options;
    const scout = this.#cluster.duplicate([], {
      lazyConnect: true,
      clusterRetryStrategy: null,
      shardedSubscribers: false,
      // When this check fails, as it does while a cluster is down, `connect` never settles.
      enableReadyCheck: false,
      ...(dnsLookup && { dnsLookup: forgiving(dnsLookup) }),
      redisOptions: {
        ...redisOptions,
        enableReadyCheck: false,
        disconnectTimeout: 0,
        replyMapping: "legacy",
      },
    });
    await sockets.connect(scout, [redisOptions?.password]);
    const address = scout.slots[this.#slot]?.[0];
    return scout.nodes("master").find(({ options }) => nameOf(options) === address) ?? unserved();
  }

  async #ask(node: Redis, sockets: Sockets): Promise<Redis> {
    const known = this.#seen?.nodes;
    const { master, nodes } = await this.#visit(node, sockets, (client) => this.#readLayout(client));
    if (known && ![...nodes.keys()].some((id) => known.has(id))) {
      throw new Error(`${nameOf(node.options)} now belongs to another cluster`);
    }
    return master ? copyFor(master, node) : unserved();
  }

  #visit<Result>(node: Redis, sockets: Sockets, ask: (client: Redis) => Promise<Result>): Promise<Result> {
    return within(this.#timeout, nameOf(node.options), sockets.open(node).then(ask));
  }

  async #readLayout(client: Redis): Promise<Layout> {
    // This is the documented shape of the answer.
    const ranges = (await client.call("cluster", "slots")) as Range[];
    const nodes = new Map<string, Address>();
    let master: Address | undefined;
    for (const [first, last, ...holders] of ranges) {
      for (const [index, [host, port, id = `${host}:${port}`]] of holders.entries()) {
        // A node that announces no host is reached where its neighbours are.
        const announced = { host: host || (client.options.host ?? ""), port: Number(port) };
        const address = nodes.get(id) ?? reachable(announced, this.#cluster.options.natMap);
        nodes.set(id, address);
        if (index === 0 && Number(first) <= this.#slot && this.#slot <= Number(last)) master = address;
      }
    }
    return { master, nodes };
  }
}

function copyFor(address: Address, template: Redis): Redis {
  return template.duplicate({ ...address, lazyConnect: true });
}

function unserved(): never {
  throw new Error("no node of the cluster serves the bus's slot");
}

/** ioredis gives up on all seeds if one name does not resolve. This way that seed fails alone. */
function forgiving(
  lookup: NonNullable<ClusterOptions["dnsLookup"]>,
): NonNullable<ClusterOptions["dnsLookup"]> {
  return (name, done) => lookup(name, (error, address) => done(null, error ? name : address));
}

/** A refusal says most, then any other answer, and a node that is gone least. */
function mostTelling(thrown: readonly unknown[]): unknown {
  const errors = thrown.map((error) => translate(error));
  return (
    errors.find((error) => error instanceof HeyError) ?? errors.find((error) => isAnswer(error)) ?? errors[0]
  );
}
