import { createHey } from "@hey-pubsub/core";
import { onTestFinished } from "vitest";

/** An instance with a subscriber that hears everything. */
export async function listen(options = {}) {
  const errors = [];
  const heard = [];
  const hey = createHey({ onError: (error) => errors.push(error), ...options });
  onTestFinished(() => hey.close());
  await hey.subscribe("**", (event) => event.name.endsWith("marker") || heard.push(event));

  /** The names heard, once an event that was published after them has come round. */
  async function names() {
    await hey.flush();
    await Promise.all([hey.once("**.marker"), hey.publish("marker")]);
    return heard.map(({ name }) => name.replace(/^operations:/, ""));
  }
  const named = (ending) => heard.find(({ name }) => name.endsWith(ending));
  return { hey, errors, heard, names, named };
}

/** A promise that the test resolves. */
export function gate() {
  let open = (_value?: unknown) => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { opened, open };
}

export const forever = () => new Promise(() => {});
