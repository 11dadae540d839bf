import type { Batch, Connection, Receiver, Registry, Storage } from "@hey-pubsub/core/adapter";
import type { Redis } from "ioredis";
import { isAnswer, needsCluster, translate } from "./errors.js";
import { Listener } from "./listener.js";
import type { RunScript, Script } from "./lua/script.js";
import { SEND, SEND_LIVE } from "./lua/send.js";
import type { Names } from "./names.js";
import { Sockets } from "./sockets.js";
import { RedisStorage, readRegistry } from "./storage.js";
import { isCluster, type Target } from "./target.js";

/** One socket for commands and, once something listens, a second for messages. */
export class RedisConnection implements Connection {
  readonly storage: Storage;
  readonly #names: Names;
  readonly #sockets: Sockets;
  readonly #listener: Listener;
  readonly #followsSlots: boolean;
  #commands: Redis | undefined;

  constructor(target: Target, names: Names, relay: readonly string[], receiver: Receiver) {
    this.#names = names;
    this.#followsSlots = isCluster(target);
    this.#sockets = new Sockets(target, names.busKeys[0], (error) => receiver.lost(error));
    this.#listener = new Listener(this.#sockets, names, relay, receiver);
    this.storage = new RedisStorage(this.#run, names, () => this.#listener.watch());
  }

  async send(batch: Batch): Promise<Registry | undefined> {
    const isLive = batch.kept.size + batch.retained.length === 0;
    const registry = await (isLive ? this.#sendLive(batch) : this.#sendAndStore(batch));
    return registry === null ? undefined : readRegistry(registry);
  }

  listen(add: readonly string[], remove: readonly string[]): Promise<void> {
    return this.#listener.listen(add, remove);
  }

  async ping(): Promise<void> {
    try {
      this.#commands ??= await this.#sockets.open();
      await Promise.all([this.#commands.ping(), this.#listener.ping()]);
    } catch (error) {
      throw translate(error);
    }
  }

  close(): void {
    this.#sockets.close();
  }

  #sendLive({ frames, version }: Batch): Promise<string[] | null> {
    const values = [version];
    for (const { topic, text } of frames) values.push(this.#names.channel(topic), text);
    return this.#run(SEND_LIVE, [], values);
  }

  #sendAndStore({ frames, version, kept, retained }: Batch): Promise<string[] | null> {
    const names = this.#names;
    const keys: string[] = [];
    const values: (string | number)[] = [version, frames.length];
    for (const { topic, text } of frames) values.push(names.channel(topic), text);
    values.push(names.wakeChannel);
    const store = (queueKeys: string[], group: string, texts: readonly string[]): void => {
      keys.push(...queueKeys);
      values.push(group, texts.length);
      for (const text of texts) values.push(text);
    };
    for (const [group, texts] of kept) store(names.queueKeys(group), group, texts);
    if (retained.length > 0) store(names.historyKeys(), "", retained);
    return this.#run(SEND, keys, values);
  }

  readonly #run: RunScript = async <Result>(
    { sha, source }: Script,
    keys: readonly string[],
    values: readonly (string | number)[],
  ) => {
    const client = this.#commands;
    if (!client) throw new Error("the connection is not open");
    const { busKeys } = this.#names;
    const command = [sha, busKeys.length + keys.length, ...busKeys, ...keys, ...values];
    try {
      try {
        // Each script's comment gives the shape of its answer.
        return (await client.call("evalsha", command)) as Result;
      } catch (error) {
        if (!isAnswer(error, "NOSCRIPT")) throw error;
        return (await client.call("eval", command.with(0, source))) as Result;
      }
    } catch (error) {
      throw isAnswer(error, "MOVED") && !this.#followsSlots ? needsCluster() : translate(error);
    }
  };
}
