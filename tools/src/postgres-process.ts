import { join } from "node:path";
import { type Home, unprivileged } from "./home.js";
import type { Program } from "./program.js";
import { type Server, startServer } from "./server.js";

/** How the superuser reaches a server. */
export interface Access {
  url: string;
  ca?: string;
}

export function dataFolder(home: Home): string {
  return join(home.path, "data");
}

/** Runs Postgres on the data folder of `home`, as a primary or as a standby. */
export function launchPostgres(program: Program, home: Home): Promise<Server> {
  return startServer({
    program,
    home,
    account: unprivileged,
    args: (port) => ["-D", dataFolder(home), "-p", `${port}`],
    ready: /ready to accept (read.only )?connections/,
    stopSignal: "SIGINT",
  });
}

/** Runs one statement on a connection of its own, and gives the first value of its answer. */
export async function ask({ url, ca }: Access, text: string, values: unknown[] = []): Promise<unknown> {
  const { Client } = await import("pg");
  const client = new Client({ connectionString: url, ssl: ca ? { ca } : false });
  // A lost connection also rejects the query.
  client.on("error", () => {});
  await client.connect();
  const { rows } = await client.query({ text, values, rowMode: "array" }).finally(() => client.end());
  return rows[0]?.[0];
}
