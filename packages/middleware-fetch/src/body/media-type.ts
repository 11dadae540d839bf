import { remembered } from "../remembered.js";

/** How a body is read. `records` is text whose lines stand alone; `unknown` has no declared type. */
export type Kind = "json" | "form" | "records" | "text" | "binary" | "unknown";

/** One serves every whole body, since it keeps nothing between them. */
const WHOLE_UTF8 = new TextDecoder("utf-8", { fatal: true });

/** `text/html` for `Text/HTML; charset=utf-8`. */
export function essenceOf(contentType: string | undefined): string | undefined {
  return contentType?.split(";", 1)[0]?.trim().toLowerCase() || undefined;
}

export function kindOf(contentType: string | undefined): Kind {
  return mediaType(contentType ?? "").kind;
}

const mediaType = remembered((contentType) => ({
  kind: readKind(contentType),
  charset: /charset="?([\w-]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? "utf-8",
}));

function readKind(contentType: string): Kind {
  const type = essenceOf(contentType);
  if (type === undefined) return "unknown";
  if (/[/+]json$|^application\/x-amz-json/.test(type)) return "json";
  if (type === "application/x-www-form-urlencoded") return "form";
  if (/^text\/event-stream$|\/(?:x-)?(?:ndjson|jsonl)$/.test(type)) return "records";
  return /^text\/|[/+](?:xml|yaml|javascript|graphql)$/.test(type) ? "text" : "binary";
}

/** Gives `undefined` if the bytes are not text after all. A character that a cut has split is left out. */
export function decodeText(
  bytes: Buffer,
  contentType: string | undefined,
  isCut: boolean,
): string | undefined {
  const { charset } = mediaType(contentType ?? "");
  try {
    const text =
      charset === "utf-8" && !isCut
        ? WHOLE_UTF8.decode(bytes)
        : new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: isCut });
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}
