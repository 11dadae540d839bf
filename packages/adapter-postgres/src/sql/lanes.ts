/** An event in a lane is due since that many microseconds before 1970. To format 1 it is simply due. */
export function dueIn(lane: string): string {
  return `timestamptz 'epoch' - ${lane} * interval '1 microsecond'`;
}

/** A row's lane, or null. */
export const LANE =
  "CASE WHEN due_at > '-infinity' AND due_at < 'epoch' THEN (extract(epoch FROM due_at) * -1000000)::bigint END";
