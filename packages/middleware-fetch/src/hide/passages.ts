/** Bytes are decoded this many at a time. */
const PIECE = 1024 * 1024;
const BEFORE = 64;
const AFTER = 256;
/** Searching one takes far longer than finding it, and the call waits. */
const MOST_PASSAGES = 1000;
const MENTION = /pass(?:w|phrase|code)|(?:pass|pwd|secret|otp|pin)\b/gi;

/** The text around each mention of a password, or `undefined` if there are too many to search. */
export function passagesAboutPasswords(body: string | Buffer): string[] | undefined {
  const passages: string[] = [];
  for (let start = 0; start < body.length; start += PIECE) {
    const end = start + PIECE + BEFORE + AFTER;
    const text = typeof body === "string" ? body.slice(start, end) : body.toString("utf8", start, end);
    for (const { index } of text.matchAll(MENTION)) {
      if (passages.length === MOST_PASSAGES) return undefined;
      passages.push(text.slice(Math.max(index - BEFORE, 0), index + AFTER));
    }
  }
  return passages;
}
