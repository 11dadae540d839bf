import { rm } from "node:fs/promises";
import { startRedis } from "@hey-pubsub/tools";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { jsonLines, run } from "./command.js";

async function failSnapshot(admin) {
  await admin.config("SET", "save", "3600 1");
  await rm((await admin.config("GET", "dir"))[1], { recursive: true });
  await admin.bgsave();
  await expect.poll(() => admin.info("persistence")).toContain("rdb_last_bgsave_status:err");
}

test.for([
  ["is full", (admin) => admin.config("SET", "maxmemory", 1), /at maxmemory/],
  ["cannot save", failSnapshot, /cannot write to its disk/],
  ["has too few replicas", (admin) => admin.config("SET", "min-replicas-to-write", 1), /fewer replicas/],
])(
  "a Redis that %s passes the round trip, and is a problem for what must be stored",
  async ([, harm, cause]) => {
    const server = await startRedis();
    const admin = new Redis(server.url);
    onTestFinished(() => {
      admin.disconnect();
      return server.crash();
    });
    await harm(admin);
    const { code, stdout } = await run(["doctor", "--json", "-u", server.url]);
    const findings = jsonLines(stdout);
    expect(code).toBe(1);
    expect(findings).toContainEqual(expect.objectContaining({ check: "round trip", level: "ok" }));
    expect(findings.filter(({ level }) => level === "problem")).toEqual([
      { check: "writes", level: "problem", message: expect.stringMatching(cause) },
    ]);
    expect(await admin.dbsize()).toBe(0);
  },
);
