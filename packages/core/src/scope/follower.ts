import { carry } from "../sanitize/carried.js";
import type { Rules } from "../sanitize/rules.js";

/**
 * A real promise that follows another, and ties rules to its rejection. It begins only when it is used, since
 * to follow a promise is to handle it, and that would change whether its rejection counts as unhandled.
 */
export class Follower extends Promise<unknown> {
  #begin: (() => void) | undefined;

  constructor(source: Promise<unknown>, rules: readonly Rules[]) {
    let begin: (() => void) | undefined;
    super((resolve, reject) => {
      begin = () =>
        void source.then(resolve, (thrown) => {
          carry(thrown, rules);
          reject(thrown);
        });
    });
    this.#begin = begin;
  }

  /** Whether nothing would be lost by giving a follower in this value's place. */
  static canFollow(value: object): value is Promise<unknown> {
    const type = Object.getPrototypeOf(value);
    const isPlain = type === Promise.prototype || type === Follower.prototype;
    return isPlain && Object.getOwnPropertyNames(value).length === 0;
  }

  static {
    // The language reads this first on every use of a promise, also where it passes over `then`, as `await` does.
    Object.defineProperty(Follower.prototype, "constructor", {
      get(this: object): unknown {
        if (#begin in this) {
          const begin = this.#begin;
          this.#begin = undefined;
          begin?.();
        }
        return Promise;
      },
    });
  }
}
