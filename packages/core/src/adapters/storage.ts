/**
 * Keeps a queue for each group, and one history. It decides nothing: retries, leases and bounds
 * are core's policy. Calls may overlap, and times are the broker's clock. Each call is atomic, but
 * one whose work grows with what is stored, such as `trim`, may go in short steps that are.
 *
 * The optional methods and fields are revision 1, and a storage has all of them or none. Without
 * them a group still keeps what any member wants, but cannot tell which members are running.
 */
export interface Storage {
  /** Reads the bus's groups, with the version of that list. */
  registry(): Promise<Registry>;
  /**
   * Records a group or replaces its definition, and changes the registry's version if that is news.
   * A group that did not exist starts with a copy of the history since `backfillSince`, if given.
   */
  register(group: GroupRecord, backfillSince?: number): Promise<void>;
  /** Removes a group with its queue and dead letters, and changes the registry's version. */
  unregister(group: string): Promise<void>;
  /** From now on the connection calls `Receiver.wake`, if it can. Calling it again does no harm. */
  watch(): Promise<void>;
  /**
   * Leases the oldest events that are due, that nobody holds, and that are in no lane to skip.
   * A lane holds only `backfilled` events or none, and those come before the others.
   */
  claim(group: string, request: ClaimRequest): Promise<Claim>;
  /**
   * Records outcomes, one a key. All but `done` are ignored unless `member` still holds the event.
   * From revision 1 it tells which it ignored.
   */
  settle(group: string, member: string, outcomes: readonly Outcome[]): Promise<void> | Promise<Ignored>;
  /** How many of a group's events are waiting, running and dead. */
  count(group: string): Promise<GroupCounts>;
  /**
   * Removes the oldest events, and the oldest dead letters, until each are within bounds. Gives how
   * many went, and adds that to what the next claim reports.
   */
  trim(group: string, bounds: Bounds): Promise<number>;
  /** A page of dead letters after a key, in the order of their keys. An empty page is the end. */
  deadLetters(group: string, after?: string): Promise<StoredDeadLetter[]>;
  /** Moves dead letters to the end of the queue, with no attempts, and wakes the members. */
  revive(group: string, keys: readonly string[]): Promise<void>;
  /** Removes dead letters. */
  discard(group: string, keys: readonly string[]): Promise<void>;
  /** A page of the events retained since a time, after a key, oldest first. An empty page is the end. */
  history(since: number, after?: string): Promise<StoredEvent[]>;
  /** Removes the oldest history until it is within bounds. */
  trimHistory(bounds: Bounds): Promise<void>;

  /**
   * If the registry still has this `version`: records the group or replaces its definition, replaces
   * the registry's `lineage`, changes its version, and gives true. Otherwise it changes nothing.
   */
  amend?(version: string, group: GroupRecord, lineage: string): Promise<boolean>;
  /**
   * Notes a member's presence, if one is given and the group is recorded. Gives the texts of all the
   * group's presences that have not run out, in any order. The registry's version stays as it is.
   */
  attend?(group: string, presence?: Presence): Promise<string[]>;
  /**
   * Waits until every batch that was routed by an earlier version of the registry is in the history
   * or has failed, and holds up no publisher meanwhile. Gives the key of the newest retained event.
   */
  historyEnd?(): Promise<string | undefined>;
  /**
   * If the registry still has this `version`: copies retained events to a group, and gives true.
   * They are marked `backfilled`, and are claimed in their order, before all events that were sent
   * to the group and have not been claimed yet.
   */
  backfill?(version: string, group: string, step: BackfillStep): Promise<boolean>;
}

/** A member's word that it is running. It replaces that member's last one. */
export interface Presence {
  readonly member: string;
  /** ASCII text that only core reads. */
  readonly text: string;
  /** Whole milliseconds until it runs out. With 0 the member has left. */
  readonly duration: number;
}

/** One page of a copy from the history. Several members may make the same copy side by side. */
export interface BackfillStep {
  /** A whole number that names the copy. What it has put in the queue is not put there again. */
  readonly copy: number;
  /** Keys from one page of `history`, oldest first. One that has been trimmed since is passed over. */
  readonly keys: readonly string[];
}

/** The groups of a bus. */
export interface Registry {
  /** Never used twice. It is `""` if the bus has never had a group, or has lost its data. */
  readonly version: string;
  readonly groups: readonly GroupRecord[];
  /** ASCII text that only core reads, as last given to `amend`. Nothing else changes it. */
  readonly lineage?: string;
}

/** A group as it is recorded in the broker. */
export interface GroupRecord {
  /** Printable text of at most 255 bytes. */
  readonly name: string;
  /** JSON text that only core reads. */
  readonly definition: string;
}

/** How much to keep. Both are whole numbers. */
export interface Bounds {
  /** Milliseconds. */
  readonly maxAge: number;
  readonly maxEvents: number;
}

/** What a member asks for. */
export interface ClaimRequest {
  /** Who takes the lease, as later given to `settle`. */
  readonly member: string;
  /** The most events to lease. */
  readonly count: number;
  /** Stop after the event that takes the claim past about this size. */
  readonly bytes: number;
  /** Milliseconds until others may claim the events. */
  readonly lease: number;
  /** The lanes whose events to leave where they are. */
  readonly skip?: readonly number[];
}

/** What a member gets. */
export interface Claim {
  /** False if the group is not in the registry. */
  readonly registered: boolean;
  readonly events: readonly ClaimedEvent[];
  /** How many events were removed unhandled, by bounds or by hand, since a claim last told. */
  readonly removed: number;
  /** The registry's version, if the group is in it. */
  readonly version?: string;
}

/** An event in a queue or in the history. */
export interface StoredEvent {
  /**
   * Only the storage reads it. In a queue and among dead letters it names this one event for ever, even
   * after the group was deleted or the broker went back to an earlier state.
   */
  readonly key: string;
  /** The encoded event. */
  readonly text: string;
}

/** An event under lease. */
export interface ClaimedEvent extends StoredEvent {
  /** As last settled, or 0. Claiming does not change it. */
  readonly attempts: number;
  /** Whether it was taken from a member whose lease ran out. */
  readonly orphaned: boolean;
  /** Whether it was copied from the history. */
  readonly backfilled: boolean;
  /** The lane in which this claim found it, if any. */
  readonly lane?: number;
}

/** What becomes of a claimed event: removed, held or left for `delay` milliseconds, or dead-lettered. */
export type Outcome =
  | { readonly key: string; readonly state: "done" }
  | {
      readonly key: string;
      readonly state: "held" | "waiting";
      readonly attempts: number;
      readonly delay: number;
      /**
       * A whole number from 1 to 2 ** 52. The event is then due at once, whatever `delay` is, for every
       * claim that does not skip this lane, and the group's members are woken. If `held`, it is an orphan.
       */
      readonly lane?: number;
    }
  | { readonly key: string; readonly state: "dead"; readonly attempts: number; readonly error: string };

/** The keys of the outcomes that `settle` has not recorded. */
export interface Ignored {
  /** The events are in the queue, but the member no longer holds them. */
  readonly taken: readonly string[];
  /** The events have left the queue. */
  readonly gone: readonly string[];
}

/** An event that a group gave up on. */
export interface StoredDeadLetter extends StoredEvent {
  readonly attempts: number;
  /** As settled. */
  readonly error: string;
  /** When it died, in milliseconds since 1970. */
  readonly time: number;
}

/** How much a group has to do. */
export interface GroupCounts {
  /** Events that no member holds, those waiting for a retry included. */
  readonly lag: number;
  /** Events that members hold: running, or fetched and about to run. */
  readonly running: number;
  /** Dead letters. */
  readonly dead: number;
}
