import { types } from "node:util";

export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

/** An error, or what an event has made of one. */
export function isErrorLike(value: unknown): value is Error {
  const { name, message } = Object(value);
  return isError(value) || (typeof name === "string" && typeof message === "string");
}

/** The members of an `AggregateError` that are kept. They mostly repeat each other. */
const MOST_MEMBERS = 10;

/** What is kept of an error. Its other properties may hold whole requests and sockets. */
export function errorFields(error: Error): Record<string, unknown> & { errors?: unknown[] | undefined } {
  const { name, message, stack, code, cause, errors } = Object(error);
  const isAggregate = Array.isArray(errors) && (error instanceof AggregateError || name === "AggregateError");
  return {
    name: String(name),
    message: String(message),
    stack: typeof stack === "string" ? stack : undefined,
    code: typeof code === "string" || Number.isFinite(code) ? code : undefined,
    status: statusOf(error),
    cause,
    errors: isAggregate ? errors.slice(0, MOST_MEMBERS) : undefined,
  };
}

function statusOf(error: Error): number | undefined {
  try {
    const { status, statusCode, response } = Object(error);
    return [status, statusCode, response?.status, response?.statusCode].find(Number.isInteger);
  } catch {
    // A getter may count on a response that never came.
    return undefined;
  }
}
