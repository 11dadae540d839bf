export { createOperations, type Operations } from "./create-operations.js";
export { defineOperation, runOperation } from "./define-operation.js";
export type { OperationDefinition, Pipeline, Tools } from "./definition.js";
export type { ExecutedData, FailedData } from "./event-data.js";
export type { Filter, Invocation } from "./filter.js";
export { events } from "./filters/events.js";
export { transaction } from "./filters/transaction.js";
export type { AttemptOptions } from "./lifetime.js";
export type { CallOptions, Operation, OperationSubscribeOptions } from "./operation.js";
export {
  definePolicy,
  type Policy,
  type PolicyDefinition,
  PolicyViolation,
  type Rule,
  type Verdict,
  type Violation,
} from "./policy.js";
export type { TransactionClient, TransactionPool } from "./pool.js";
export type { Result } from "./result.js";
