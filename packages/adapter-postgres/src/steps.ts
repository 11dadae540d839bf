import { sqlState } from "./errors.js";

/** Rows to delete or to look at in one statement: some milliseconds of work. */
const WRITE_STEP = 2000;
export const READ_STEP = 10_000;
const TIMED_OUT = "57014";

/** Calls `step` until it gives false. One that runs into `statement_timeout` is tried again, smaller. */
export async function inSteps(largest: number, step: (size: number) => Promise<boolean>): Promise<void> {
  for (let size = largest; ; ) {
    try {
      if (!(await step(size))) return;
      size = Math.min(Math.ceil(size * 1.05), largest);
    } catch (error) {
      if (sqlState(error) !== TIMED_OUT || size === 1) throw error;
      size = Math.ceil(size / 4);
    }
  }
}

/**
 * Deletes rows after the seq `start` in steps, each of which gives its last seq while more may follow.
 *
 * A step begins where the one before it began. Passing over deleted rows marks them as such in the index,
 * which would otherwise be left to the next claim, for all of them at once.
 */
export function deleteInSteps(
  start: string,
  step: (after: string, size: number) => Promise<string | null | undefined>,
): Promise<void> {
  let [after, reached] = [start, start];
  return inSteps(WRITE_STEP, async (size) => {
    const last = await step(after, size);
    if (last) [after, reached] = [reached, last];
    return Boolean(last);
  });
}
