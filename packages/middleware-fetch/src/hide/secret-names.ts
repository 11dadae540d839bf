import { commonSecretKeys } from "@hey-pubsub/core";
import { remembered } from "../remembered.js";

/**
 * How sure a name is to hold a credential. A `parameter` is one in a header, URL or form, but is an
 * everyday word elsewhere: `?code=` finishes a login, `{ "code": … }` names an error.
 */
export type Secrecy = "always" | "parameter" | "never";

const ALWAYS = new Set(commonSecretKeys.map(normalize));
const ALWAYS_ENDING =
  /(?:secret|password|authorization|(?:api|access|private|secret)key|(?:access|api|auth|bearer|refresh|security|session)token)$/;
const PARAMETER =
  /^(?:key|code|codeverifier|sig|pass|sid|assertion)$|(?:token|signature|credential|sessionid|session|jwt|(?:auth|functions|subscription)key)$|^x?auth(?:entication)?$/;

/** What the defaults make of a name. */
export interface Verdict {
  readonly secrecy: Secrecy;
  /** The name, and its parts if it is nested, as `user[password]` and `user.password` are. */
  readonly parts: readonly string[];
}

/** Judges names by the defaults, less those that the user reveals. */
export function secretNames(reveal: readonly string[]): (name: string) => Verdict {
  const revealed = new Set(reveal.map(normalize));
  return remembered((name) => {
    const parts = /[.[]/.test(name) ? [name, ...name.split(/[.[\]]+/)] : [name];
    const secrecy = secrecyOf(parts.map(normalize).filter((part) => !revealed.has(part)));
    return { secrecy, parts };
  });
}

function secrecyOf(parts: readonly string[]): Secrecy {
  if (parts.some((part) => ALWAYS.has(part) || ALWAYS_ENDING.test(part))) return "always";
  return parts.some((part) => PARAMETER.test(part)) ? "parameter" : "never";
}

function normalize(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}
