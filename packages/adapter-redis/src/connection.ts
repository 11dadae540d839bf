import type { Batch, Connection, Receiver, Registry, Storage } from "@hey-pubsub/core/adapter";
import type { Redis } from "ioredis";
import { isAnswer, needsCluster, refusal, translate } from "./errors.js";
import { within } from "./first-answer.js";
import { Listener } from "./listener.js";
import { ATTEND } from "./lua/attend.js";
import { CLAIM } from "./lua/claim.js";
import type { RunScript, Script } from "./lua/script.js";
import { SEND, SEND_LIVE } from "./lua/send.js";
import { SETTLE } from "./lua/settle.js";
import { TRIM, TRIM_HISTORY } from "./lua/trim.js";
import type { Names } from "./names.js";
import type { Route } from "./route.js";
import { Sockets } from "./sockets.js";
import { RedisStorage, readRegistry } from "./storage.js";

/**
 * Members run these over and over. When the server has too few replicas they are refused, since to wait
 * for it as in an outage would disconnect the live subscribers each time.
 */
const ROUTINE: readonly Script[] = [CLAIM, SETTLE, ATTEND, TRIM, TRIM_HISTORY];
/** Milliseconds between two looks for a server that has replaced one that takes no writes. */
const LOOK_INTERVAL = 2000;

/** One socket for commands and, once something listens, a second for messages. */
export class RedisConnection implements Connection {
  readonly storage: Storage;
  readonly #route: Route;
  readonly #names: Names;
  readonly #receiver: Receiver;
  readonly #sockets = new Sockets();
  readonly #listener: Listener;
  #template: Promise<Redis> | undefined;
  #commands: Redis | undefined;
  #nextLook = 0;

  constructor(route: Route, names: Names, relay: readonly string[], receiver: Receiver) {
    this.#route = route;
    this.#names = names;
    this.#receiver = receiver;
    this.#listener = new Listener(() => this.#open(), names, relay, receiver);
    this.storage = new RedisStorage(this.#run, names, () => this.#listener.watch());
  }

  async send(batch: Batch): Promise<Registry | undefined> {
    const isLive = batch.kept.size + batch.retained.length === 0;
    const answer = await (isLive ? this.#sendLive(batch) : this.#sendAndStore(batch));
    if (Array.isArray(answer)) return readRegistry(answer);
    if (answer !== null) this.#lookForSuccessor();
    return undefined;
  }

  listen(add: readonly string[], remove: readonly string[]): Promise<void> {
    return this.#listener.listen(add, remove);
  }

  async ping(): Promise<void> {
    try {
      this.#commands ??= await this.#open();
      await Promise.all([this.#route.check(this.#commands, this.#sockets), this.#listener.ping()]);
    } catch (error) {
      throw translate(error);
    }
  }

  close(): void {
    this.#sockets.disconnect();
  }

  async #open(): Promise<Redis> {
    this.#template ??= this.#route.find(this.#sockets);
    const client = await this.#sockets.open(await this.#template);
    const lost = (error: unknown): void => this.#receiver.lost(translate(error, [client.options.password]));
    return client.on("error", lost).on("close", () => lost(new Error("the connection was closed")));
  }

  #sendLive({ frames, version }: Batch): Promise<string[] | 1 | null> {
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
    script: Script,
    keys: readonly string[],
    values: readonly (string | number)[],
  ) => {
    const client = this.#commands;
    if (!client) throw new Error("the connection is not open");
    const { busKeys } = this.#names;
    const command = [script.sha, busKeys.length + keys.length, ...busKeys, ...keys, ...values];
    try {
      try {
        // Each script's comment gives the shape of its answer.
        return (await client.call("evalsha", command)) as Result;
      } catch (error) {
        if (!isAnswer(error, "NOSCRIPT")) throw error;
        return (await client.call("eval", command.with(0, script.source))) as Result;
      }
    } catch (error) {
      if (isAnswer(error, "MOVED") && !this.#route.followsSlots) throw needsCluster();
      if (isAnswer(error, "MISCONF", "NOREPLICAS")) this.#lookForSuccessor();
      throw isAnswer(error, "NOREPLICAS") && ROUTINE.includes(script)
        ? refusal(translate(error))
        : translate(error);
    }
  };

  /**
   * A master that takes no writes keeps its connections, for the sake of live events. But it may have been
   * replaced for that very reason. It has been if a new socket can write while this one still cannot.
   */
  #lookForSuccessor(): void {
    if (performance.now() < this.#nextLook) return;
    this.#nextLook = performance.now() + LOOK_INTERVAL;
    const writeNothing = async (client?: Redis): Promise<unknown> => client?.hdel(this.#names.busKeys[1], "");
    const tryAfresh = async (sockets: Sockets): Promise<unknown> =>
      writeNothing(await sockets.open(await this.#route.find(sockets)));
    this.#sockets
      .briefly((sockets) => within(LOOK_INTERVAL, "the server", tryAfresh(sockets)))
      .then(() => writeNothing(this.#commands).catch((error) => this.#receiver.lost(translate(error))))
      .catch(() => {});
  }
}
