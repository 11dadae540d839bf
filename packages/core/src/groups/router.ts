import type { Batch } from "../adapters/adapter.js";
import type { Activity } from "../lifecycle/activity.js";
import { ignore } from "../lifecycle/promises.js";
import type { Parts } from "../parts.js";
import type { Session } from "../transport/session.js";
import { textOf } from "../wire/encode.js";
import type { OutgoingFrame } from "../wire/frame.js";
import { markAsRouted } from "./backfill.js";
import { KnownGroups } from "./known-groups.js";
import type { Retention } from "./retention.js";
import { Trimmer } from "./trimmer.js";

const NOTHING_KEPT: Batch["kept"] = new Map();
const NOTHING_RETAINED: Batch["retained"] = [];

/** Decides which events a batch stores, and for whom. */
export class Router {
  readonly known: KnownGroups;
  readonly #trimmer: Trimmer;
  readonly #retention: Retention | undefined;
  readonly #activity: Activity;
  #refusedAt = Number.NEGATIVE_INFINITY;

  constructor(parts: Parts) {
    this.known = new KnownGroups(parts.reporter);
    this.#trimmer = new Trimmer(parts);
    this.#retention = parts.settings.retention;
    this.#activity = parts.activity;
  }

  batch(frames: readonly OutgoingFrame[]): Batch {
    if (this.known.groups.size > 0 || this.#retention) return this.#batchToStore(frames);
    return { frames, version: this.known.version, kept: NOTHING_KEPT, retained: NOTHING_RETAINED };
  }

  #batchToStore(frames: readonly OutgoingFrame[]): Batch {
    const { known } = this;
    const kept = new Map<string, string[]>();
    const retained: string[] = [];
    for (const { envelopes } of frames) {
      for (const outgoing of envelopes) {
        if (outgoing.extensions?.heycontrol) continue;
        const { name } = outgoing.event;
        if (this.#retention?.matches(name)) retained.push(markAsRouted(textOf(outgoing), known.copies));
        for (const group of known.keeping(name)) {
          const texts = kept.get(group);
          if (texts) texts.push(textOf(outgoing));
          else kept.set(group, [textOf(outgoing)]);
        }
      }
    }
    return { frames, version: known.version, kept, retained };
  }

  /** Publishers keep the bounds, since an abandoned group has no member to do it. */
  sent(batch: Batch, session: Session): void {
    if (batch.kept !== NOTHING_KEPT) this.#keepBounds(batch, session);
  }

  #keepBounds({ kept, retained }: Batch, session: Session): void {
    if (retained.length > 0) this.#trimmer.historyGrew(retained.length, session);
    for (const [group, texts] of kept) this.trim(group, session, texts.length);
  }

  /** The broker may be full, and what is past its bounds may belong to any group. Refusals come in floods, and most are passed over. */
  refused(session: Session): void {
    const { known } = this;
    const now = performance.now();
    if (now - this.#refusedAt < Math.max(1000, known.groups.size * 50)) return;
    this.#refusedAt = now;
    // A refusal does not say whether the bounds that this instance knows are still the groups' own.
    const trim = (): void => this.#trimmer.makeRoom(known.groups.values(), session);
    this.#activity.track(known.refresh(session).then(trim, ignore));
  }

  trim(name: string, session: Session, added = 0): void {
    const group = this.known.groups.get(name);
    if (group) this.#trimmer.groupGrew(group, added, session);
  }
}
