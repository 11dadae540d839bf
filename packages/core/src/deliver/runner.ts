import type { Parts } from "../parts.js";
import type { Plugin } from "../plugins/plugin.js";
import { detached } from "../scope/scope.js";
import type { Envelope } from "../wire/envelope.js";
import { HandlerRun } from "./handler-run.js";
import type { Handler, SubscribeOptions } from "./options.js";

/** A live subscription or a member of a group. */
export interface Consumer {
  readonly handler: Handler;
  readonly options: SubscribeOptions;
  /** How messages call it. */
  readonly label: string;
}

/** Runs handlers, each in a scope of its own, and keeps their failures from everybody else. */
export class Runner {
  readonly parts: Parts;
  readonly plugins: readonly Plugin[];
  /** Only the runs that have asked for their signal or have a timer. The rest need no keeping. */
  readonly abortable: Set<HandlerRun> = new Set();
  running = 0;
  isAbandoned = false;

  constructor(parts: Parts) {
    this.parts = parts;
    this.plugins = parts.settings.plugins.filter((plugin) => plugin.handle);
  }

  /** Calls `onEnd` exactly once: before this returns, if the handler is synchronous. */
  run(consumer: Consumer, envelope: Envelope, attempt: number, onEnd: (run: HandlerRun) => void): HandlerRun {
    const run = new HandlerRun(this, consumer, envelope, attempt, onEnd);
    // Not in the flow of the handler before it, which may have entered a store of another library.
    detached(start, run);
    return run;
  }

  /** Aborts the handlers that are still running, and says how many there are. */
  abandon(): number {
    const { running } = this;
    this.isAbandoned = true;
    for (const run of this.abortable) run.abandon();
    return running;
  }
}

function start(run: HandlerRun): void {
  run.start();
}
