import { Redis } from "ioredis";
import type { Target } from "../bus/address.js";
import { CONNECT_TIMEOUT } from "../bus/bus.js";
import { type Finding, finding } from "./finding.js";
import { checkRedisRights } from "./redis-rights.js";

type Info = Partial<Record<string, string>>;

export async function checkRedis({ driverUrl, busKey }: Target): Promise<Finding[]> {
  const client = new Redis(driverUrl.href, {
    lazyConnect: true,
    retryStrategy: null,
    enableReadyCheck: false,
    commandTimeout: CONNECT_TIMEOUT,
  });
  // Each error also rejects the call that it concerns.
  client.on("error", () => {});
  try {
    await client.connect();
    const refusals = await checkWrites(client, busKey);
    return [await checkRedisRights(client, busKey), ...(await checkSettings(client)), ...refusals];
  } finally {
    client.disconnect();
  }
}

const REFUSALS: Partial<Record<string, string>> = {
  OOM: "Redis is at maxmemory, and refuses events that must be stored. Live events flow, and members can drain their groups. Raise maxmemory, start the members, or delete a group.",
  MISCONF:
    "Redis cannot write to its disk, and refuses all writes. Live events flow, but groups and history stand still. Check its disk and its log.",
  NOREPLICAS:
    "Redis has fewer replicas than min-replicas-to-write, and refuses all writes. Live events flow, but groups and history stand still. Check its replicas.",
};

/** The round trip stores nothing, so it passes on a server that refuses to. */
async function checkWrites(client: Redis, busKey: string): Promise<Finding[]> {
  // With XX this writes nothing, since there is no such key. Redis refuses it as it would any other write.
  const answer = await client.set(`hey:{${busKey}}:doctor`, "", "XX").catch((error: Error) => error.message);
  const message = REFUSALS[answer?.split(" ")[0] ?? ""];
  return message ? [finding("writes", "problem", message)] : [];
}

/** By INFO, since hosted servers often forbid CONFIG. */
async function checkSettings(client: Redis): Promise<Finding[]> {
  const text = await client.info().catch(() => undefined);
  if (text === undefined) {
    const advice = "Make sure that appendonly is yes, and that maxmemory-policy is noeviction.";
    return [
      finding("server", "warning", `This user may not run INFO, so the settings are unknown. ${advice}`),
    ];
  }
  const info: Info = Object.fromEntries(text.split("\r\n").map((line) => line.split(":")));
  return [checkServer(info), checkEviction(info), checkPersistence(info)];
}

function checkServer(info: Info): Finding {
  const { redis_version: version = "", valkey_version: valkey, role } = info;
  if (role === "slave") {
    return finding(
      "server",
      "problem",
      "This is a replica, which stores nothing. Point the URL at the primary.",
    );
  }
  const name = valkey ? `Valkey ${valkey}` : `Redis ${version}`;
  const [major, minor = 0] = version.split(".").map((part) => Number.parseInt(part, 10));
  if (major !== undefined && (major < 6 || (major === 6 && minor < 2))) {
    return finding("server", "problem", `${name} is too old for groups and history, which need 6.2.`);
  }
  return finding("server", "ok", `${name}.`);
}

/** The volatile policies evict only keys that expire, and a bus has none. */
function checkEviction({ maxmemory, maxmemory_policy: policy }: Info): Finding {
  if (policy === undefined)
    return finding("eviction", "warning", "The server does not tell its maxmemory-policy.");
  if (!policy.startsWith("allkeys")) {
    return finding("eviction", "ok", `maxmemory-policy is ${policy}: stored events are not evicted.`);
  }
  const [level, when] =
    maxmemory === "0"
      ? (["warning", "if maxmemory is ever set"] as const)
      : (["problem", "when memory is full"] as const);
  return finding(
    "eviction",
    level,
    `maxmemory-policy is ${policy}: ${when}, Redis will delete groups and their events. Set it to noeviction.`,
  );
}

function checkPersistence({ aof_enabled: isLogged, aof_last_write_status: status }: Info): Finding {
  if (isLogged !== "1") {
    return finding(
      "persistence",
      "warning",
      "appendonly is off: a crash loses the groups and events stored since the last snapshot, or all if there is none. Set appendonly yes.",
    );
  }
  return status === "err"
    ? finding("persistence", "problem", "Redis cannot write its append-only file. Check its disk.")
    : finding("persistence", "ok", "appendonly is on: stored events outlive a restart.");
}
