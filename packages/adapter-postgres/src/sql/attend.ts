import { groupNote, HAS_RUN_OUT, IS_PRESENCE, NOTE_TEXT, noteValue, put, removeNotes } from "./notes.js";
import { IS_RECORDED } from "./registry.js";
import { FORMAT_IS_KNOWN } from "./schema.js";
import { IS_READ_COMMITTED, IS_WRITABLE } from "./session.js";

const OWN = groupNote("member", "$3::text");
const MAY_WRITE = `${IS_READ_COMMITTED} AND ${FORMAT_IS_KNOWN}`;
const PRESENT = `SELECT ${NOTE_TEXT} FROM hey_pubsub.buses WHERE ${IS_PRESENCE} AND NOT ${HAS_RUN_OUT} AND ${IS_RECORDED}`;

/** $1 bus, $2 group. It gives the texts as JSON. */
export const READ_PRESENCES: string = `SELECT to_json(ARRAY(${PRESENT}))::text AS texts WHERE ${IS_WRITABLE}`;

/** As `READ_PRESENCES`, and $3 member, $4 text, $5 duration. */
export const ATTEND: string = `
WITH noted AS (
  ${put(OWN, noteValue("$4::text", "$5::float8"), `WHERE $5 > 0 AND ${IS_RECORDED} AND ${MAY_WRITE}`)} RETURNING ${NOTE_TEXT}
), gone AS (
  ${removeNotes(`${IS_PRESENCE} AND CASE WHEN bus = ${OWN} THEN $5 = 0 ELSE ${HAS_RUN_OUT} END AND ${MAY_WRITE}`)}
)
SELECT to_json(ARRAY(${PRESENT} AND bus <> ${OWN} UNION ALL TABLE noted))::text AS texts WHERE ${IS_READ_COMMITTED}`;
