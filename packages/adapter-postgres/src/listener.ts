import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { HeyError } from "@hey-pubsub/core";
import type { Receiver } from "@hey-pubsub/core/adapter";
import pg, { type Client, type Notification } from "pg";
import { queryOn } from "./clients.js";
import { ignoreRefusal } from "./errors.js";
import type { Names } from "./names.js";
import { Joiner } from "./parts.js";
import type { Sockets } from "./sockets.js";
import type { Spelling } from "./spelling.js";
import { DROP_IF_FROZEN } from "./sql/session.js";
import type { Borrow } from "./statements.js";

/** Long enough for a pooler to have thrown the probe away. A direct connection never waits for it. */
const PROBE_WAIT = 250;

/** The adapter's own connection: it listens, and answers when the pool cannot. */
export class Listener {
  readonly #sockets: Sockets;
  readonly #names: Names;
  readonly #relay: readonly string[];
  readonly #receiver: Receiver;
  readonly #joiner: Joiner;
  readonly #topics = new Set<string>();
  readonly #probeChannel = `hey-probe:${randomBytes(12).toString("hex")}`;
  #client: Client | undefined;
  #isLost = false;
  #borrowers = 0;
  #turn: Promise<unknown> = Promise.resolve();
  #hears: Promise<boolean> | undefined;
  #onProbe: (() => void) | undefined;

  constructor(
    sockets: Sockets,
    names: Names,
    relay: readonly string[],
    spelling: Spelling,
    receiver: Receiver,
  ) {
    this.#sockets = sockets;
    this.#names = names;
    this.#relay = relay;
    this.#receiver = receiver;
    this.#joiner = new Joiner({
      frame: (text: string) => receiver.frame(spelling.read(text)),
      garbage: (reason) => receiver.garbage(reason),
    });
  }

  /** pg takes one query at a time on a client. */
  readonly borrow: Borrow = (work) => {
    this.#borrowers++;
    const done = this.#turn.then(async () => {
      this.#client ??= await this.#open();
      const query = queryOn(this.#client);
      return work(async (text, values) => {
        this.#sockets.checkOpen();
        return query(text, values);
      });
    });
    this.#turn = done.catch(() => {}).then(() => this.#borrowers--);
    return done;
  };

  get isFree(): boolean {
    return this.#borrowers === 0;
  }

  /** Gives its client, if that is open, and tells the receiver nothing more. */
  handOver(): Client | undefined {
    if (this.#isLost) return undefined;
    return this.#client?.removeAllListeners("notification").off("error", this.#onError);
  }

  /** All topics share one channel, so it matters only whether there are any. */
  async listen(add: readonly string[], remove: readonly string[]): Promise<void> {
    const channels = [this.#names.channel, ...this.#relay];
    if (this.#topics.size === 0 && add.length > 0) {
      if (!(await this.#canHear())) throw deaf();
      await this.#query(statements("LISTEN", channels));
    }
    for (const topic of add) this.#topics.add(topic);
    for (const topic of remove) this.#topics.delete(topic);
    if (this.#topics.size === 0) await this.#query(statements("UNLISTEN", channels));
  }

  /** Members that cannot hear still poll. */
  async watch(): Promise<void> {
    if (await this.#canHear()) await this.#query(statements("LISTEN", [this.#names.wakeChannel]));
  }

  /** Behind a pooler in transaction mode LISTEN succeeds and nothing ever arrives. Only a trial tells. */
  #canHear(): Promise<boolean> {
    this.#hears ??= this.borrow(async (query) => {
      const heard = new AbortController();
      this.#onProbe = () => heard.abort();
      await query(statements("LISTEN", [this.#probeChannel]));
      await this.#sockets.queryAside("SELECT pg_notify($1, '')", [this.#probeChannel]);
      await sleep(PROBE_WAIT, undefined, { signal: heard.signal }).catch(() => {});
      // However slow the server is, it delivers what is pending before it answers.
      if (!heard.signal.aborted) await query("SELECT 1");
      const hears = heard.signal.aborted;
      await query(statements("UNLISTEN", [this.#probeChannel]));
      // A session that hears is the adapter's alone. Where the role may not set this, it listens all the same.
      if (hears) await query(DROP_IF_FROZEN).catch(ignoreRefusal);
      return hears;
    });
    this.#hears.catch(() => {
      this.#hears = undefined;
    });
    return this.#hears;
  }

  #query(text: string): Promise<unknown> {
    return this.borrow((query) => query(text));
  }

  async #open(): Promise<Client> {
    const client = this.#sockets.listeningClient();
    await client.connect();
    client.on("notification", (notification) => this.#receive(notification));
    client.on("error", this.#onError);
    return client;
  }

  readonly #onError = (error: Error): void => {
    this.#isLost = true;
    this.#receiver.lost(new Error(error.message));
  };

  #receive({ channel, payload = "" }: Notification): void {
    if (channel === this.#names.channel) this.#joiner.take(payload);
    else if (channel === this.#names.wakeChannel) this.#receiver.wake(payload);
    else if (channel === this.#probeChannel) this.#onProbe?.();
    else if (this.#relay.includes(channel)) this.#receiver.relay(channel, payload);
  }
}

function statements(verb: "LISTEN" | "UNLISTEN", channels: readonly string[]): string {
  return channels.map((channel) => `${verb} ${pg.escapeIdentifier(channel)}`).join("; ");
}

function deaf(): HeyError {
  return new HeyError(
    "LISTENER_DEAF",
    "Postgres accepted LISTEN, but a test notification never arrived, as happens behind PgBouncer in transaction mode. Set listenUrl to a direct connection to the same database.",
  );
}
