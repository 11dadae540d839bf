/**
 * Conditions on the session that a statement has landed in. One that holds them does nothing and gives
 * no row where they fail, and `Statements.quick` then runs it in a transaction of the adapter's own.
 * A statement that writes needs only the second: without the first it fails by itself.
 */
export const IS_WRITABLE = "current_setting('transaction_read_only') = 'off'";
export const IS_READ_COMMITTED = "current_setting('transaction_isolation') = 'read committed'";

export const LOOK = `SELECT current_setting('transaction_read_only') AS "readOnly",
  current_setting('default_transaction_isolation') AS isolation, current_setting('server_encoding') AS encoding`;

/**
 * The timeout frees what a process has locked if it freezes, or its network does, before the commit.
 * The planner takes a step for a tenth of its table, and would spend longer compiling it than running it.
 */
export const BEGIN: string = `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL jit = off;
SET LOCAL idle_in_transaction_session_timeout = '10s'; ${LOOK}`;

/** Gives a row if the whole server takes no writes. A role or database that is read-only can still notify. */
export const IS_DEMOTED = `SELECT FROM pg_settings WHERE name = 'default_transaction_read_only'
  AND (pg_is_in_recovery() OR setting = 'on' AND source IN ('configuration file', 'command line'))`;

/** Has the server drop a listener that takes no data for a minute, before it fills the queue of notifications. */
export const DROP_IF_FROZEN =
  "SELECT set_config('tcp_user_timeout', '60s', false) WHERE current_setting('tcp_user_timeout') = '0'";

/**
 * Ends the backends that are still at work on a statement with one of these marks, which the adapter made.
 * A cancel would not do: it leaves an open transaction, and the backend too if the network hides our leaving.
 */
export function endMarked(marks: readonly string[]): string {
  return `SET LOCAL ROLE NONE; SELECT pg_terminate_backend(pid) FROM pg_stat_activity
WHERE usename = session_user AND state <> 'idle' AND query ^@ ANY ('{"${marks.join('","')}"}'::text[])`;
}
