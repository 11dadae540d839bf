import { emittery, eventEmitter2, mqemitter, nodeEvents } from "../contenders/emitters.js";
import { report } from "../report.js";
import { throughput } from "../throughput.js";

// First, and before the library is loaded: on Node 20 and 22, AsyncLocalStorage slows every promise of a process.
const untouched = await throughput([{ ...emittery, name: "Emittery, before any AsyncLocalStorage" }], {
  width: 1,
});

const { hey } = await import("../contenders/hey.js");
const fresh = hey("memory", { name: "hey-pubsub, a new context each time", contextEachTime: true });
const results = await throughput([hey("memory"), emittery, fresh, mqemitter, eventEmitter2, nodeEvents], {
  width: 1,
  turns: 10,
});
report("In one process, one awaited publish at a time", "events/s", [...results, ...untouched], {
  against: emittery.name,
  atLeast: 2,
});
