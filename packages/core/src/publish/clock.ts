import { randomUUID } from "node:crypto";

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const IDS_PER_PREFIX = 0x10000;

let millisecond = Number.NaN;
let second = Number.NaN;
let secondText = "";
let time = "";
/** The millisecond in the ids. It runs ahead of a clock that has been set back. */
let stamp = 0;
let prefix = "";
/** The prefix and the high byte of the counter. */
let stem = "";
let counter = 0;

/** Drawing a UUID and printing a date cost more than the rest of a publish, so ids and times share their start. */
function tick(): void {
  const current = Date.now();
  if (current !== millisecond || counter >= IDS_PER_PREFIX) startAfresh(current);
}

function startAfresh(current: number): void {
  millisecond = current;
  if (Math.floor(current / 1000) !== second) {
    second = Math.floor(current / 1000);
    secondText = new Date(current).toISOString().slice(0, -4);
  }
  time = `${secondText}${String(current - second * 1000).padStart(3, "0")}Z`;

  stamp = Math.max(stamp + 1, current);
  // The random bits and the variant come from a version 4 UUID, which Node draws from a pool.
  prefix = `${hex(stamp / 2 ** 32)}${hex(stamp / 2 ** 16)}-${hex(stamp)}-7${randomUUID().slice(15, -4)}`;
  counter = 0;
}

/** The lowest 16 bits. */
function hex(number: number): string {
  return `${HEX[(number >> 8) & 255]}${HEX[number & 255]}`;
}

/** A version 7 UUID, greater than every one before it. Its last 16 bits are a count. */
export function nextId(): string {
  tick();
  if ((counter & 255) === 0) stem = prefix + HEX[counter >> 8];
  return stem + HEX[counter++ & 255];
}

/** The time of the latest id, in RFC 3339. */
export function timeOfLastId(): string {
  return time;
}

export function now(): string {
  tick();
  return time;
}
