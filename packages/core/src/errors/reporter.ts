import { isThenable } from "../lifecycle/promises.js";
import { BoundedMap } from "../names/bounded-map.js";
import { tap } from "../publish/tap.js";
import { carriedBy } from "../sanitize/carried.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { scopes } from "../scope/scope.js";
import type { HeyEvent } from "../types/event.js";
import { HeyError } from "./hey-error.js";
import { safeCause } from "./safe-cause.js";

const QUIET_PERIOD = 1000;

interface Repeats {
  count: number;
  build: (count: number) => HeyError;
  timer: NodeJS.Timeout;
}

/** The one way to `onError`. Nothing that it is given, and nothing that `onError` does, can throw. */
export class Reporter {
  readonly #onError: (error: HeyError) => unknown;
  readonly #sanitizer: Sanitizer;
  readonly #repeats = new Map<unknown, Repeats>();
  /** The ids of the events that `onError` has published. */
  readonly #ownEvents = new BoundedMap<string, true>();
  #reporting = false;

  constructor(onError: ((error: HeyError) => unknown) | undefined, sanitizer: Sanitizer) {
    this.#onError = onError ?? writeToStderr;
    this.#sanitizer = sanitizer;
  }

  /** Takes the secrets out of an error's message and cause. */
  clean(error: HeyError, given: Sanitizer = this.#sanitizer): HeyError {
    const sanitizer = given.with(carriedBy(error));
    const message = sanitizer.errorText(error.message);
    const cause = safeCause(error.cause, sanitizer);
    if (message === error.message && cause === error.cause) return error;
    return new HeyError(error.code, message, { cause, event: error.event, count: error.count });
  }

  report(error: HeyError, sanitizer?: Sanitizer): void {
    const clean = this.clean(error, sanitizer);
    // An onError that publishes would call itself for ever if that failed, or a handler of the event did.
    if (this.#reporting || (error.event && this.#ownEvents.has(error.event.id))) {
      writeToStderr(clean);
      return;
    }
    const fallBack = (thrown: unknown): void => {
      writeToStderr(clean);
      writeToStderr(this.#callbackError("onError", thrown, this.#sanitizer));
    };
    this.#reporting = true;
    try {
      const note = ({ id }: HeyEvent): boolean => this.#ownEvents.remember(id, true);
      const call = (): unknown => tap(note, () => this.#onError(clean));
      const scope = scopes.getStore();
      // Outside the holds, which have failed or may now: what onError publishes must not be lost with them.
      const result = scope?.outlet ? scopes.run({ ...scope, outlet: undefined }, call) : call();
      Promise.resolve(result).catch(fallBack);
    } catch (thrown) {
      fallBack(thrown);
    } finally {
      this.#reporting = false;
    }
  }

  reportAny(thrown: unknown, sanitizer: Sanitizer): void {
    if (thrown instanceof HeyError) this.report(thrown, sanitizer);
    else this.callbackFailed("A callback", thrown, sanitizer);
  }

  /** For faults that come in floods: the first is reported at once, the rest as one count each second. */
  tally(kind: unknown, build: (count: number) => HeyError): void {
    const repeats = this.#repeats.get(kind);
    if (repeats) {
      repeats.count++;
      repeats.build = build;
      return;
    }
    const timer = setInterval(() => this.#summarize(kind), QUIET_PERIOD).unref();
    this.#repeats.set(kind, { count: 0, build, timer });
    this.report(build(1));
  }

  /** Reports the counts that are still waiting for their second to end. */
  flush(): void {
    for (const [kind, { timer }] of [...this.#repeats]) {
      this.#summarize(kind);
      clearInterval(timer);
      this.#repeats.delete(kind);
    }
  }

  /** Calls code of the user's that has no caller to fail. */
  guard(label: string, callback: () => unknown, sanitizer: Sanitizer = this.#sanitizer): void {
    const fail = (thrown: unknown): void => this.callbackFailed(label, thrown, sanitizer);
    try {
      const result = callback();
      if (isThenable(result)) Promise.resolve(result).catch(fail);
    } catch (thrown) {
      fail(thrown);
    }
  }

  callbackFailed(label: string, thrown: unknown, sanitizer: Sanitizer): void {
    this.report(this.#callbackError(label, thrown, sanitizer), sanitizer);
  }

  #callbackError(label: string, thrown: unknown, sanitizer: Sanitizer): HeyError {
    const { message } = serializeError(thrown, sanitizer);
    return new HeyError("CALLBACK_FAILED", `${label} threw, and should not: ${message}`, {
      cause: safeCause(thrown, sanitizer),
    });
  }

  #summarize(kind: unknown): void {
    const repeats = this.#repeats.get(kind);
    if (!repeats) return;
    const { count } = repeats;
    repeats.count = 0;
    if (count > 0) {
      this.report(repeats.build(count));
    } else {
      clearInterval(repeats.timer);
      this.#repeats.delete(kind);
    }
  }
}

/** Lets one error stand for several of its kind in `Reporter.tally`. */
export function repeated(error: HeyError): (count: number) => HeyError {
  return (count) =>
    count === 1
      ? error
      : new HeyError(error.code, `${error.message} (The last of ${count} like it.)`, {
          cause: error.cause,
          event: error.event,
          count,
        });
}

function writeToStderr(error: HeyError): void {
  const stack =
    error.code === "HANDLER_FAILED" || error.code === "CALLBACK_FAILED" ? stackOf(error.cause) : "";
  // Messages can quote an event, whose text must not steer the terminal.
  const text = `hey ${error.code}: ${error.message}${stack}`.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
  console.error("%s", text);
}

function stackOf(cause: unknown): string {
  return cause instanceof Error && cause.stack ? `\n${cause.stack}` : "";
}
