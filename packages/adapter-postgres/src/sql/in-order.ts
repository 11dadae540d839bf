/**
 * A queue's statistics are always out of date. If the planner expects a handful of rows, and a filter
 * to leave just one, it reads them all and sorts them: the whole backlog, for every claim. So a walk
 * along the index has its filter in this form, which the planner takes to pass nearly every row.
 */
export function passing(condition: string): string {
  return `nullif(${condition}, false) IS NOT NULL`;
}

/** The key at one end of `rows`. With poor statistics, `min` and `max` would read all that lies between. */
export function endOf(rows: string, direction: "ASC" | "DESC"): string {
  return `(SELECT seq FROM ${rows} ORDER BY seq ${direction} LIMIT 1)`;
}

/**
 * The range keeps the scan short even when stale statistics make the planner treat the list as a filter.
 * The values are hidden from the planner, which would weigh each of them.
 */
export function among(list: string, lowest: string, highest: string): string {
  return `seq = ANY ((SELECT ${list}::bigint[])::bigint[]) AND seq BETWEEN (SELECT ${lowest}::bigint) AND (SELECT ${highest}::bigint)`;
}

/** The next `size` of `rows`, as a subquery. A limit that the planner cannot see makes it walk the index. */
export function stretch(rows: string, size: string, direction: "ASC" | "DESC" = "ASC"): string {
  return `(SELECT * FROM ${rows} ORDER BY seq ${direction} LIMIT (SELECT ${size}::integer)) stretch`;
}
