import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

/** One handler of one member. */
interface Handler {
  readonly member: string;
  readonly group: string;
  /** A full name, or the start of one and a wildcard. */
  readonly pattern: string;
}

/** What happened, and when. `index` is the number of an event. */
export type Entry = { readonly at: number } & Note;

type Note =
  | ({ kind: "subscribed"; isFromStart: boolean } & Handler)
  | ({ kind: "handled"; index: number; name: string; attempt: number } & Handler)
  | { kind: "held" | "killed"; member: string }
  | { kind: "reported"; member: string; code: string; message: string };

/** While `stormy`, some handlers fail on purpose. While `holding`, none returns. */
type Flag = "stormy" | "holding";

/** Milliseconds on a clock that all processes of a machine share. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/** What the run and its members share. It is kept in files, which SIGKILL cannot take back. */
export class Journal {
  readonly folder: string;
  readonly #file: number;
  readonly #entries: Entry[] = [];
  #unread = "";

  constructor(folder: string) {
    this.folder = folder;
    this.#file = openSync(join(folder, "entries"), "a+");
  }

  is(flag: Flag): boolean {
    return existsSync(join(this.folder, flag));
  }

  set(flag: Flag, isOn: boolean): void {
    if (isOn) writeFileSync(join(this.folder, flag), "");
    else rmSync(join(this.folder, flag), { force: true });
  }

  /** One small append is one write, so the lines of several members never mix. */
  note(note: Note): void {
    appendFileSync(join(this.folder, "entries"), `${JSON.stringify({ ...note, at: now() })}\n`);
  }

  /** All entries so far. */
  read(): readonly Entry[] {
    // A descriptor is read from where the last read ended.
    const lines = (this.#unread + readFileSync(this.#file, "utf8")).split("\n");
    this.#unread = lines.pop() ?? "";
    for (const line of lines) this.#entries.push(JSON.parse(line));
    return this.#entries;
  }

  remove(): void {
    closeSync(this.#file);
    rmSync(this.folder, { recursive: true });
  }
}
