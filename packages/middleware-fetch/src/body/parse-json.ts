/** Well inside the default limit of an event. Deeper JSON is kept as text. */
const DEEPEST = 48;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** Gives `undefined` for what is not JSON, or would not fit in an event. */
export function parseJson(text: string): unknown {
  try {
    const parsed: unknown = JSON.parse(text);
    if (isDeeperThan(DEEPEST, parsed)) return undefined;
    return /\d{16}/.test(text) ? JSON.parse(text.replace(STRING_OR_NUMBER, quoteIfInexact)) : parsed;
  } catch {
    return undefined;
  }
}

/** Rounded, a long id would be wrong, and a long card number would slip past its rule. */
function quoteIfInexact(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (levels === 0) return true;
  if (Array.isArray(value)) return value.some((item) => isDeeperThan(levels - 1, item));
  for (const key in value) if (isDeeperThan(levels - 1, Object(value)[key])) return true;
  return false;
}
