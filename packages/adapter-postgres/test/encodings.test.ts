import { expect, test } from "vitest";
import { changed, collect, connect, open, openStorage, serverForFile } from "./database.js";

const server = await serverForFile();
let databases = 0;

async function databaseIn(encoding) {
  const name = `encoded_${++databases}`;
  await (await connect(server.url)).query(
    `CREATE DATABASE ${name} ENCODING '${encoding}' TEMPLATE template0`,
  );
  return changed(server.url, { pathname: `/${name}` });
}

const text = "é → ¦ 日本 🎉 \ud800 \0 \\u00E9 \\é";

test.each(["WIN1252", "LATIN1", "SQL_ASCII", "EUC_JP"])(
  "in %s, events, errors and patterns may hold any character",
  async (encoding) => {
    const url = await databaseIn(encoding);
    const { hey, errors } = open({ url }, { retain: {} });
    const live = await collect(open({ url }).hey, "**");
    const fail = () => Promise.reject(new Error(text));
    await hey.subscribe("注文.*", fail, { group: "mailer", retries: 0 });
    const client = await connect(url);
    const sent = [await hey.publish("注文.→", text), await hey.publish("注文.large", "é→".repeat(9000))];
    await client.query("BEGIN");
    sent.push(await hey.publish("注文.committed", text, { transaction: client }));
    await client.query("COMMIT");

    await expect.poll(() => live).toEqual(sent);
    await expect
      .poll(() => hey.groups.deadLetters("mailer"))
      .toMatchObject(sent.map((event) => ({ event, error: { message: text } })));
    expect(await hey.history()).toEqual(sent);
    expect(await hey.groups.list()).toMatchObject([{ patterns: ["注文.*"] }]);
    expect(errors.filter(({ code }) => code === "BROKER_REFUSED")).toEqual([]);
  },
);

test.each([
  ["LATIN1", /^[ -~]*$/],
  ["UTF8", /é → ¦ 日本 🎉/],
])("in %s, storage gives back the very text that it was given", async (encoding, stored) => {
  const url = await databaseIn(encoding);
  const { storage, send, claim } = await openStorage({ url });
  const json = JSON.stringify(text);
  await storage.register({ name: "é", definition: json });
  await send({ é: [json] }, [json]);
  expect((await storage.registry()).groups).toEqual([{ name: "é", definition: json }]);
  expect([...(await claim("é")), ...(await storage.history(0))]).toMatchObject([
    { text: json },
    { text: json },
  ]);
  const { rows } = await (await connect(url)).query("SELECT event FROM hey_pubsub.history");
  expect(rows[0].event).toMatch(stored);
});

test.each([
  ["LATIN1", "→", /names of groups .* encoding/],
  ["EUC_JP", "¦", /encoding/],
])("in %s, the group %s is refused, and is not recorded", async (encoding, group, message) => {
  const { hey } = open({ url: await databaseIn(encoding) });
  await expect(hey.subscribe("a", () => {}, { group })).rejects.toThrow(message);
  expect(await hey.groups.list()).toEqual([]);
});
