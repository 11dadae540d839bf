import { startPostgres, startRedis } from "@hey-pubsub/tools";

/** A server that can be killed and started again. */
export interface Broker {
  readonly url: string;
  crash(): Promise<void>;
  start(): Promise<void>;
  stop(): Promise<void>;
}

/** Starts each broker so that it has an event on disk before it answers. Postgres does that by default. */
export const brokers: Record<"redis" | "postgres", () => Promise<Broker>> = {
  redis: () => startRedis({ args: ["--appendonly", "yes", "--appendfsync", "always"] }),
  postgres: () => startPostgres(),
};
