import type { Batch } from "@hey-pubsub/core/adapter";

const BEYOND_ASCII = /[\u0080-\uffff]/g;
/** JSON.stringify writes its own escapes in lower case, and only for controls and lone surrogates. */
const ESCAPE = /\\\\|\\u(?!00[0-7])([0-9A-F]{4})/g;

/**
 * Takes JSON through a database that is not in UTF-8, as ASCII with escapes. Any JSON reader gets the same
 * value from that, and `read` gives back the very text.
 */
export class Spelling {
  /** It is learnt with the first ping. */
  isUtf8 = true;

  write(json: string): string {
    if (this.isUtf8) return json;
    return json.replace(
      BEYOND_ASCII,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
    );
  }

  read(json: string): string {
    if (this.isUtf8) return json;
    return json.replace(ESCAPE, (all, hex?: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : all,
    );
  }

  writeBatch(batch: Batch): Batch {
    if (this.isUtf8) return batch;
    const writeAll = (texts: readonly string[]): string[] => texts.map((text) => this.write(text));
    return {
      version: batch.version,
      frames: batch.frames.map(({ topic, text }) => ({ topic, text: this.write(text) })),
      kept: new Map([...batch.kept].map(([group, texts]) => [group, writeAll(texts)])),
      retained: writeAll(batch.retained),
    };
  }
}
