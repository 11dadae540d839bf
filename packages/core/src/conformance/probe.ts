import assert from "node:assert/strict";
import type { Adapter, Batch, Connection } from "../adapters/adapter.js";
import type { ClaimedEvent, ClaimRequest, Storage } from "../adapters/storage.js";
import { ignore } from "../lifecycle/promises.js";
import type { Trial } from "./trial.js";

/** Longer than any case. */
export const HOUR = 3_600_000;

/** A valid event, as another language might encode it. */
export function eventText(name: string, data: unknown): string {
  return JSON.stringify({ specversion: "1.0", id: `id-${data}`, type: name, source: "probe", data });
}

/** Speaks to a connection as core would, and notes what comes back. */
export class Probe {
  readonly connection: Connection;
  readonly frames: string[] = [];
  readonly wakes: string[] = [];
  readonly #trial: Trial;

  constructor(trial: Trial, adapter: Adapter) {
    this.#trial = trial;
    this.connection = adapter.connect({
      frame: (frame) => this.frames.push(typeof frame === "string" ? frame : frame.text),
      wake: (group) => this.wakes.push(group),
      relay: ignore,
      garbage: ignore,
      lost: ignore,
    });
  }

  get storage(): Storage {
    this.#trial.hasStored = true;
    return this.connection.storage ?? assert.fail("The adapter claims storage, but its connection has none.");
  }

  /** The storage, if it has revision 1. Fails if it has only a part of that. */
  get revised(): Required<Storage> | undefined {
    const { amend, attend, historyEnd, backfill } = this.storage;
    const present = [amend, attend, historyEnd, backfill].filter(Boolean).length;
    assert(
      present === 0 || present === 4,
      "A storage has all of amend, attend, historyEnd and backfill, or none.",
    );
    // The four were just counted.
    return present === 0 ? undefined : (this.storage as Required<Storage>);
  }

  /** Sends a batch under the registry's present version. */
  async send(parts: Partial<Batch>): Promise<void> {
    const batch = {
      frames: [{ topic: "job", text: eventText("job", "") }],
      kept: new Map(),
      retained: [],
      ...parts,
    };
    const registry = await this.connection.send({ ...batch, version: "" });
    if (registry)
      assert.equal(await this.connection.send({ ...batch, version: registry.version }), undefined);
  }

  /** Appends texts to a group's queue. */
  keep(group: string, texts: readonly string[]): Promise<void> {
    return this.send({ kept: new Map([[group, texts]]) });
  }

  async claim(group: string, request: Partial<ClaimRequest> = {}): Promise<readonly ClaimedEvent[]> {
    const whole = { member: "a", count: 1000, bytes: 1e7, lease: HOUR, ...request };
    return (await this.storage.claim(group, whole)).events;
  }
}
