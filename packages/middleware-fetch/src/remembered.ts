const MOST_ANSWERS = 1000;
const LONGEST_TEXT = 64;

/** Keeps the answers for short texts that come with every call, and starts afresh when there are too many. */
export function remembered<Answer>(ask: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer !== undefined) return answer;
    answer = ask(text);
    if (answers.size >= MOST_ANSWERS) answers.clear();
    if (text.length <= LONGEST_TEXT) answers.set(text, answer);
    return answer;
  };
}
