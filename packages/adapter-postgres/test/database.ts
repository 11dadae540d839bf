import { postgres } from "@hey-pubsub/adapter-postgres";
import { createHey } from "@hey-pubsub/core";
import { startPostgres } from "@hey-pubsub/tools";
import pg from "pg";
import { afterAll, expect, onTestFinished } from "vitest";

/** A server for one test file. Commits need not reach the disk to survive a killed process. */
export async function serverForFile(options = {}) {
  const server = await startPostgres({ ...options, settings: { fsync: false, ...options.settings } });
  afterAll(() => server.stop());
  return server;
}

/** An instance that is closed with the test, and what it has reported. */
export function open(adapterOptions, options = {}) {
  const errors = [];
  const statuses = [];
  const hey = createHey({
    adapter: postgres(adapterOptions),
    onError: (error) => errors.push(error),
    onStatus: (status) => statuses.push(status),
    ...options,
  });
  onTestFinished(() => hey.close());
  return { hey, errors, statuses };
}

/** Subscribes, and gives the list to which events are added. */
export async function collect(hey, pattern, options = {}) {
  const events = [];
  await hey.subscribe(pattern, (event) => void events.push(event), options);
  return events;
}

/** Records a group, and leaves it without a member. */
export async function recordGroup(hey, pattern, group) {
  await (await hey.subscribe(pattern, () => {}, { group })).unsubscribe();
}

export function expectNames(events, names) {
  return expect.poll(() => events.map(({ name }) => name)).toEqual(names);
}

/** A client that is ended with the test. */
export async function connect(url) {
  const client = new pg.Client({ connectionString: url }).on("error", () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

/** A pool that is ended with the test, after the instances that were opened on it. */
export function poolOf(url, options = {}) {
  const { hostname, port, username, password, pathname } = new URL(url);
  const address = { host: hostname, port: Number(port), database: pathname.slice(1) };
  const pool = new pg.Pool({ ...address, user: username, password, ...options });
  onTestFinished(() => (pool.ending ? undefined : pool.end()));
  return pool;
}

export async function count(client, from) {
  return Number((await client.query(`SELECT count(*) FROM ${from}`)).rows[0].count);
}

/** The URL with other parts, such as `{ password }`. */
export function changed(url, parts) {
  return Object.assign(new URL(url), parts).href;
}

/** A bare connection that is closed with the test, and the groups for which it was woken. */
export async function openStorage(adapterOptions) {
  const woken = [];
  const connection = postgres(adapterOptions).connect({ wake: (group) => woken.push(group), lost() {} });
  onTestFinished(() => connection.close());
  await connection.ping();
  const { storage } = connection;
  return {
    connection,
    storage,
    woken,
    record: (name) => storage.register({ name, definition: "{}" }),
    async send(kept, retained = []) {
      const { version } = await storage.registry();
      const batch = {
        frames: [{ topic: "a", text: "{}" }],
        version,
        kept: new Map(Object.entries(kept)),
        retained,
      };
      expect(await connection.send(batch)).toBeUndefined();
    },
    claim: async (group, request = {}) =>
      (await storage.claim(group, { member: "me", count: 100, bytes: 1e6, lease: 60_000, ...request }))
        .events,
  };
}

export const textsOf = (events) => events.map(({ text }) => text);
