import { HeyError } from "../errors/hey-error.js";

/** The longest delay that Node's timers keep. Beyond it they fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Names the kind of a wrong value and never its text, which may be a secret. */
export function invalidOption(name: string, expected: string, value: unknown): HeyError {
  return new HeyError("INVALID_OPTION", `${name} must be ${expected}, but it is ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (value === undefined || value === null || typeof value === "number") return String(value);
  if (value === "") return "an empty string";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw invalidOption(name, "an object", value);
  }
}

/** Refuses anything but an object with known keys, so that a misspelt option is not silently ignored. */
export function checkOptions(name: string, options: object, known: readonly string[]): void {
  checkObject(name, options);
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      const message = `${name} has no ${JSON.stringify(key)}. It takes: ${known.join(", ")}.`;
      throw new HeyError("INVALID_OPTION", message);
    }
  }
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw invalidOption(name, "a function", value);
}

export function checkText(name: string, value: unknown): void {
  if (!isText(value)) throw invalidOption(name, "a non-empty string", value);
}

function isText(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

export function checkTexts(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw invalidOption(name, "an array of strings", value);
  for (const item of value) {
    if (!isText(item)) throw invalidOption(`Each of ${name}`, "a non-empty string", item);
  }
}

/** The checks below let `undefined` through: they are for options that have a default. */
export function checkCount(name: string, value: number | undefined, least = 1): void {
  if (value === undefined || value === Number.POSITIVE_INFINITY) return;
  if (!Number.isSafeInteger(value) || value < least) {
    throw invalidOption(name, `a whole number of ${least} or more`, value);
  }
}

export function checkDelay(name: string, value: number | undefined, least = 1): void {
  if (value !== undefined && !(typeof value === "number" && value >= least && value <= LONGEST_TIMER)) {
    throw invalidOption(name, `from ${least} to ${LONGEST_TIMER} milliseconds`, value);
  }
}

export function checkSignal(name: string, value: unknown): void {
  if (value !== undefined && !(value instanceof AbortSignal))
    throw invalidOption(name, "an AbortSignal", value);
}

export function checkDate(name: string, value: unknown): void {
  if (value !== undefined && !(value instanceof Date && Number.isFinite(value.getTime()))) {
    throw invalidOption(name, "a valid Date", value);
  }
}
