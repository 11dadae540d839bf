import { HeyError } from "../errors/hey-error.js";
import { isThenable } from "../lifecycle/promises.js";
import { handleThroughPlugins } from "../plugins/handle.js";
import type { Rules } from "../sanitize/rules.js";
import type { Sanitizer } from "../sanitize/sanitizer.js";
import { serializeError } from "../sanitize/serialize-error.js";
import { handlerScope, type Run, runToEnd, type Scope, scopes } from "../scope/scope.js";
import { rulesForErrors, type Witness } from "../scope/witness.js";
import type { HeyEvent } from "../types/event.js";
import type { Envelope } from "../wire/envelope.js";
import type { HandlerInfo } from "./options.js";
import type { Consumer, Runner } from "./runner.js";

/** One call of a handler: its scope, its signal, its timeout and its outcome. */
export class HandlerRun implements Run, Witness {
  readonly event: HeyEvent;
  readonly outer = undefined;
  learned: Rules[] | undefined;
  failed = false;
  /** What the handler returned, or what it threw. Not sanitized. */
  result: unknown;
  readonly #runner: Runner;
  readonly #consumer: Consumer;
  readonly #envelope: Envelope;
  readonly #attempt: number;
  readonly #onEnd: (run: HandlerRun) => void;
  #controller: AbortController | undefined;
  #timer: NodeJS.Timeout | undefined;
  #ended = false;
  #isCounted = false;

  constructor(
    runner: Runner,
    consumer: Consumer,
    envelope: Envelope,
    attempt: number,
    onEnd: (run: HandlerRun) => void,
  ) {
    this.event = envelope.event;
    this.#runner = runner;
    this.#consumer = consumer;
    this.#envelope = envelope;
    this.#attempt = attempt;
    this.#onEnd = onEnd;
  }

  /** For its error: the instance's rules, those of every scope that it opened, and its guesses. */
  get sanitizer(): Sanitizer {
    return this.#runner.parts.settings.sanitizer.with(rulesForErrors(this));
  }

  /** For what it returned: the same without the guesses. */
  get resultSanitizer(): Sanitizer {
    return this.#runner.parts.settings.sanitizer.with(this.learned);
  }

  /** Made on demand: an AbortController costs more than all the rest of a delivery. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (!this.#ended) this.#runner.abortable.add(this);
      if (!this.#ended && this.#runner.isAbandoned) this.abandon();
    }
    return this.#controller.signal;
  }

  start(): void {
    const { handler, options } = this.#consumer;
    const call = this.#runner.plugins.length === 0 ? handler : this.#throughPlugins.bind(this);
    this.#count(true);
    let result: unknown;
    try {
      const scope = handlerScope(this.event, this);
      result = scopes.run(scope, call, this.event, new Info(this, this.#attempt));
      if (isThenable(result)) {
        this.#await(result.constructor === Promise ? result : adopt(scope, result), options.timeout);
        return;
      }
    } catch (thrown) {
      this.#end(true, thrown);
      return;
    }
    this.#end(false, result);
  }

  excuse(waiting: Promise<void>): void {
    this.#count(false);
    const resume = (): void => this.#count(!this.#ended);
    waiting.then(resume, resume);
  }

  abort(reason: HeyError): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
  }

  abandon(): void {
    clearTimeout(this.#timer);
    if (this.#isCounted)
      this.abort(new HeyError("CLOSE_TIMEOUT", "close() has stopped waiting for this handler."));
  }

  #await(result: PromiseLike<unknown>, timeout: number | undefined): void {
    result.then(
      (value) => this.#end(false, value),
      (thrown) => this.#end(true, thrown),
    );
    if (timeout === undefined) return;
    this.#runner.abortable.add(this);
    this.#timer = setTimeout(() => {
      const message = `The handler of ${this.#consumer.label} did not finish "${this.event.name}" within its timeout of ${timeout} ms.`;
      const error = new HeyError("HANDLER_TIMEOUT", message, { event: this.event });
      this.abort(error);
      this.#end(true, error, error);
    }, timeout);
  }

  #throughPlugins(_event: HeyEvent, info: HandlerInfo): Promise<unknown> {
    return handleThroughPlugins(this.#runner, this.#consumer, this.#envelope, info, this);
  }

  #end(failed: boolean, result: unknown, report?: HeyError): void {
    if (this.#ended) return;
    this.#ended = true;
    this.failed = failed;
    this.result = result;
    if (failed || (this.#controller ?? this.#timer)) this.#clearUp(report);
    this.#onEnd(this);
    this.#count(false);
  }

  #clearUp(report: HeyError | undefined): void {
    clearTimeout(this.#timer);
    this.#runner.abortable.delete(this);
    if (this.failed) this.#runner.parts.reporter.report(report ?? this.#failure(), this.sanitizer);
  }

  #failure(): HeyError {
    const { event, result } = this;
    const { message } = serializeError(result, this.sanitizer);
    return new HeyError(
      "HANDLER_FAILED",
      `The handler of ${this.#consumer.label} failed on "${event.name}": ${message}`,
      { cause: result, event },
    );
  }

  #count(isWork: boolean): void {
    if (isWork === this.#isCounted) return;
    const { activity } = this.#runner.parts;
    this.#isCounted = isWork;
    this.#runner.running += isWork ? 1 : -1;
    if (isWork) activity.begin();
    else activity.end();
  }
}

/** Apart from `start`, where a closure would cost every delivery an allocation. */
function adopt(scope: Scope, thenable: PromiseLike<unknown>): Promise<unknown> {
  return runToEnd(scope, () => thenable);
}

class Info implements HandlerInfo {
  readonly attempt: number;
  readonly #run: HandlerRun;

  constructor(run: HandlerRun, attempt: number) {
    this.attempt = attempt;
    this.#run = run;
  }

  get signal(): AbortSignal {
    return this.#run.signal;
  }
}
