import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { host } from "./port.js";

/** A TCP proxy that fails on request, in the ways that networks do. */
export interface FaultProxy {
  /** The given URL, through the proxy. */
  url: string;
  /** How many clients' connections are open now. */
  readonly connections: number;
  /** How many connections it has refused. */
  readonly refused: number;
  /** Destroys the open connections. */
  cut(): void;
  /** Forwards nothing more, not even a close, on open connections and new ones. Their sockets stay open. */
  freeze(): void;
  /** Forwards only what clients send, on open connections and new ones. */
  dropReplies(): void;
  /** Destroys the open connections and resets each new one. */
  refuse(): void;
  /** Lets new connections work again. Those that were frozen or lost their replies stay as they are. */
  restore(): void;
  /** Leads new connections to the host and port of `url`, as a changed DNS record does. Open ones stay. */
  redirect(url: string): void;
  /** Destroys the open connections and stops listening. */
  stop(): Promise<void>;
}

type Mode = "forward" | "dropReplies" | "freeze";

interface Link {
  mode: Mode;
}

/** Starts a proxy on a free loopback port, in front of the host and port of `url`. */
export async function startProxy(url: string): Promise<FaultProxy> {
  let target = addressOf(url);
  const links = new Set<Link>();
  // A frozen link's upstream stays open after its client has gone, as it does behind a dead network.
  const sockets = new Set<Socket>();
  let mode: Mode | "refuse" = "forward";
  let refused = 0;

  function track(socket: Socket): Socket {
    sockets.add(socket);
    // An error is followed by "close", which passes it on.
    return socket.on("error", () => {}).once("close", () => sockets.delete(socket));
  }

  const server = createServer({ noDelay: true }, (client) => {
    track(client);
    if (mode === "refuse") {
      refused++;
      client.resetAndDestroy();
      return;
    }
    const link: Link = { mode };
    links.add(link);
    client.once("close", () => links.delete(link));
    if (mode === "freeze") {
      client.resume();
      return;
    }
    const upstream = track(connect({ ...target, noDelay: true }));
    const isThawed = () => link.mode !== "freeze";
    relay(client, upstream, isThawed, isThawed);
    relay(upstream, client, () => link.mode === "forward", isThawed);
  });
  await once(server.listen(0, host), "listening");
  server.unref();

  function cut(): void {
    for (const socket of sockets) socket.destroy();
    links.clear();
  }

  function degrade(to: Mode): void {
    mode = to;
    for (const link of links) if (link.mode !== "freeze") link.mode = to;
  }

  const proxied = new URL(url);
  // A TCP server that listens has an address with a port.
  proxied.host = `${host}:${(server.address() as AddressInfo).port}`;
  return {
    url: proxied.href,
    get connections() {
      return links.size;
    },
    get refused() {
      return refused;
    },
    cut,
    freeze: () => degrade("freeze"),
    dropReplies: () => degrade("dropReplies"),
    refuse() {
      mode = "refuse";
      cut();
    },
    restore() {
      mode = "forward";
    },
    redirect(to) {
      target = addressOf(to);
    },
    stop() {
      cut();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}

function addressOf(url: string): { host: string; port: number } {
  const { hostname, port } = new URL(url);
  if (!port) throw new TypeError("A proxy needs a URL with a port.");
  return { host: hostname, port: Number(port) };
}

/** Copies one direction, with back-pressure. What may not pass is read and thrown away, so a close is seen. */
function relay(from: Socket, to: Socket, passesData: () => boolean, passesClose: () => boolean): void {
  from.on("data", (chunk) => {
    if (passesData() && to.writable && !to.write(chunk)) from.pause();
  });
  to.on("drain", () => from.resume());
  to.once("close", () => from.resume());
  from.once("close", () => {
    if (passesClose()) to.destroySoon();
  });
}
