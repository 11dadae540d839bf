import { Socket } from "node:net";
import type { Client, QueryResult } from "pg";
import type { Query } from "./statements.js";

export function ignore(): void {}

/** Of several statements in one text, it gives the rows of the last. */
export function queryOn(client: Pick<Client, "query">): Query {
  return async (text, values) => {
    const result: QueryResult | QueryResult[] = await client.query(text, values);
    return (Array.isArray(result) ? result.at(-1) : result)?.rows ?? [];
  };
}

/** Lets the process end while the client is open. */
export function unref({ connection: { stream } }: Client): void {
  if (stream instanceof Socket) stream.unref();
}

/** Says goodbye, but does not wait for an answer that may never come. */
export function destroy(client: Client): void {
  client.end().catch(ignore);
  client.connection.stream.destroy();
}
