import { HeyError } from "@hey-pubsub/core";
import { FORMAT } from "./names.js";

/** Answers that mean "not here" or "not now". A new connection finds the right server, or waits for it. */
const PASSING =
  /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|READONLY|LOADING|BUSY|NOREPLICAS)\b|max number of clients|non local key|cluster is down|readonly replica/;

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /NOPERM|ACL failure|can't (access|publish|run)/,
    "Its user needs the keys ~hey:{<bus>}:*, the channels &hey:<bus> and &hey:<bus>:*, and the commands in the adapter's manual.",
  ],
  [/^OOM/, "Raise maxmemory, or let the groups catch up."],
  [/^MISCONF/, "Groups and history stand still until it can write to its disk again."],
  [/^NOREPLICAS/, "Groups stand still until it has the replicas that min-replicas-to-write asks for."],
  [/^WRONGTYPE/, "Something else has written to one of the keys hey:{<bus>}:*. Delete that key."],
];

/** Gives a `HeyError` for a refusal, and a plain error for a broken connection. Neither holds a password. */
export function translate(thrown: unknown, passwords: readonly unknown[] = []): Error {
  if (thrown instanceof HeyError) return thrown;
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const isFromRedis = isAnswer(error);
  const answer = isFromRedis ? answerIn(error) : error.message;
  let message = answer;
  // A server that does not know AUTH or HELLO quotes their arguments.
  for (const password of isFromRedis ? passwords : []) {
    if (typeof password === "string" && password !== "") message = message.replaceAll(password, "[REDACTED]");
  }
  // A copy, because ioredis attaches the command, and with it the password.
  const cause = Object.assign(new Error(message), error.code === undefined ? {} : { code: error.code });
  if (!isFromRedis || PASSING.test(answer)) return cause;

  // Redis's own words for this are about the HELLO command, which the user never sent.
  if (answer.startsWith("NOAUTH")) {
    return new HeyError(
      "AUTH_FAILED",
      "Redis refused the login: it needs a password. Give one, as in redis://:password@host:6379.",
      { cause },
    );
  }
  if (/^WRONGPASS|invalid password/.test(answer)) {
    return new HeyError(
      "AUTH_FAILED",
      `Redis refused the login (${message}). Check the user and the password.`,
      { cause },
    );
  }
  const [, format] = /^HEYFORMAT (\S+)/.exec(answer) ?? [];
  if (format !== undefined) {
    return new HeyError(
      "STORAGE_TOO_NEW",
      `This bus is stored in format ${format}, and this release reads ${FORMAT}. Upgrade this service.`,
    );
  }
  if (answer.startsWith("HEYOLD")) {
    return new HeyError(
      "UNSUPPORTED",
      "Groups and history need Redis 6.2 or later, and this server is older. Upgrade it.",
    );
  }
  return refusal(cause);
}

/** For an answer that `translate` has made safe. */
export function refusal(cause: Error): HeyError {
  const [, advice] = ADVICE.find(([pattern]) => pattern.test(cause.message)) ?? [];
  const said = advice ? `${cause.message.replace(/\.?$/, ".")} ${advice}` : cause.message;
  return new HeyError("BROKER_REFUSED", `Redis refused: ${said}`, { cause });
}

/**
 * Whether Redis itself sent this error, with one of these codes if any are given. The class cannot tell:
 * a bundler renames it, and the caller's client may come from another copy of ioredis. But ioredis names
 * the command in each answer to one, and what Redis says unasked begins with a code, as no socket's error does.
 */
export function isAnswer(error: unknown, ...codes: string[]): boolean {
  if (!(error instanceof Error) || "code" in error) return false;
  if (codes.length > 0) return codes.some((code) => answerIn(error).startsWith(`${code} `));
  return "command" in error || /^[A-Z]{3,} /.test(error.message);
}

/** Leaves out where in a script it happened, which Redis 6 puts before the answer and Redis 7 after it. */
function answerIn({ message }: Error): string {
  return message
    .replace(/^ERR Error running script \(call to \w+\): (@user_script: ?\d+: )+-?/, "")
    .replace(/ script: \w+, on @user_script:\d+\.$/, "")
    .trim();
}

export function needsCluster(): HeyError {
  return new HeyError(
    "BROKER_REFUSED",
    "This Redis is one node of a cluster, and another node has the bus. Give redis() an ioredis Cluster as its client.",
  );
}
