import { among, passing } from "./in-order.js";

/**
 * `seq` alone would not name a row for ever: a standby that is promoted hands out the numbers that it missed
 * again. The tag is the microsecond of storing, mixed with `seq` so that it fits no other row of the same batch.
 */
const TAG = "((date_part('epoch', stored_at) * 1e6)::bigint # (seq << 32))";

/** The key of a row in a queue or among dead letters. */
export const KEY: string = `concat(seq, '@', ${TAG})`;

/** A copy from the history has that row's `seq` less this, so it stands before all that was sent. */
export const COPY_OFFSET: bigint = 2n ** 62n;
/** No `seq` is this low. */
export const BEFORE_ALL: string = `${-COPY_OFFSET}`;

/** $1 bus, $2 group, $3 to $6 the `keyValues`. */
export const AMONG_KEYS: string = `bus = $1 AND group_name = $2 AND ${among("$3", "$4", "$5")}
  AND ${passing(`${TAG} = ANY ($6::bigint[])`)}`;

export function seqOf(key: string): string {
  return key.slice(0, key.indexOf("@"));
}

/** The values that `among` takes: the list, its lowest and its highest. */
export function seqValues(seqs: readonly string[]): string[] {
  let [lowest, highest] = [COPY_OFFSET, -COPY_OFFSET];
  for (const text of seqs) {
    const seq = BigInt(text);
    if (seq < lowest) lowest = seq;
    if (seq > highest) highest = seq;
  }
  return [`{${seqs.join(",")}}`, `${lowest}`, `${highest}`];
}

export function keyValues(keys: readonly string[]): string[] {
  const tags = keys.map((key) => key.slice(key.indexOf("@") + 1));
  return [...seqValues(keys.map(seqOf)), `{${tags.join(",")}}`];
}
