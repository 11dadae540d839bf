import { setTimeout as sleep } from "node:timers/promises";
import { type Hey, HeyError } from "@hey-pubsub/core";
import { now } from "./journal.js";

const LANES = 4;
const BURST = 5;

/** One call of `publish`. */
export interface Publication {
  readonly name: string;
  /** When it was made. */
  readonly at: number;
  /** `forfeited` is accepted by a server that did not survive, and that had not passed it on. */
  fate: "unconfirmed" | "accepted" | "refused" | "forfeited";
}

/** Publishes numbered events, and remembers what became of each call. */
export class Traffic {
  /** An event's number is its place here. */
  readonly publications: Publication[] = [];
  /** The events take these names in turn. */
  names: readonly string[] = ["job"];
  /** Makes the events larger. */
  padding = "";
  /** Resolves to whether the event is to be delivered. */
  send: (name: string, data: object) => Promise<boolean>;

  constructor(hey: Hey) {
    this.send = (name, data) => hey.publish(name, data).then(() => true);
  }

  get count(): number {
    return this.publications.length;
  }

  /** Publishes so many events. After `strikeAfter` of them it calls `strike`, and carries on meanwhile. */
  async publish(events: number, strikeAfter = 0, strike?: () => unknown): Promise<void> {
    const [at, end] = [this.count + strikeAfter, this.count + events];
    let striking: Promise<unknown> | undefined;
    await this.#flow(
      5,
      () => end - this.count,
      () => {
        // In the next turn, when the burst is on its way and has had no answer.
        if (this.count >= at) striking ??= new Promise(setImmediate).then(strike);
      },
    );
    await striking;
  }

  /** Publishes at an easy pace for as long as `work` takes. */
  async during(work: () => Promise<unknown>): Promise<void> {
    let isOver = false;
    const flowing = this.#flow(50, () => (isOver ? 0 : BURST));
    try {
      await work();
    } finally {
      isOver = true;
      await flowing;
    }
  }

  async #flow(pause: number, left: () => number, onBurst?: () => void): Promise<void> {
    const lane = async (): Promise<void> => {
      while (left() > 0) {
        const burst = Array.from({ length: Math.min(BURST, left()) }, () => this.#publishOne());
        onBurst?.();
        await Promise.all([...burst, sleep(pause)]);
      }
    };
    await Promise.all(Array.from({ length: LANES }, lane));
  }

  async #publishOne(): Promise<void> {
    const index = this.count;
    const name = this.names[index % this.names.length] ?? "";
    const publication: Publication = { name, at: now(), fate: "unconfirmed" };
    this.publications.push(publication);
    try {
      publication.fate = (await this.send(name, { index, padding: this.padding })) ? "accepted" : "refused";
    } catch (error) {
      if (!(error instanceof HeyError)) throw error;
      if (error.code !== "PUBLISH_UNCONFIRMED") publication.fate = "refused";
    }
  }
}
