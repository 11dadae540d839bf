export { findChromium } from "./chromium.js";
export { type PgBouncer, startPgBouncer } from "./pgbouncer.js";
export { type PostgresOptions, type PostgresServer, startPostgres } from "./postgres.js";
export { dumpAndRestore } from "./postgres-dump.js";
export type { PostgresStandby } from "./postgres-standby.js";
export { type FaultProxy, startProxy } from "./proxy.js";
export { type RedisOptions, type RedisServer, startRedis } from "./redis.js";
export { type RedisCluster, type RedisClusterOptions, startRedisCluster } from "./redis-cluster.js";
export { type RedisSentinel, startRedisSentinel } from "./redis-sentinel.js";
