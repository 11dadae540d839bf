/** The version of the stored format. It stands in every key but the one that records it. */
export const FORMAT = 1;

// Revision 1 adds these fields to hashes of format 1. A release that does not know them passes them over.
/** In the registry. */
export const LINEAGE_FIELD = "r1:lineage";
/** In a group's state, before a member's id. */
export const MEMBER_FIELD = "r1:member:";
/** In a group's state, before a copy's name. */
export const COPY_FIELD = "r1:copy:";
/** In a group's state, until `register` has copied the history. */
export const OWED_FIELD = "r1:owed";

/** The channels and keys of one bus. */
export class Names {
  /** Carries the name of a group that has new events. */
  readonly wakeChannel: string;
  /** Matches the channel of every topic. */
  readonly everyChannel: string;
  /** The keys that every script is given first: the format and the registry. */
  readonly busKeys: readonly [string, string];
  readonly #prefix: string;

  constructor(busKey: string, database: number) {
    // Channels are shared by all databases and keys are not, so a bus belongs to one database.
    this.wakeChannel = database === 0 ? `hey:${busKey}` : `hey:${busKey}@${database}`;
    this.everyChannel = this.channel("*");
    // The braces put all keys of a bus in one slot of a cluster, which scripts need.
    this.#prefix = `hey:{${busKey}}:v${FORMAT}:`;
    this.busKeys = [`hey:{${busKey}}:format`, `${this.#prefix}groups`];
  }

  channel(topic: string): string {
    return `${this.wakeChannel}:${topic}`;
  }

  isOwnChannel(channel: string): boolean {
    return channel === this.wakeChannel || channel.startsWith(this.channel(""));
  }

  /** A group's stream of events and its counters. */
  queueKeys(group: string): string[] {
    return [this.eventsKey(group), `${this.#prefix}state:${group}`];
  }

  eventsKey(group: string): string {
    return `${this.#prefix}events:${group}`;
  }

  deadKey(group: string): string {
    return `${this.#prefix}dead:${group}`;
  }

  /** In the order in which `GROUP_KEYS` names them. */
  groupKeys(group: string): string[] {
    const kinds = ["leased", "delayed", "claims"].map((kind) => `${this.#prefix}${kind}:${group}`);
    return [...this.queueKeys(group), ...kinds, this.deadKey(group)];
  }

  /** Shaped like `queueKeys`. */
  historyKeys(): string[] {
    return [`${this.#prefix}history`, `${this.#prefix}history-state`];
  }
}
