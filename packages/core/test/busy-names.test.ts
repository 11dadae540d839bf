import fc from "fast-check";
import { expect, test } from "vitest";
import { failureOf, start } from "./support/instance.js";
import { runScript } from "./support/project.js";

const order = (fields = {}) => ({ id: 1, note: "hi", lines: [{ sku: "A", price: 1.5 }], ...fields });

async function repeat(hey, data) {
  for (let count = 0; count < 3000; count++) await hey.publish("order", data);
}

/** Whether the first field of `data` is read by compiled code. */
async function isCompiled(hey, data, publish = (spy) => hey.publish("order", spy)) {
  const [key] = Object.keys(data);
  let reader = "";
  const get = () => {
    reader = new Error().stack.split("\n")[2];
    return 1;
  };
  await publish(Object.defineProperty(data, key, { get }));
  return reader.includes("copier");
}

async function busy(options = {}) {
  const { hey } = start(options);
  await repeat(hey, order());
  expect(await isCompiled(hey, order())).toBe(true);
  return hey;
}

test("a name that is published often gets a copier, for nested objects too", async () => {
  expect(await isCompiled(start().hey, order())).toBe(false);
  const hey = await busy();
  const publish = (line) => hey.publish("order", order({ lines: [line] }));
  expect(await isCompiled(hey, order().lines[0], publish)).toBe(true);
});

test("a copier gives what the loop gives, for any values under any rules", async () => {
  const hey = await busy();
  const value = fc.oneof(
    fc.constantFrom(-0, 0, 1420, Number.NaN, -1 / 0, "s3cret", "a s3%63ret", undefined, Symbol(), () => 1),
    fc.anything({ withDate: true, withBigInt: true, withMap: true, withTypedArray: true, maxDepth: 2 }),
  );
  const rules = fc.constantFrom(
    undefined,
    "s3cret",
    42,
    /\d{3}/,
    "ric",
    { keys: ["NOTE"] },
    { keys: [/^s/] },
  );
  const property = fc.asyncProperty(rules, value, value, value, value, (sanitize, id, note, sku, price) =>
    hey.context({ sanitize }, async () => {
      const given = { id, note, lines: [{ sku, price }, price] };
      const { data } = await hey.publish("order", given);
      expect(data).toStrictEqual(hey.sanitize(given));
      expect(JSON.stringify(data)).toBe(JSON.stringify(hey.sanitize(given)));
      expect([data, data.lines, data.lines[0]].every(Object.isFrozen)).toBe(true);
    }),
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
  expect(await isCompiled(hey, order())).toBe(true);
});

test("an object that only resembles the usual one is copied as what it is", async () => {
  const hey = await busy();
  const cyclic = order();
  cyclic.lines[0].sku = cyclic;
  const { lines, ...fewer } = order();
  for (const given of [
    cyclic,
    fewer,
    order({ more: true }),
    { lines, ...fewer },
    Object.setPrototypeOf({ ...fewer }, { lines }),
    Object.defineProperty(order(), "toJSON", { value: () => "replaced" }),
    Object.assign(new Map([["a", 1]]), order()),
    Buffer.from("bytes"),
  ]) {
    expect(JSON.stringify((await hey.publish("order", given)).data)).toBe(
      JSON.stringify(hey.sanitize(given)),
    );
  }
});

test("a copier reads each field once, and keeps to the limits", async () => {
  const hey = await busy({ limits: { maxEventBytes: 2000, maxDepth: 3 } });
  let reads = 0;
  const note = { toJSON: () => void reads++ };
  await hey.publish("order", Object.defineProperty(order(), "note", { get: () => ++reads && note }));
  expect(reads).toBe(2);

  for (const [fields, limit] of [
    [{ note: "x".repeat(2000) }, "maxEventBytes"],
    [{ lines: [{ sku: {}, price: 1 }] }, "maxDepth"],
  ]) {
    expect((await failureOf(() => hey.publish("order", order(fields)))).message).toContain(limit);
  }
});

test.each(['a"];throw 1;//', "a\\", "a\n", "__proto__", "s3cret"])(
  "the key %j never becomes code",
  async (key) => {
    const { hey } = start({ sanitize: "s3cret" });
    const given = () => Object.fromEntries([[key, 1]]);
    await repeat(hey, given());
    expect(await isCompiled(hey, given())).toBe(false);
    expect(Object.entries((await hey.publish("order", given())).data)).toEqual([[hey.sanitize(key), 1]]);
  },
);

test("a process that forbids making code from text publishes all the same", async () => {
  const { stdout, stderr } = await runScript(
    `const hey = createHey();
    let sum = 0;
    await hey.subscribe("order", ({ data }) => (sum += data.count));
    for (let round = 0; round < 3000; round++) await hey.publish("order", { count: 2 });
    console.log(String(sum));`,
    { NODE_OPTIONS: "--disallow-code-generation-from-strings" },
  );
  expect({ stdout, stderr }).toEqual({ stdout: "6000\n", stderr: "" });
});
