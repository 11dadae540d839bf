import type { Batch } from "../adapters/adapter.js";
import type { Registry } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import { BoundedMap } from "../names/bounded-map.js";
import type { Parts } from "../parts.js";
import type { Session } from "../transport/session.js";
import { textOf } from "../wire/encode.js";
import type { OutgoingFrame } from "../wire/frame.js";
import { type Definition, readDefinition } from "./definition.js";
import { withStorage } from "./stored.js";
import { Trimmer } from "./trimmer.js";

const NOTHING_KEPT: Batch["kept"] = new Map();
const NOTHING_RETAINED: Batch["retained"] = [];

/** A publisher's knowledge of the groups: it decides which events a batch stores, and for whom. */
export class Router {
  readonly #trimmer: Trimmer;
  readonly #parts: Parts;
  readonly #groupsByName = new BoundedMap<string, string[]>();
  #version = "";
  #groups = new Map<string, Definition>();

  constructor(parts: Parts) {
    this.#trimmer = new Trimmer(parts);
    this.#parts = parts;
  }

  batch(frames: readonly OutgoingFrame[]): Batch {
    if (this.#groups.size > 0 || this.#parts.settings.retention) return this.#batchToStore(frames);
    return { frames, version: this.#version, kept: NOTHING_KEPT, retained: NOTHING_RETAINED };
  }

  #batchToStore(frames: readonly OutgoingFrame[]): Batch {
    const { retention } = this.#parts.settings;
    const kept = new Map<string, string[]>();
    const retained: string[] = [];
    for (const { envelopes } of frames) {
      for (const outgoing of envelopes) {
        if (outgoing.extensions?.heycontrol) continue;
        const { name } = outgoing.event;
        if (retention?.matches(name)) retained.push(textOf(outgoing));
        for (const group of this.#groupsFor(name)) {
          const texts = kept.get(group);
          if (texts) texts.push(textOf(outgoing));
          else kept.set(group, [textOf(outgoing)]);
        }
      }
    }
    return { frames, version: this.#version, kept, retained };
  }

  /** Publishers keep the bounds, since an abandoned group has no member to do it. */
  sent(batch: Batch, session: Session): void {
    if (batch.kept !== NOTHING_KEPT) this.#keepBounds(batch, session);
  }

  #keepBounds({ kept, retained }: Batch, session: Session): void {
    if (retained.length > 0) this.#trimmer.historyGrew(retained.length, session);
    for (const [group, texts] of kept) this.trim(group, session, texts.length);
  }

  trim(name: string, session: Session, added = 0): void {
    const group = this.#groups.get(name);
    if (group) this.#trimmer.groupGrew(group, added, session);
  }

  knows(group: string): boolean {
    return this.#groups.has(group);
  }

  use({ version, groups }: Registry): void {
    this.#groups = new Map(groups.map((record) => [record.name, readDefinition(record)]));
    this.#version = version;
    this.#groupsByName.clear();
  }

  /** Like `use`, but if the broker has lost its groups, it first records those that it knows again. */
  async adopt(registry: Registry, session: Session): Promise<void> {
    if (registry.version !== "" || this.#groups.size === 0) return this.use(registry);
    const known = [...this.#groups.values()];
    // The empty registry may have been read before the first group was recorded.
    const restored = await withStorage(session, async (storage) => {
      const current = await storage.registry();
      if (current.version !== "") return current;
      await Promise.all(known.map(({ record }) => storage.register(record)));
      const names = known.map(({ record }) => `"${record.name}"`).join(", ");
      const message = `The broker has lost its stored data, with whatever was waiting for the groups ${names}. They have been recorded again. Check its persistence and eviction settings.`;
      this.#parts.reporter.report(new HeyError("STORAGE_LOST", message));
      return storage.registry();
    });
    this.use(restored);
  }

  async refresh(session: Session): Promise<void> {
    await this.adopt(await withStorage(session, (storage) => storage.registry()), session);
  }

  #groupsFor(name: string): string[] {
    const matching = (): string[] =>
      [...this.#groups].filter(([, group]) => group.matches(name)).map(([key]) => key);
    return this.#groupsByName.get(name) ?? this.#groupsByName.remember(name, matching());
  }
}
