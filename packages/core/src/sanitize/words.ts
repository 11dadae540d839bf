// People choose their own passwords, so a secret may well be a word that the program uses too.

const FOREIGN_TO_NAMES = /[^\p{L}\p{M}\p{N} _.:/|-]/u;
const WORDS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu;
const CONSONANTS = "[b-df-hj-np-tv-xz]";
const ABBREVIATION = new RegExp(`^${CONSONANTS.toUpperCase()}+$`);
const UNSPEAKABLE = new RegExp(`${CONSONANTS}{5}`, "i");
const ONE_SOUND = /[cgpst]h|ck|ng|str|(?<=[aeo])w[ln]/gi;
/** A terminal's colour code and a command's short option end in a letter that is no part of what follows. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it starts a colour code
const NO_WORD = /(?:\x1b\[[\d;]*m|(?:^|\s)-[A-Za-z])$/;
/** Scripts without case have no spaces between words either, so their letters join nothing. */
const LETTER = /[\p{Lu}\p{Ll}]/u;
const DIGIT = /\d/;
const NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Whether a programmer would not have written this as a name, or as a part of one. */
export function isToken(value: string): boolean {
  const { length } = value;
  if (length < 4) return false;
  if (FOREIGN_TO_NAMES.test(value.replace(/^[@$#]/, ""))) return true;
  const digits = value.replace(/\D/g, "").length;
  if ((length >= 8 && digits >= 5) || (length >= 12 && digits >= 3)) return true;
  const words = value.match(WORDS) ?? [];
  if (length >= 16 && words.length * 3 > length) return true;
  const abbreviations = words.filter((word) => ABBREVIATION.test(word));
  if (abbreviations.length > 1 || abbreviations.join("").length > 3) return true;
  return words.some(
    (word) => word.length > 20 || (word.length >= 10 && UNSPEAKABLE.test(word.replace(ONE_SOUND, "t"))),
  );
}

/** Whether it would turn up by chance inside longer words and numbers. */
export function isShort(value: string): boolean {
  return (
    value.length < 8 && (value.length < 6 || !(LETTER.test(value) && DIGIT.test(value))) && !isToken(value)
  );
}

/** Whether this stretch of the text begins and ends where a word or a number does. */
export function standsWhole(text: string, start: number, end: number): boolean {
  if (NUMBER.test(text)) return end === text.length && (start === 0 || (start === 1 && text[0] === "-"));
  if (joins(text[end - 1], text[end])) return false;
  return !joins(text[start - 1], text[start]) || NO_WORD.test(text.slice(Math.max(start - 24, 0), start));
}

function joins(left = "", right = ""): boolean {
  return (LETTER.test(left) && LETTER.test(right)) || (DIGIT.test(left) && DIGIT.test(right));
}
