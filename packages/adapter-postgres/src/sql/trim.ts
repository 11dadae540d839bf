import { endOf, stretch } from "./in-order.js";

/** The statements that trim one table. Their values follow $1 bus and $2 group, which for the history is null. */
export interface TrimStatements {
  /** Gives the `first` and `last` seq. */
  readonly ends: string;
  /** $3 a seq, $4 size. Gives the `count` of that many rows before it, and the `first` of them. */
  readonly countBack: string;
  /**
   * Looks at $5 rows after the seq $3 and up to $4, and deletes up to the first that is within $6 maxAge,
   * or all if that is null. Gives how many were `removed`, and the `last` seq unless it has found that row.
   */
  readonly remove: string;
}

function trim(table: string, scope: string, alsoWith = ""): TrimStatements {
  const rows = `hey_pubsub.${table} WHERE bus = $1 AND ${scope}`;
  const next = stretch(`${rows} AND seq > $3::bigint AND seq <= $4::bigint`, "$5");
  return {
    ends: `SELECT ${endOf(rows, "ASC")}::text AS first, ${endOf(rows, "DESC")}::text AS last`,
    countBack: `SELECT count(*)::text, min(seq)::text AS first FROM ${stretch(`${rows} AND seq < $3::bigint`, "$4", "DESC")}`,
    remove: `
WITH kept AS ${endOf(`${next} WHERE stored_at >= now() - $6::float8 * interval '1 ms'`, "ASC")},
  passed AS (SELECT max(seq) FROM ${next} WHERE NOT EXISTS (TABLE kept)),
  gone AS (
    DELETE FROM ${rows} AND seq BETWEEN (SELECT $3 + 1) AND coalesce((TABLE kept) - 1, (TABLE passed)) RETURNING 1
  ), counted AS (SELECT count(*) FROM gone)${alsoWith}
SELECT count::text AS removed, (TABLE passed)::text AS last FROM counted`,
  };
}

const TELL_MEMBERS = `,
  told AS (UPDATE hey_pubsub.groups SET removed = removed + count FROM counted WHERE bus = $1 AND name = $2 AND count > 0)`;

export const TRIM_QUEUE: TrimStatements = trim("deliveries", "group_name = $2", TELL_MEMBERS);
export const TRIM_DEAD_LETTERS: TrimStatements = trim("dead_letters", "group_name = $2", TELL_MEMBERS);
export const TRIM_HISTORY: TrimStatements = trim("history", "$2::text IS NULL");
