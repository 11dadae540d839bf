import { host } from "./port.js";
import type { RedisServer } from "./redis.js";
import { command } from "./redis-command.js";

export const slotCount = 16_384;

/** A node of a cluster, as the cluster sees it. */
export interface Member {
  server: RedisServer;
  id: string;
  running: boolean;
  /** The id of its master, if it is a replica. */
  follows: string | undefined;
  /** The first and last slot of each range that it serves. */
  slots: [number, number][];
}

/** Describes each of `servers`, in order, if those that run are up and agree about all of them. */
export async function readMembers(servers: RedisServer[]): Promise<Member[] | undefined> {
  const views = await Promise.all(servers.map(({ port }) => readView(port)));
  const opinions = views
    .filter((view) => view !== undefined)
    .map(({ up, lines }) => {
      const members = servers.flatMap((server, index) => {
        const line = lines.find((one) => one.includes(` ${host}:${server.port}@`) && !/handshake/.test(one));
        return line ? [toMember(server, views[index] !== undefined, line)] : [];
      });
      return up && members.length === servers.length ? members : undefined;
    });
  return new Set(opinions.map((members) => JSON.stringify(members))).size === 1 ? opinions[0] : undefined;
}

/** Resolves to nothing if the node does not run. */
async function readView(port: number): Promise<{ up: boolean; lines: string[] } | undefined> {
  try {
    const up = (await command(port, "CLUSTER", "INFO")).includes("cluster_state:ok");
    return { up, lines: (await command(port, "CLUSTER", "NODES")).split("\n") };
  } catch {
    return undefined;
  }
}

function toMember(server: RedisServer, running: boolean, line: string): Member {
  const [id = "", , , follows, , , , , ...ranges] = line.split(" ");
  const slots = ranges
    // A slot that is on the move is listed once more, in brackets.
    .filter((range) => !range.startsWith("["))
    .map((range): [number, number] => {
      const [first, last = first] = range.split("-");
      return [Number(first), Number(last)];
    });
  return { server, id, running, follows: follows === "-" ? undefined : follows, slots };
}

/** Moves the slot of `key` a key at a time, as `redis-cli --cluster reshard` does. */
export async function moveSlot(
  key: string,
  from: Member,
  to: RedisServer,
  halfway?: () => Promise<void>,
): Promise<void> {
  const source = from.server.port;
  const slot = await command(source, "CLUSTER", "KEYSLOT", key);
  const target = await command(to.port, "CLUSTER", "MYID");
  await command(to.port, "CLUSTER", "SETSLOT", slot, "IMPORTING", from.id);
  await command(source, "CLUSTER", "SETSLOT", slot, "MIGRATING", target);
  async function moveOne(): Promise<boolean> {
    const next = await command(source, "CLUSTER", "GETKEYSINSLOT", slot, 1);
    if (next) await command(source, "MIGRATE", host, to.port, next, 0, 10_000);
    return next !== "";
  }
  await moveOne();
  await halfway?.();
  while (await moveOne());
  for (const port of [to.port, source]) await command(port, "CLUSTER", "SETSLOT", slot, "NODE", target);
}
