import type { Reporter } from "./errors/reporter.js";
import type { Activity } from "./lifecycle/activity.js";
import type { Reservations } from "./lifecycle/reservations.js";
import type { Settings } from "./options/settings.js";
import type { Echoes } from "./wire/echoes.js";

/** What every part of an instance is given. */
export interface Parts {
  readonly settings: Settings;
  readonly reporter: Reporter;
  readonly activity: Activity;
  readonly reservations: Reservations;
  /** Tells this instance from all others on the bus. */
  readonly publisherId: string;
  readonly echoes: Echoes;
}
