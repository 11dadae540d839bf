import { setTimeout as sleep } from "node:timers/promises";
import type { StoredEvent } from "../adapters/storage.js";
import type { HeyError } from "../errors/hey-error.js";
import { isRefusal, type Session } from "../transport/session.js";
import type { HeyEvent } from "../types/event.js";
import type { Interest } from "./interest.js";
import type { KnownGroups } from "./known-groups.js";
import { decodeStored, LONG_PATIENCE, pages, withStorage } from "./stored.js";

/*
 * A group gets the history in three steps, none of which holds up a publisher. Its patterns are
 * recorded with the number of a copy, so that it keeps all later events. The history up to then is
 * copied in front of those, page by page. Then the number is taken out of the record. A member that
 * finds it still there makes the same copy, which is how one that was cut short gets finished.
 */

/** An event that is retained during a copy has gone to that group already, and says so. */
export function markAsRouted(text: string, copies: string): string {
  return copies === "" ? text : `${text.slice(0, -1)},"heycopies":"${copies}"}`;
}

/** The subscription for which a copy is made. */
export interface Copier {
  isStopped(): boolean;
  /** False if its filter leaves the event out. */
  accepts(event: HeyEvent): boolean;
  /** Hears that the broker has refused a page, which is tried again after a pause. */
  onRefusal(error: HeyError): void;
}

const PAUSE = 1000;

/** Resolves once the copy is complete, whoever made it, or the subscription has stopped. */
export async function backfill(
  session: Session,
  known: KnownGroups,
  group: string,
  copy: number,
  copier: Copier,
): Promise<void> {
  const isOfCopy = ({ stored }: Interest): boolean => stored.copy === copy;
  const interests = known.groups.get(group)?.interests ?? [];
  const since = interests.find(isOfCopy)?.stored.since;
  if (since === undefined) return;
  const isWanted = selectorFor(interests, copy, since, copier);

  for await (const page of historyUntilNow(session, since)) {
    const step = { copy, keys: page.filter(isWanted).map(({ key }) => key) };
    for (;;) {
      const { version, groups } = known;
      if (copier.isStopped() || !groups.get(group)?.interests.some(isOfCopy)) return;
      if (step.keys.length === 0) break;
      try {
        if (
          await withStorage(
            session,
            async (storage) => storage.backfill?.(version, group, step),
            LONG_PATIENCE,
          )
        )
          break;
      } catch (error) {
        if (!isRefusal(error)) throw error;
        copier.onRefusal(error);
        await sleep(PAUSE, undefined, { ref: false });
      }
      await known.refresh(session);
    }
  }
  await known.amend(session, group, (current) =>
    current?.with(current.interests.filter(isOfCopy).map((interest) => interest.with({ copy: undefined }))),
  );
}

function selectorFor(
  all: readonly Interest[],
  copy: number,
  since: number,
  copier: Copier,
): (event: StoredEvent) => boolean {
  const own = all.filter(({ stored }) => stored.copy === copy);
  const first = own[0];
  // What an earlier copy has brought, or will, is not brought again, unless another filter stood in its way.
  const earlier = all
    .slice(0, first && all.indexOf(first))
    .filter(({ stored }) => stored.since !== undefined && stored.since <= since)
    .filter(({ stored }) => stored.filter === undefined || stored.filter === first?.stored.filter);
  return (stored) => {
    const envelope = decodeStored(stored);
    // It may be one of the group's, and becomes a dead letter there.
    if (!envelope) return true;
    const wants = (interest: Interest): boolean => interest.wants(envelope.event);
    const isRouted = envelope.extensions?.heycopies?.split(" ").includes(String(copy));
    return !isRouted && own.some(wants) && !earlier.some(wants) && copier.accepts(envelope.event);
  };
}

/** Under traffic there may never be an empty page, so it stops at a key. */
async function* historyUntilNow(session: Session, since: number): AsyncGenerator<StoredEvent[]> {
  const findEnd = (): Promise<string | undefined> =>
    withStorage(session, async (storage) => storage.historyEnd?.(), LONG_PATIENCE);
  const read = (after: string | undefined): Promise<StoredEvent[]> =>
    withStorage(session, (storage) => storage.history(since, after), LONG_PATIENCE);
  const hasKey = (page: StoredEvent[], end: string | undefined): boolean =>
    page.some(({ key }) => key === end);

  let end = await findEnd();
  let isEndAhead = false;
  for await (const page of pages(read)) {
    yield page;
    // The end may have been older than `since`. One that is found after a page is not.
    if (!isEndAhead && !hasKey(page, end)) end = await findEnd();
    isEndAhead = true;
    if (hasKey(page, end)) return;
  }
}
