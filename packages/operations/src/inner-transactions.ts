import { HeyError } from "@hey-pubsub/core";

const CONTROL =
  /^\s*(begin|start(?=\s+transaction)|commit|end|rollback|abort)\b(?:\s+(?:work|transaction)\b)?/i;

let count = 0;

/**
 * A query builder that is given the client may begin a transaction of its own. Its COMMIT or ROLLBACK
 * would end the operation's, behind its back, so that one becomes a savepoint.
 */
export class InnerTransactions {
  readonly #open: string[] = [];

  /** Gives the statement to run in the place of `text`, or the reason to refuse it. */
  translate(text: string): string | HeyError {
    const [head, word] = CONTROL.exec(text) ?? [];
    if (head === undefined || word === undefined) return text;
    const verb = word.toLowerCase();
    const rest = text.slice(head.length).trim().replace(/;$/, "");
    if (/^to\s/i.test(rest)) return text;
    const isOpening = verb === "begin" || verb === "start";
    if (rest !== "" || (!isOpening && this.#open.length === 0)) {
      return new HeyError(
        "INVALID_OPTION",
        "An operation's client is in the operation's own transaction. It takes a plain BEGIN with its COMMIT or ROLLBACK, as a savepoint, and nothing else that would end or change that transaction.",
      );
    }
    // Each has a name of its own, since a rollback leaves its savepoint behind.
    const savepoint = isOpening ? `SAVEPOINT hey_inner_${++count}` : (this.#open.pop() ?? "");
    if (!isOpening) return `${verb === "commit" || verb === "end" ? "RELEASE" : "ROLLBACK TO"} ${savepoint}`;
    this.#open.push(savepoint);
    return savepoint;
  }
}
