import { HeyError, type Plugin } from "@hey-pubsub/core";
import {
  type Context,
  context,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { errorType, processAttributes, sendAttributes } from "./attributes.js";
import { exceptionOf } from "./exception.js";
import { fromExtensions, toExtensions } from "./trace-context.js";

/** Options of `opentelemetry`. */
export interface OpenTelemetryOptions {
  /** Where the spans go. Default: the global provider, which may be registered later. */
  tracerProvider?: TracerProvider | undefined;
}

/**
 * A plugin that makes a producer span for each publish, and under it a consumer span for each run of a
 * handler, in whichever process.
 *
 * @example
 * createHey({ plugins: [opentelemetry()] });
 */
export function opentelemetry(options: OpenTelemetryOptions = {}): Plugin {
  const tracer = providerOf(options).getTracer("@hey-pubsub/opentelemetry");
  return {
    publish(call, next) {
      const parent = context.active();
      const attributes = sendAttributes(call);
      const span = tracer.startSpan(
        `send ${call.event.name}`,
        { kind: SpanKind.PRODUCER, attributes },
        parent,
      );
      Object.assign(call.extensions, toExtensions(span.spanContext()));
      return runIn(span, parent, next);
    },
    handle(call, next) {
      const producer = fromExtensions(call.extensions);
      // Built from the event alone, like the handler's scope, so that it is the same on every adapter.
      const parent = producer ? trace.setSpanContext(ROOT_CONTEXT, producer) : ROOT_CONTEXT;
      const links = producer ? [{ context: producer }] : [];
      const attributes = processAttributes(call);
      const span = tracer.startSpan(
        `process ${call.event.name}`,
        { kind: SpanKind.CONSUMER, attributes, links },
        parent,
      );
      return runIn(span, parent, next);
    },
  };
}

async function runIn(span: Span, parent: Context, work: () => Promise<void>): Promise<void> {
  try {
    await context.with(trace.setSpan(parent, span), work);
  } catch (thrown) {
    span.setAttribute("error.type", errorType(thrown));
    const message = thrown instanceof Error ? thrown.message : typeof thrown === "string" ? thrown : "";
    span.setStatus({ code: SpanStatusCode.ERROR, message });
    if (thrown instanceof Error) span.recordException(exceptionOf(thrown));
    throw thrown;
  } finally {
    span.end();
  }
}

function providerOf(options: OpenTelemetryOptions): TracerProvider {
  const isPlain =
    typeof options === "object" &&
    options !== null &&
    Object.keys(options).every((key) => key === "tracerProvider");
  if (!isPlain) throw new HeyError("INVALID_OPTION", "opentelemetry() takes nothing, or { tracerProvider }.");
  const { tracerProvider = trace.getTracerProvider() } = options;
  if (typeof tracerProvider?.getTracer === "function") return tracerProvider;
  throw new HeyError(
    "INVALID_OPTION",
    "tracerProvider must be an OpenTelemetry TracerProvider, with getTracer().",
  );
}
