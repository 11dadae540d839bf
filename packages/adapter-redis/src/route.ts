import type { Redis, RedisOptions } from "ioredis";
import { isAnswer } from "./errors.js";
import type { Sockets } from "./sockets.js";

/** The way to the server that has a bus. It outlasts connections, and remembers what they have learned. */
export interface Route {
  /** Gives an unconnected client with the settings that lead to that server. */
  find(sockets: Sockets): Promise<Redis>;
  /** A round trip on a socket to that server. It fails if the bus is seen to have moved. */
  check(client: Redis, sockets: Sockets): Promise<void>;
  /** Whether `find` leads to whichever node of a cluster has the bus. */
  readonly followsSlots?: boolean;
}

export interface Address {
  readonly host: string;
  readonly port: number;
}

export function directRoute(client: Redis): Route {
  return { find: async () => client, check: roundTrip };
}

/** A server that cannot save refuses even PING. That is an answer too, and its channels still work. */
export async function roundTrip(client: Redis): Promise<void> {
  try {
    await client.ping();
  } catch (error) {
    if (!isAnswer(error, "MISCONF")) throw error;
  }
}

/** Where a server that announces this address is reached from here. */
export function reachable(address: Address, natMap: RedisOptions["natMap"]): Address {
  const key = nameOf(address);
  return (typeof natMap === "function" ? natMap(key) : natMap?.[key]) ?? address;
}

export function nameOf({ host, port }: { host?: string | undefined; port?: number | undefined }): string {
  return `${host}:${port}`;
}
