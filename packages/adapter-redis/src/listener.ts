import { EVERY_TOPIC, type Receiver } from "@hey-pubsub/core/adapter";
import type { Redis } from "ioredis";
import { translate } from "./errors.js";
import type { Names } from "./names.js";
import { roundTrip } from "./route.js";

/** The subscribing socket. It opens when it is first needed. */
export class Listener {
  readonly #openSocket: () => Promise<Redis>;
  readonly #names: Names;
  readonly #relay: readonly string[];
  readonly #receiver: Receiver;
  #client: Redis | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #isRelaying = false;
  /** The latest frame, if it came by its channel's name and not by the pattern. */
  #lastByName: string | undefined;

  constructor(openSocket: () => Promise<Redis>, names: Names, relay: readonly string[], receiver: Receiver) {
    this.#openSocket = openSocket;
    this.#names = names;
    this.#relay = relay;
    this.#receiver = receiver;
  }

  listen(add: readonly string[], remove: readonly string[]): Promise<void> {
    const names = this.#names;
    const channelsOf = (topics: readonly string[]): string[] =>
      topics.filter((topic) => topic !== EVERY_TOPIC).map((topic) => names.channel(topic));
    return this.#inTurn(async (client) => {
      const added = [...channelsOf(add), ...(this.#isRelaying ? [] : this.#relay)];
      const removed = channelsOf(remove);
      if (added.length > 0) await client.call("subscribe", added);
      this.#isRelaying = true;
      if (add.includes(EVERY_TOPIC)) await client.psubscribe(names.everyChannel);
      if (remove.includes(EVERY_TOPIC)) await client.punsubscribe(names.everyChannel);
      if (removed.length > 0) await client.call("unsubscribe", removed);
      // Only now is no echo on its way, and the same text again is another message.
      this.#lastByName = undefined;
    });
  }

  watch(): Promise<void> {
    return this.#inTurn((client) => client.subscribe(this.#names.wakeChannel));
  }

  async ping(): Promise<void> {
    if (this.#client) await this.#inTurn(roundTrip);
  }

  /** One command at a time: ioredis reads answers differently once it believes that it is subscribed. */
  async #inTurn(command: (client: Redis) => Promise<unknown>): Promise<void> {
    const done = this.#turn.then(async () => {
      this.#client ??= await this.#open();
      await command(this.#client);
    });
    this.#turn = done.catch(() => {});
    await done.catch((error) => Promise.reject(translate(error)));
  }

  async #open(): Promise<Redis> {
    const client = await this.#openSocket();
    client.on("message", (channel, text) => {
      if (channel === this.#names.wakeChannel) this.#receiver.wake(text);
      else if (this.#relay.includes(channel)) this.#receiver.relay(channel, text);
      else {
        this.#lastByName = text;
        this.#receiver.frame(text);
      }
    });
    // While names give way to the pattern or back, Redis sends a message twice running: by name first.
    client.on("pmessage", (_pattern, _channel, text) => {
      const isEcho = text === this.#lastByName;
      this.#lastByName = undefined;
      if (!isEcho) this.#receiver.frame(text);
    });
    return client;
  }
}
