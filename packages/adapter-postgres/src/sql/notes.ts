/**
 * Revision 1 keeps its notes as further rows of `buses`, so that it needs no DDL and no grant. Their keys
 * hold a colon, which no bus's can. In all of these $1 is the bus, and $2 the group.
 */
const PREFIX = "$1::text || ':1:";

export const LINEAGE: string = `${PREFIX}lineage'`;
/** Says that whatever is stored for this group belonged to one that was deleted. */
export const DELETED: string = `${PREFIX}deleted:' || $2::text`;
/** The name of the group that such a note is about. */
export const DELETED_NAME: string = `substr(bus, length(${PREFIX}deleted:') + 1)`;

const GROUP = `${PREFIX}group:' || $2::text`;

/** The key of one of a group's notes. A group's name holds no tab. */
export function groupNote(kind: "member" | "copy" | "start", id = "''"): string {
  return `${GROUP} || chr(9) || '${kind}:' || ${id}`;
}

/** Conditions on the key, as ranges of the index. */
export const IS_OF_GROUP: string = `bus > ${GROUP} || chr(9) AND bus < ${GROUP} || chr(10)`;
export const IS_PRESENCE: string = `bus >= ${groupNote("member")} AND bus < ${GROUP} || chr(9) || 'member;'`;
export const IS_DELETION: string = `bus > ${PREFIX}deleted:' AND bus < ${PREFIX}deleted;'`;
export const CAN_RUN_OUT: string = `bus > ${PREFIX}' AND bus < $1::text || ':1;' AND bus <> ${LINEAGE}`;

/** Times are compared as text. The planner may try a condition on any row, and a cast would fail on some. */
function timeIn(milliseconds: string): string {
  return `to_char((statement_timestamp() + ${milliseconds} * interval '1 ms') AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

/** The value of any note but the lineage: when it runs out, a space, and its text. A day is the default. */
export function noteValue(text: string, milliseconds = "86400000"): string {
  return `${timeIn(milliseconds)} || ' ' || ${text}`;
}

export const NOTE_TEXT = "substr(version, 26)";
export const HAS_RUN_OUT: string = `left(version, 24) COLLATE "C" <= ${timeIn("0")}`;

/** Writes a row of `buses` if `source`, the rest of a SELECT, gives one. */
export function put(key: string, value: string, source: string): string {
  return `INSERT INTO hey_pubsub.buses (bus, version) SELECT ${key}, ${value} ${source}
    ON CONFLICT (bus) DO UPDATE SET version = excluded.version`;
}

/** A note that is locked is being written or removed by someone else. */
export function removeNotes(condition: string): string {
  return `DELETE FROM hey_pubsub.buses
    WHERE bus = ANY (ARRAY(SELECT bus FROM hey_pubsub.buses WHERE ${condition} FOR UPDATE SKIP LOCKED))`;
}
