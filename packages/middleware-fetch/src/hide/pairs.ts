import type { Place } from "./secret-names.js";
import type { Span } from "./spans.js";

/** A way to write a name with a value in text. Together they err on the side of finding too much. */
export interface Syntax {
  /** A character without which the text needs no search. */
  readonly needs: string;
  /** Matches up to the value, and captures the name. Each is anchored so that it runs in linear time. */
  readonly opening: RegExp;
  readonly place?: Place;
  /** Whether a sentence can read as such a pair by chance, as "Invalid token: expired" does. */
  readonly isAlsoProse?: true;
  /** Finds the value that begins at `start`. One that is never closed runs to the end of the text. */
  value(text: string, start: number, name: string): Span;
}

/** The name under which a URL's `user:password` is reported. */
export const USERINFO = "://";

/** The start of an XML tag that has a `name` or a `key`, which is captured. */
const NAMED_TAG = /<[\w:.-]+(?=\s)(?=[^<>]*?\s(?:name|key)=["']([^"'<>]*))/.source;
const CLOSING_TAG = /<\/(?:[\w-]+:)?([\w.-]+)\s*>/g;

export const SYNTAXES: readonly Syntax[] = [
  // The password in a database's URL is often left unescaped, slashes and all.
  {
    needs: "@",
    opening: /(:\/\/)(?=[^\s/?#"]+@|[^\s/?#":@[]*:(?!\d*[/?#])(?:(?!:\/\/)[^\s"@])*@)/g,
    value: until(/@[^\s/?#"@]*(?:[\s/?#"]|$)/g),
  },
  // A query, a fragment or a form.
  { needs: "=", opening: /(?:^|[?&#;])([\w.%$[\]-]+)=/g, place: "parameter", value: quotedOr(/[&#\s"<>]/g) },
  // Connection strings, whose values may have spaces.
  { needs: ";", opening: /; ?(\w[\w ]*)=/g, value: quotedOr(/[;&"<>\r\n]/g) },
  // JSON.
  { needs: '"', opening: /"([^"\n]+)"\s*:\s*/g, value: quotedOr(/[,}\]\n]/g) },
  // Settings, attributes, header lines, YAML, object literals and GraphQL's arguments.
  { needs: "=", opening: /(?<![\w.[\]-])([\w.[\]-]+)["']?[ \t]*=>?[ \t]*/g, value: quotedOr(/[&\s"<>]/g) },
  {
    needs: ":",
    opening: /(?<![\w.-])([\w.-]+)'?[ \t]*:(?!\/\/)(?:\s*(?=")|[ \t]*)/g,
    isAlsoProse: true,
    value: blockOr(quotedOr(/["\r\n]/g)),
  },
  // The default of a GraphQL variable.
  { needs: "$", opening: /\$(\w+)\s*:\s*[\w[\]!]+\s*=\s*/g, value: quotedOr(/[\s,)]/g) },
  // XML, where the name may also stand in an attribute or in the element before.
  { needs: "<", opening: /<(?:[\w-]+:)?([\w.-]+)(?:\s[^<>]*)?(?<!\/)>/g, value: element },
  {
    needs: "<",
    opening: new RegExp(`${NAMED_TAG}[^<>]*?\\s(?:value|content)=`, "gi"),
    value: quotedOr(/[\s>]/g),
  },
  { needs: "<", opening: new RegExp(`${NAMED_TAG}[^<>]*(?<!/)>(?!\\s*<[^!v])`, "gi"), value: until(/<\//g) },
  {
    needs: "<",
    opening: /<[\w:]*(?:name|key)>([^<>]*)<\/[\w:]+>\s*<[\w:]*(?:value|string)>/gi,
    value: until(/<\//g),
  },
  // A name and then a value, in a form or in YAML.
  {
    needs: "&",
    opening: /(?:name|key)(?:\]|%5D)?=([\w.%-]+)&[\w.%[\]-]*value(?:\]|%5D)?=/gi,
    value: until(/[&#\s"<>]/g),
  },
  {
    needs: "\n",
    opening: /(?:name|key): *["']?([\w./-]+)["']?\s+value: */gi,
    value: blockOr(quotedOr(/[\r\n]/g)),
  },
  // A part of a multipart body.
  {
    needs: "\n",
    opening:
      /^content-disposition: *form-data; *name="([^"\r\n]*)".*\r?\n(?:content-[tl].*\r?\n){0,4}\r?\n/gim,
    place: "parameter",
    value: until(/\r?\n--/g),
  },
];

function until(stop: RegExp): (text: string, start: number) => Span {
  return (text, start) => {
    stop.lastIndex = start;
    return { start, end: stop.exec(text)?.index ?? text.length };
  };
}

/** The inside of a quoted string, or else whatever comes before a `stop` that is outside its opening brackets. */
function quotedOr(stop: RegExp): Syntax["value"] {
  const bare = until(stop);
  return (text, start) => {
    const first = text[start];
    if (first === '"' || first === "'") {
      const quote = text.startsWith('"""', start) ? '"""' : first;
      const end = stringEnd(text, start + quote.length, quote);
      return { start: start + quote.length, end, closing: end === text.length ? quote : undefined };
    }
    // An escaped string is found once its escapes are undone.
    if (text.startsWith('\\"', start) || text.startsWith("&quot;", start)) return { start, end: start };
    return { start, end: bare(text, first === "{" || first === "[" ? structureEnd(text, start) : start).end };
  };
}

/** The indented lines after YAML's `|` or `>`. */
function blockOr(other: Syntax["value"]): Syntax["value"] {
  const block = /[|>][+-]?\r?\n([ \t]+).*(?:\r?\n\1.*)*/y;
  return (text, start, name) => {
    block.lastIndex = start;
    return block.test(text) ? { start, end: block.lastIndex } : other(text, start, name);
  };
}

function stringEnd(text: string, start: number, quote: string): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text.startsWith(quote, at)) return at;
  }
  return text.length;
}

function structureEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "\\") at++;
    else if ("\"'".includes(character)) at = stringEnd(text, at + 1, character);
    else if ("[{".includes(character)) depth++;
    else if ("]}".includes(character) && --depth === 0) return at + 1;
  }
  return text.length;
}

function element(text: string, start: number, name: string): Span {
  CLOSING_TAG.lastIndex = start;
  let tag = CLOSING_TAG.exec(text);
  while (tag && tag[1] !== name) tag = CLOSING_TAG.exec(text);
  return { start, end: tag?.index ?? text.length };
}
