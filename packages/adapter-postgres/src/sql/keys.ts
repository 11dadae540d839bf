/**
 * The key of a row in a queue or among dead letters. `seq` alone would not do: a standby that is promoted
 * hands out the numbers that it missed again.
 */
export const KEY = "seq::text || '@' || (date_part('epoch', stored_at) * 1e6)::bigint::text";

/** A copy from the history has that row's `seq` less this, so it stands before all that was sent. */
export const COPY_OFFSET: bigint = 2n ** 62n;
/** No `seq` is this low, or this high. */
export const BEFORE_ALL: string = `${-COPY_OFFSET}`;
export const AFTER_ALL: string = `${COPY_OFFSET}`;

export function seqOf(key: string): string {
  return key.slice(0, key.indexOf("@"));
}

/** Two arrays that name these rows: of their `seq`, and of their keys. */
export function keyValues(keys: readonly string[]): [string, string] {
  return [`{${keys.map(seqOf).join(",")}}`, `{${keys.join(",")}}`];
}
