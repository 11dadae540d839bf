import { inspect } from "node:util";
import { expect, test } from "vitest";
import { failureOf, start } from "./support/instance.js";
import { runScript } from "./support/project.js";

const R = "[REDACTED]";
const everything = (value) => inspect(value, { depth: null, showHidden: true, maxArrayLength: null });
const cardOf = (index) => `4242${String(index).padStart(12, "0")}`;
const card = cardOf(128);

/** What the asker, onError and a plugin get from a handler. */
async function outcomeOf(handler) {
  const seen = [];
  const { hey, errors } = start({ plugins: [{ handle: (_, next) => next().catch((e) => seen.push(e)) }] });
  await hey.subscribe("a", () => handler(hey));
  const [reply] = await hey.gather("a");
  return { reply, errors, seen };
}

const inScopes = (hey, count, work) =>
  Array.from({ length: count }, (_, index) =>
    hey.context({ sanitize: cardOf(index) }, async () => work(cardOf(index))),
  );

const wrappings = [
  ["as it is", (error) => error],
  ["as a cause", (error) => new Error(`failed: ${error.message}`, { cause: error })],
  ["in an AggregateError", (error) => new AggregateError([error], error.message)],
  ["as a string", (error) => error.message],
  ["rewritten", (error) => new Error(`failed: ${error.message}`)],
];

test.each(wrappings)(
  "the secret of one scope in 1,000 stays hidden in an error thrown %s",
  async (_, wrap) => {
    const outcome = await outcomeOf((hey) =>
      Promise.all(
        inScopes(hey, 1000, (own) => own === card && Promise.reject(new Error(`${own} declined`))),
      ).catch((error) => Promise.reject(wrap(error))),
    );
    expect(outcome.reply.error.message).toContain(`${R} declined`);
    expect(everything(outcome)).not.toContain(card);
  },
);

test("a reply holds the secret of none of 1,000 scopes", async () => {
  const { reply } = await outcomeOf((hey) => Promise.all(inScopes(hey, 1000, (own) => `paid by ${own}`)));
  expect(reply.value).toEqual(Array(1000).fill(`paid by ${R}`));
});

test.each(wrappings.slice(0, 3))(
  "outside any handler, an error keeps its scope's rules %s",
  async (_, wrap) => {
    const { hey, errors } = start();
    const decline = () => Promise.reject(new Error(`${card} declined`));
    const error = wrap(await failureOf(() => hey.context({ sanitize: card }, decline)));
    hey.report(error);
    const event = await hey.publish("a", { error }, { error });
    expect(event.error.message).toContain(`${R} declined`);
    expect(everything([event, errors, hey.sanitize(error)])).not.toContain(card);
    expect(error.message).toContain(card);
  },
);

test("outside any handler, a thrown string keeps its scope's rules for the catch", async () => {
  const { hey, errors } = start();
  hey.report(
    await failureOf(() => hey.context({ sanitize: card }, () => Promise.reject(`${card} declined`))),
  );
  expect(errors[0].cause).toBe(`${R} declined`);
});

test("rules given to publish touch that event, and neither the next one nor the reply", async () => {
  const { reply } = await outcomeOf((hey) =>
    hey.context({ coupon: "SUMMER2026" }, async () => {
      const hidden = await hey.publish("b", "SUMMER2026", { sanitize: "SUMMER2026" });
      const shown = await hey.publish("b", "SUMMER2026");
      return [hidden.data, hidden.context.coupon, shown.data, shown.context.coupon];
    }),
  );
  expect(reply.value).toEqual([R, R, "SUMMER2026", "SUMMER2026"]);
});

test("conceal hides a secret in one error and its wrappers, and not in the reply", async () => {
  const concealed = (hey) => {
    const error = new Error(`${card} declined`);
    hey.conceal(error, card);
    return error;
  };
  const failed = await outcomeOf((hey) => Promise.reject(wrappings[1][1](concealed(hey))));
  expect(failed.reply.error.message).toBe(`failed: ${R} declined`);
  expect(everything(failed)).not.toContain(card);
  expect((await outcomeOf((hey) => concealed(hey) && card)).reply.value).toBe(card);
});

test("a concealed error's message stays hidden where it is quoted, and the value elsewhere does not", async () => {
  const { reply } = await outcomeOf((hey) => {
    const error = new Error("failed", { cause: new Error("Bad URL /(a)?code=SUMMER2026") });
    hey.conceal(error, "SUMMER2026");
    return [`Sorry: ${error.cause.message}`, "SUMMER2026"];
  });
  expect(reply.value).toEqual([`Sorry: Bad URL /(a)?code=${R}`, "SUMMER2026"]);
});

test("past the secrets that a handler can remember, its reply is refused and its error's text hidden", async () => {
  const useTooMany = (hey) => {
    for (let index = 0; index <= 50_000; index++) hey.context({ sanitize: cardOf(index) }, () => {});
    return card;
  };
  const [returned, thrown] = [
    await outcomeOf(useTooMany),
    await outcomeOf((hey) => Promise.reject(new Error(useTooMany(hey)))),
  ];
  expect(returned.reply.error.code).toBe("LIMIT_EXCEEDED");
  expect(thrown.reply.error.message).toContain("more than 50000 secrets");
  expect(everything([returned, thrown])).not.toContain(card);
});

test("one secret that is used again and again counts once", async () => {
  const { reply } = await outcomeOf((hey) => {
    for (let index = 0; index <= 50_000; index++) hey.context({ sanitize: card }, () => {});
    return `paid by ${card}`;
  });
  expect(reply.value).toBe(`paid by ${R}`);
});

test("a scope with rules does not change whether a rejection is unhandled", async () => {
  const { stdout } = await runScript(`
    const hey = createHey({ onError() {} });
    process.on("unhandledRejection", (error) => console.log(error.message));
    hey.context({ sanitize: "a secret" }, () => hey.publish("not..a.name"));
    hey.context({ sanitize: "a secret" }, () => Promise.reject(new Error("caught"))).catch(() => {});
    hey.context({ sanitize: "a secret" }, () => Promise.reject(new Error("dropped")));`);
  expect(stdout).toBe("dropped\n");
});

test.each([
  ["then", (promise) => promise.then(() => {})],
  ["catch", (promise) => promise.catch((error) => Promise.reject(error))],
  ["finally", (promise) => promise.finally(() => {})],
])("an error keeps its rules through %s", async (_, follow) => {
  const { hey } = start();
  const declined = hey.context({ sanitize: card }, () => Promise.reject(new Error(card)));
  expect(hey.sanitize(await failureOf(() => follow(declined))).message).toBe(R);
});
