import type { Hey } from "@hey-pubsub/core";
import type { Capture } from "./body/capture.js";
import type { Call } from "./call.js";
import { recordOf } from "./headers.js";

type Headers = Record<string, string | string[] | undefined>;

interface Controller {
  pause(): void;
  resume(): void;
}

/** The part of undici's `DispatchHandler` that is used here. */
export interface DispatchHandler {
  onRequestStart?(controller: Controller, context: unknown): void;
  onRequestUpgrade?(controller: Controller, status: number, headers: Headers, socket: unknown): void;
  onResponseStarted?(): void;
  onResponseStart?(controller: Controller, status: number, headers: Headers, statusText?: string): void;
  onResponseData?(controller: Controller, chunk: Buffer): void;
  onResponseEnd?(controller: Controller, trailers: Headers): void;
  onResponseError?(controller: Controller | undefined, error: unknown): void;
  onHeaders?(status: number, rawHeaders: Buffer[], resume: () => void, statusText?: string): boolean;
}

/** Passes everything on to the client's own handler, and tells the call what it sees. */
export class ReportingHandler implements DispatchHandler {
  readonly #call: Call;
  readonly #next: DispatchHandler;
  /** Callbacks come in the flow of whichever call opened the socket, and a retry or redirect starts in one. */
  readonly #inScope: (callback: () => void) => void;
  #capture: Capture | undefined;

  constructor(hey: Hey, call: Call, next: DispatchHandler) {
    this.#call = call;
    this.#next = next;
    this.#inScope = hey.bind((callback: () => void) => callback());
  }

  onRequestStart(controller: Controller, context: unknown): void {
    this.#next.onRequestStart?.(controller, context);
  }

  onRequestUpgrade(controller: Controller, status: number, headers: Headers, socket: unknown): void {
    this.#call.respond(status, recordOf(Object.entries(headers)), undefined);
    this.#next.onRequestUpgrade?.(controller, status, headers, socket);
  }

  onResponseStarted(): void {
    this.#next.onResponseStarted?.();
  }

  onResponseStart(controller: Controller, status: number, headers: Headers, statusText?: string): void {
    if (status >= 200) this.#capture = this.#call.respond(status, recordOf(Object.entries(headers)), "raw");
    this.#inScope(() => {
      const next = this.#next;
      if (next.onHeaders && Object.values(headers).some(Array.isArray)) {
        // Through undici's bridge to older handlers, Node's fetch would get two cookies as one.
        const wantsMore = next.onHeaders(
          status,
          rawHeadersOf(headers),
          () => controller.resume(),
          statusText,
        );
        if (wantsMore === false) controller.pause();
      } else next.onResponseStart?.(controller, status, headers, statusText);
    });
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    this.#capture?.add(chunk);
    this.#next.onResponseData?.(controller, chunk);
  }

  onResponseEnd(controller: Controller, trailers: Headers): void {
    this.#capture?.finish();
    this.#inScope(() => this.#next.onResponseEnd?.(controller, trailers));
  }

  onResponseError(controller: Controller | undefined, error: unknown): void {
    this.#capture?.cut(error);
    this.#call.fail(error);
    this.#inScope(() => this.#next.onResponseError?.(controller, error));
  }
}

function rawHeadersOf(headers: Headers): Buffer[] {
  return Object.entries(headers)
    .flatMap(([name, values = []]) => [values].flat().flatMap((value) => [name, value]))
    .map((text) => Buffer.from(text, "latin1"));
}
