export {
  type Adapter,
  type Batch,
  type Connection,
  EVERY_TOPIC,
  type Frame,
  type Receiver,
  type Transaction,
} from "./adapter.js";
export { type Address, type AddressOptions, readAddress } from "./address.js";
export type { AdapterFactory } from "./from-url.js";
export type {
  BackfillStep,
  Bounds,
  Claim,
  ClaimedEvent,
  ClaimRequest,
  GroupCounts,
  GroupRecord,
  Ignored,
  Outcome,
  Presence,
  Registry,
  Storage,
  StoredDeadLetter,
  StoredEvent,
} from "./storage.js";
