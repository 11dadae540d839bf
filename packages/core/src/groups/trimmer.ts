import type { Bounds, Storage } from "../adapters/storage.js";
import { HeyError } from "../errors/hey-error.js";
import { repeated } from "../errors/reporter.js";
import { BoundedMap } from "../names/bounded-map.js";
import type { Parts } from "../parts.js";
import { isRefusal, type Session } from "../transport/session.js";
import type { Definition } from "./definition.js";
import { LONG_PATIENCE, withStorage } from "./stored.js";

interface Growth {
  events: number;
  /** Or `-Infinity` if a trim is due. */
  trimmedAt: number;
  isTrimming: boolean;
}

export const TRIM_INTERVAL = 60_000;
const HISTORY = Symbol("history");

/** Applies bounds in the background: on first use, then after each minute or each tenth of the count. */
export class Trimmer {
  readonly #parts: Parts;
  readonly #growth = new BoundedMap<string | symbol, Growth>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  groupGrew({ record: { name }, bounds }: Definition, events: number, session: Session): void {
    this.#grew(name, bounds, events, session, async (storage) => {
      const count = await storage.trim(name, bounds);
      if (count === 0) return;
      const message = `Removed ${count} unhandled events of the group "${name}", which is past its maxAge or maxEvents. Start its members, raise the bounds, or delete the group.`;
      this.#parts.reporter.report(new HeyError("EVENTS_DROPPED", message, { count }));
    });
  }

  historyGrew(events: number, session: Session): void {
    const bounds = this.#parts.settings.retention?.bounds;
    if (bounds) this.#grew(HISTORY, bounds, events, session, (storage) => storage.trimHistory(bounds));
  }

  /** Applies all bounds now. */
  makeRoom(groups: Iterable<Definition>, session: Session): void {
    for (const growth of this.#growth.values()) growth.trimmedAt = Number.NEGATIVE_INFINITY;
    for (const group of groups) this.groupGrew(group, 0, session);
    this.historyGrew(0, session);
  }

  #grew(
    key: string | symbol,
    bounds: Bounds,
    events: number,
    session: Session,
    trim: (storage: Storage) => Promise<void>,
  ): void {
    const { activity, reporter } = this.#parts;
    const now = performance.now();
    const growth =
      this.#growth.get(key) ??
      this.#growth.remember(key, { events: 0, trimmedAt: Number.NEGATIVE_INFINITY, isTrimming: false });
    growth.events += events;
    const isDue =
      growth.events >= bounds.maxEvents / 10 ||
      now - growth.trimmedAt >= Math.min(TRIM_INTERVAL, bounds.maxAge / 10);
    if (!isDue || growth.isTrimming) return;
    Object.assign(growth, { events: 0, trimmedAt: now, isTrimming: true });

    const trimmed = withStorage(session, trim, LONG_PATIENCE)
      .catch((error) => {
        if (isRefusal(error)) reporter.tally("trim", repeated(error));
      })
      .then(() => {
        growth.isTrimming = false;
        if (growth.events > 0) this.#grew(key, bounds, 0, session, trim);
      });
    activity.track(trimmed);
  }
}
