import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Limits } from "@hey-pubsub/core";
import type { Route } from "./adapter.js";
import type { Journal } from "./journal.js";

/** One subscription of a member. Its group is `workers` unless it names another. */
export interface Duty {
  readonly pattern: string;
  readonly group?: string;
  readonly from?: "start";
  readonly retries?: number;
}

/** All that a member's process is told. */
export interface Orders {
  readonly member: string;
  readonly folder: string;
  readonly route: Route;
  readonly limits: Partial<Limits>;
  readonly duties: readonly Duty[];
}

export interface Member {
  readonly name: string;
  readonly duties: readonly Duty[];
  readonly process: ChildProcess;
  /** Whether all its subscriptions have resolved, and it is connected. */
  isReady: boolean;
}

/** The members' processes. */
export class Crew {
  /** Those that have not been told to end, oldest first. */
  members: readonly Member[] = [];
  readonly #journal: Journal;
  readonly #shared: Pick<Orders, "folder" | "route" | "limits">;
  readonly #started: ChildProcess[] = [];

  constructor(journal: Journal, route: Route, limits: Partial<Limits>) {
    this.#journal = journal;
    this.#shared = { folder: journal.folder, route, limits };
  }

  start(duties: readonly Duty[] = [{ pattern: "job" }]): void {
    const name = `member-${this.#started.length + 1}`;
    const orders: Orders = { ...this.#shared, member: name, duties };
    const process = fork(new URL("./member.js", import.meta.url), [JSON.stringify(orders)], { execArgv: [] });
    const member: Member = { name, duties, process, isReady: false };
    process.on("message", (isReady) => {
      member.isReady = isReady === true;
    });
    this.#started.push(process);
    this.members = [...this.members, member];
  }

  /** On SIGTERM a member closes its instance first. */
  async end(member: Member, signal: "SIGTERM" | "SIGKILL"): Promise<void> {
    this.members = this.members.filter((other) => other !== member);
    await end(member.process, signal);
    if (signal === "SIGKILL") this.#journal.note({ kind: "killed", member: member.name });
  }

  /** Kills a member, and starts another like it. */
  replace(member: Member): Promise<void> {
    this.start(member.duties);
    return this.end(member, "SIGKILL");
  }

  checkAlive(): void {
    const ended = this.members.find(({ process }) => hasEnded(process));
    if (ended) throw new Error(`${ended.name} ended without being told to.`);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#started.map((process) => end(process, "SIGKILL")));
  }
}

async function end(process: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (hasEnded(process)) return;
  process.kill(signal);
  await once(process, "exit");
}

function hasEnded({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode !== null || signalCode !== null;
}
