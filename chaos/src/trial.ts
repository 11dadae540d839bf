import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createHey, type Hey, type Limits } from "@hey-pubsub/core";
import { namedAdapter, type Route } from "./adapter.js";
import { Census } from "./census.js";
import { Crew } from "./crew.js";
import { type Entry, Journal, now } from "./journal.js";
import { type Tally, tally } from "./tally.js";
import { Traffic } from "./traffic.js";

export interface Setting extends Route {
  /** The direct URL of every server. Default: `url` alone. */
  readonly servers?: readonly string[];
  /** For the publisher and the members. */
  readonly limits?: Partial<Limits>;
  /** Whether the publisher keeps a history. */
  readonly retains?: boolean;
}

export interface Report extends Tally {
  /** The most connections that one instance had at once. */
  readonly connections: number;
  /** A sentence for each check that failed. */
  readonly failures: readonly string[];
  /** For each code that `onError` was given, its last message. Most are expected, and none is a failure. */
  readonly errors: Readonly<Record<string, string>>;
}

/** A publisher, the members that a scenario starts, and the checks that all scenarios share. */
export class Trial {
  readonly journal: Journal = new Journal(mkdtempSync(join(tmpdir(), "hey-chaos-")));
  readonly hey: Hey;
  readonly crew: Crew;
  readonly traffic: Traffic;
  /** Milliseconds without progress after which the trial fails. */
  patience = 90_000;
  readonly #census: Census;
  readonly #failures = new Set<string>();

  /** Runs `script`, lets the groups finish, and says what became of the events. */
  static async run(setting: Setting, script: (trial: Trial) => Promise<void>): Promise<Report> {
    const trial = new Trial(setting);
    try {
      await script(trial);
      await trial.drain();
    } catch (error) {
      trial.check(false, error instanceof Error ? error.message : String(error));
    }
    return trial.#end();
  }

  private constructor({ servers, limits = {}, retains, ...route }: Setting) {
    this.#census = new Census(servers ?? [route.url], route.isCluster);
    this.crew = new Crew(this.journal, route, limits);
    this.hey = createHey({
      adapter: namedAdapter(route, "publisher"),
      limits,
      ...(retains && { retain: { maxEvents: 1e9 } }),
      onError: ({ code, message }) =>
        this.journal.note({ kind: "reported", member: "publisher", code, message }),
    });
    this.traffic = new Traffic(this.hey);
    this.journal.set("stormy", true);
  }

  /** The trial goes on after a failure. */
  check(holds: boolean, failure: string): void {
    if (!holds) this.#failures.add(failure);
  }

  /** `goal` finishes the sentence "Gave up waiting for …". */
  async until(goal: string, condition: () => boolean | Promise<boolean>): Promise<void> {
    for (const start = now(); !(await condition()); await sleep(20)) {
      this.crew.checkAlive();
      if (now() - start > this.patience) throw new Error(`Gave up waiting for ${goal}.`);
    }
  }

  untilReady(): Promise<void> {
    return this.until("the members to connect", () => this.crew.members.every(({ isReady }) => isReady));
  }

  /** Starts the usual group, of three members. */
  startWorkers(): Promise<void> {
    for (let count = 0; count < 3; count++) this.crew.start();
    return this.untilReady();
  }

  /** Publishes until each member has an entry that `counts`, since one that is stuck would hide among the rest. */
  #untilEach(goal: string, counts: (entry: Entry) => boolean): Promise<void> {
    const { length } = this.journal.read();
    return this.traffic.during(() =>
      this.until(`every member to ${goal}`, () => {
        const entries = this.journal.read().slice(length).filter(counts);
        return this.crew.members.every(({ name }) => entries.some(({ member }) => member === name));
      }),
    );
  }

  /** Waits until every member has handled an event that is published from now on. */
  untilMoving(): Promise<void> {
    const { count } = this.traffic;
    return this.#untilEach("handle a new event", (entry) => entry.kind === "handled" && entry.index >= count);
  }

  /** Waits until every member has a handler running. None returns before `release`. */
  hold(): Promise<void> {
    this.journal.set("holding", true);
    return this.#untilEach("start a handler", ({ kind }) => kind === "held");
  }

  release(): void {
    this.journal.set("holding", false);
  }

  /** Ends the failures on purpose, and waits until the members' groups have nothing left. */
  async drain(): Promise<void> {
    this.journal.set("stormy", false);
    await this.untilReady();
    const names = this.crew.members.flatMap(({ duties }) => duties.map(({ group = "workers" }) => group));
    let [least, dead] = [Number.POSITIVE_INFINITY, 0];
    while (least > 0) {
      await this.until("the groups to finish their events", async () => {
        const groups = (await this.hey.groups.list()).filter(({ name }) => names.includes(name));
        const left = groups.reduce((sum, { lag, running }) => sum + lag + running, 0);
        dead = groups.reduce((sum, group) => sum + group.dead, 0);
        if (left >= least) return false;
        least = left;
        return true;
      });
      await sleep(least > 0 ? 100 : 0);
    }
    this.check(dead === 0, `${dead} events are dead letters.`);
  }

  async #end(): Promise<Report> {
    await Promise.all([this.#census.stop(), this.crew.stop(), this.hey.close({ timeout: 0 })]);
    const entries = this.journal.read();
    this.journal.remove();
    const figures = tally(this.traffic.publications, entries);
    const { handled, lost, misrouted, phantoms } = figures;
    const { peak, allowed } = this.#census;
    this.check(handled > 0, "No event was handled.");
    this.check(lost === 0, `${lost} accepted events were lost.`);
    this.check(misrouted === 0, `${misrouted} events reached a handler that does not match them.`);
    this.check(phantoms === 0, `${phantoms} events were handled, though they were refused or rolled back.`);
    this.check(peak.count > 0, "No connection was counted.");
    this.check(
      peak.count <= allowed,
      `${peak.instance} had ${peak.count} connections, and may have ${allowed}.`,
    );
    const errors = entries.filter((entry) => entry.kind === "reported");
    return {
      ...figures,
      connections: peak.count,
      failures: [...this.#failures],
      errors: Object.fromEntries(errors.map(({ code, member, message }) => [code, `${member}: ${message}`])),
    };
  }
}
