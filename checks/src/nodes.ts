// Runs, on later releases of Node, the tests of what leans on Node's insides: scopes, fetch and web streams.
import { join } from "node:path";
import { nodeBinary, root, run } from "./workspace.js";

const SUITES = {
  "22.23.3": ["packages/middleware-fetch"],
  "24.21.0": ["packages/middleware-fetch", "packages/core"],
  "26.10.0": ["packages/middleware-fetch"],
};
const vitest = join(root, "node_modules/vitest/vitest.mjs");

for (const [version, folders] of Object.entries(SUITES)) {
  run([nodeBinary(version), vitest, "run", "--reporter=dot", ...folders], root);
  console.log(`Node ${version}: the tests of ${folders.join(" and ")} pass.`);
}
