export { adapterFor } from "./adapter.js";
export { brokers } from "./brokers.js";
export { planStrikes, runChaos } from "./scenarios/crashes.js";
export { wastedAttempts } from "./scenarios/deploy.js";
export { scenarios } from "./scenarios/index.js";
export { tally } from "./tally.js";
export { Trial } from "./trial.js";
