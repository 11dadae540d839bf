import { HeyError } from "../errors/hey-error.js";
import type { Departure, Tap } from "./departure.js";

/** A `tap` or a `hold`. Events pass through those of their scope from the inside out. */
export interface Outlet {
  readonly outer: Outlet | undefined;
  readonly tap?: Tap;
  /** Present while a hold is open, and for ever once it has failed. It may throw. */
  keep?: ((departure: Departure) => void) | undefined;
  /** Resolves once the events that wait behind an asynchronous schema have come through. */
  arriving?: Promise<void>;
  /** Set once a hold's function has thrown, or its signal has aborted. */
  hasFailed?: boolean;
  /** Set while a hold that keeps nothing runs, if it began in time. */
  isRunning?: boolean;
}

/** Lets the outlets of a scope know of an event that is still on its way to them. */
export function expectArrival(innermost: Outlet | undefined, arrival: Promise<void>): void {
  for (let outlet = innermost; outlet; outlet = outlet.outer) {
    outlet.arriving = outlet.arriving?.then(() => arrival) ?? arrival;
  }
}

/** Tells the taps as far as the first open hold, and says whether there was one to keep the event. */
export function passThrough(
  innermost: Outlet | undefined,
  departure: Departure,
  mayBeHeld: boolean,
): boolean {
  for (let outlet = innermost; outlet; outlet = outlet.outer) {
    if (outlet.tap) departure.tell(outlet.tap);
    if (outlet.keep && mayBeHeld) {
      outlet.keep(departure);
      return true;
    }
  }
  return false;
}

export function hasOpenHold(outlet: Outlet | undefined): boolean {
  return outlet !== undefined && (outlet.keep !== undefined || hasOpenHold(outlet.outer));
}

/**
 * Whether a publish in this scope comes after the failure of a hold. One that keeps nothing undoes
 * nothing, so its failure spares the others of its kind that are still running inside it.
 */
export function isTooLate(innermost: Outlet | undefined): boolean {
  let isSpared = false;
  for (let outlet = innermost; outlet; outlet = outlet.outer) {
    if (outlet.hasFailed && (outlet.keep || !isSpared)) return true;
    if (outlet.isRunning) isSpared = true;
  }
  return false;
}

/** What is left of a scope's outlets without the holds that have failed, and all inside those. */
export function outsideFailures(innermost: Outlet | undefined): Outlet | undefined {
  let left = innermost;
  for (let outlet = innermost; outlet; outlet = outlet.outer) if (outlet.hasFailed) left = outlet.outer;
  return left;
}

export function tooLate(): HeyError {
  return new HeyError(
    "ABORTED",
    "The hold or operation in which it was published has already failed. Await all work inside, or publish with { immediate: true }.",
  );
}
