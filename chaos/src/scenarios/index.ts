import { brokers } from "../brokers.js";
import { postgresPair, redisPair } from "../pairs.js";
import type { Scenario } from "../scenario.js";
import { cluster } from "./cluster.js";
import { crashes } from "./crashes.js";
import { deploy } from "./deploy.js";
import { full } from "./full.js";
import { lock } from "./lock.js";
import { promotion } from "./promotion.js";
import { serializable } from "./serializable.js";

/** Each scenario by its name, and then by its broker. */
export const scenarios: Record<string, Record<string, Scenario>> = {
  crashes: { redis: crashes(brokers.redis), postgres: crashes(brokers.postgres) },
  deploy: { redis: deploy(brokers.redis), postgres: deploy(brokers.postgres) },
  promotion: { redis: promotion(redisPair), postgres: promotion(postgresPair) },
  cluster: { redis: cluster },
  lock: { postgres: lock },
  full: { redis: full },
  serializable: { postgres: serializable },
};
