import { setTimeout as sleep } from "node:timers/promises";
import type { Registry } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import { type Reporter, repeated } from "../errors/reporter.js";
import { Turns } from "../lifecycle/promises.js";
import { BoundedMap } from "../names/bounded-map.js";
import { isRefusal, type Session } from "../transport/session.js";
import { Definition } from "./definition.js";
import { descendsFrom, type Lineage, lineageOf, NO_LINEAGE, nextLineage } from "./lineage.js";
import { LONG_PATIENCE, withStorage } from "./stored.js";

const LONGEST_PAUSE = 1000;

/** An instance's copy of the broker's registry. It changes that, and puts back what it has lost. */
export class KnownGroups {
  version = "";
  groups: ReadonlyMap<string, Definition> = new Map();
  /** The copies from the history that are under way, between spaces. */
  copies = "";
  readonly #reporter: Reporter;
  readonly #byEventName = new BoundedMap<string, string[]>();
  readonly #turns = new Turns();
  #lineage: Lineage = NO_LINEAGE;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  /** The groups that keep events of this name. */
  keeping(name: string): string[] {
    const matching = (): string[] =>
      [...this.groups].filter(([, group]) => group.matches(name)).map(([key]) => key);
    return this.#byEventName.get(name) ?? this.#byEventName.remember(name, matching());
  }

  /** Takes a registry, unless it has lost groups or patterns. */
  accept(registry: Registry): boolean {
    const isWhole = this.#repairsFor(registry).length === 0;
    if (isWhole) this.#use(registry);
    return isWhole;
  }

  /** Takes a registry, and first records again what it has lost. */
  async adopt(registry: Registry, session: Session): Promise<void> {
    if (!this.accept(registry)) await this.#turns.take(() => this.#readAndMend(session));
  }

  async refresh(session: Session): Promise<void> {
    await this.adopt(await read(session), session);
  }

  /** For a group that this instance has deleted, and so must never put back. */
  forget(name: string): void {
    this.#set(
      this.version,
      [...this.groups.values()].filter(({ record }) => record.name !== name),
    );
  }

  /**
   * Changes one group, and says whether that was news. `change` is called again if another process was
   * faster. `since` is for a storage without `backfill`, which copies the history when a group is new.
   */
  amend(
    session: Session,
    name: string,
    change: (current: Definition | undefined) => Definition | undefined,
    since?: number,
  ): Promise<boolean> {
    return this.#turns.take(async () => {
      for (let tries = 1; ; tries++) {
        const registry = await this.#readAndMend(session);
        const next = change(this.groups.get(name));
        const recorded = registry.groups.find((group) => group.name === name);
        if (!next || next.record.definition === recorded?.definition) return false;
        if (await write(session, registry, next, since)) break;
        // When many processes start at once, only one of each round wins.
        if (tries > 1) await sleep(Math.random() * Math.min(5 * 2 ** tries, LONGEST_PAUSE));
      }
      await this.#readAndMend(session);
      return true;
    });
  }

  /** It reads afresh, since an answer that another has overtaken looks like a loss too. */
  async #readAndMend(session: Session): Promise<Registry> {
    const mended: string[] = [];
    let wasEmptied = false;
    let registry = await read(session);
    try {
      for (
        let [repair] = this.#repairsFor(registry);
        repair;
        [repair] = this.#repairsFor(registry, wasEmptied)
      ) {
        if (await write(session, registry, repair)) {
          mended.push(`"${repair.record.name}"`);
          // Without a lineage, the first repair hides the need for the others.
          wasEmptied ||= registry.version === "";
        }
        registry = await read(session);
      }
      this.#use(registry);
    } catch (error) {
      if (!isRefusal(error) || error.code === "STORAGE_TOO_NEW") throw error;
      this.#carryOnUnmended(registry, wasEmptied, error);
    } finally {
      if (mended.length > 0) {
        const message = `The broker's record of the groups ${mended.join(", ")} was lost in whole or in part, and has been restored. They may have missed events. Check the broker's persistence and eviction, and whether a member of an earlier release has other patterns.`;
        this.#reporter.report(new HeyError("STORAGE_LOST", message));
      }
    }
    return registry;
  }

  /** An instance that may not write still publishes, by what it knows. The old lineage makes it try again. */
  #carryOnUnmended(registry: Registry, wasEmptied: boolean, cause: HeyError): void {
    const repairs = this.#repairsFor(registry, wasEmptied);
    this.#set(registry.version, [...this.#definitionsIn(registry), ...repairs]);
    const names = repairs.map(({ record }) => `"${record.name}"`).join(", ");
    const message = `The broker's record of the groups ${names} was lost in whole or in part, and this instance cannot restore it. They miss events until their members run. ${cause.message}`;
    this.#reporter.tally(this, repeated(new HeyError("STORAGE_LOST", message, { cause })));
  }

  /** The definitions that would give back to a registry what it has lost. */
  #repairsFor(registry: Registry, wasEmptied = false): Definition[] {
    if (this.groups.size === 0) return [];
    const hasGoneBack = wasEmptied || !descendsFrom(registry, this.#lineage);
    const recorded = new Map(this.#definitionsIn(registry).map((group) => [group.record.name, group]));
    return [...this.groups].flatMap(([name, known]) => {
      const found = recorded.get(name);
      if (!found) return hasGoneBack ? known : [];
      const isOverwritten =
        known.isRevised && (!found.isRevised || (found.takeover ?? known.takeover) !== known.takeover);
      if (!hasGoneBack && !isOverwritten) return [];
      const lost = known.interests.filter((interest) =>
        hasGoneBack && found.isRevised
          ? !found.find(interest)
          : !found.hasPatternOf(interest) || (!found.isRevised && interest.stored.copy !== undefined),
      );
      return lost.length > 0 ? found.with(lost) : [];
    });
  }

  #definitionsIn({ groups }: Registry): Definition[] {
    return groups.map((record) => {
      const known = this.groups.get(record.name);
      return known?.record.definition === record.definition ? known : Definition.read(record);
    });
  }

  #use(registry: Registry): void {
    this.#set(registry.version, this.#definitionsIn(registry));
    this.#lineage = lineageOf(registry);
  }

  #set(version: string, definitions: readonly Definition[]): void {
    const copies = definitions.flatMap(({ interests }) =>
      interests.flatMap(({ stored }) => stored.copy ?? []),
    );
    this.version = version;
    this.groups = new Map(definitions.map((definition) => [definition.record.name, definition]));
    this.copies = [...new Set(copies)].join(" ");
    this.#byEventName.clear();
  }
}

function read(session: Session): Promise<Registry> {
  return withStorage(session, (storage) => storage.registry());
}

/** False if the registry has changed since it was read, which only a storage with `amend` can tell. */
function write(
  session: Session,
  registry: Registry,
  { record }: Definition,
  since?: number,
): Promise<boolean> {
  return withStorage(
    session,
    (storage) =>
      storage.amend?.(registry.version, record, nextLineage(registry)) ??
      storage.register(record, since).then(() => true),
    LONG_PATIENCE,
  );
}
