import { connect, type Socket } from "node:net";

/** What a pg client knows of its backend. Another driver's client may have none of it. */
interface Backend {
  readonly processID?: unknown;
  readonly secretKey?: unknown;
  readonly host?: string;
  readonly port?: number;
  readonly connection?: { readonly stream?: Partial<Socket> };
}

const LENGTH = 16;
const CANCEL_REQUEST_CODE = 80_877_102;
const TIMEOUT = 1000;

/**
 * Asks Postgres to cancel the statement that the client is running, and resolves once it has been heard
 * or could not be. Closing the connection would not do: a backend keeps its locks until its statement
 * ends. The protocol's own request needs no free client of the pool, and PgBouncer passes it on.
 */
export async function requestCancel(client: object): Promise<void> {
  const { processID, secretKey, host, port, connection }: Backend = client;
  if (typeof processID !== "number" || typeof secretKey !== "number") return;
  const request = Buffer.alloc(LENGTH);
  for (const [index, field] of [LENGTH, CANCEL_REQUEST_CODE, processID, secretKey].entries()) {
    request.writeInt32BE(field | 0, index * 4);
  }

  // The peer's address and not the host's name, which may stand for several servers.
  const { remoteAddress, remotePort } = connection?.stream ?? {};
  let socket: Socket;
  if (remoteAddress && remotePort) socket = connect(remotePort, remoteAddress);
  else if (host?.startsWith("/")) socket = connect(`${host}/.s.PGSQL.${port}`);
  else return;
  // The server answers by closing. PgBouncer drops a request whose sender closes first.
  await new Promise((resolve) => {
    socket.on("error", () => {}).on("close", resolve);
    socket.setTimeout(TIMEOUT, () => socket.destroy());
    socket.resume().write(request);
  });
}
