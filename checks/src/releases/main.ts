// Holds today's code to the two promises, against every release. Arguments choose the checks that have those words.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Package, packages, root } from "../workspace.js";
import { checkCommands, checkExports, checkSamples, checkTypeTests } from "./api.js";
import { type Broker, startPostgresBroker, startRedisBroker } from "./brokers.js";
import { feeds } from "./cases/feeds.js";
import { patterns } from "./cases/patterns.js";
import { stored } from "./cases/stored.js";
import { traffic } from "./cases/traffic.js";
import { checkChainOverHttp } from "./http.js";
import { install, type Kit, loadKit } from "./kit.js";
import { buildRelease, RELEASED_COMMITS, type Release } from "./release.js";
import { Trial } from "./trial.js";

const CASES = [...traffic, ...stored, ...patterns, ...feeds];
/** The cases spend much of their time waiting for a lease or a poll. */
const SIDE_BY_SIDE = 3;
const words = process.argv.slice(2);
const tally = { passed: 0, failed: 0 };

/** What shares a bus with the release. */
interface Partner {
  readonly name: string;
  readonly kit: Kit;
  readonly hasTodaysCore: boolean;
  readonly isRestricted?: boolean;
}

type Check = readonly [name: string, run: () => unknown];

async function runChecks(checks: readonly Check[]): Promise<void> {
  const queue = checks.filter(([name]) => words.every((word) => name.includes(word))).values();
  const work = async (): Promise<void> => {
    for (const [name, run] of queue) {
      try {
        await run();
        tally.passed++;
        console.log(`ok    ${name}`);
      } catch (error) {
        tally.failed++;
        console.error(`FAIL  ${name}\n`, error);
      }
    }
  };
  await Promise.all(Array.from({ length: SIDE_BY_SIDE }, work));
}

function* sharingChecks(release: Release, released: Kit, broker: Broker, partner: Partner): Generator<Check> {
  const sides = [partner, { name: release.name, kit: released }] as const;
  for (const each of CASES) {
    if (each.isForPostgres && broker.name !== "postgres") continue;
    if (each.isForTodaysCore && !partner.hasTodaysCore) continue;
    for (const [a, b] of each.isForTodaysCore ? [sides] : [sides, [sides[1], sides[0]] as const]) {
      const name = each.name.replace(/\b[AB]\b/g, (letter) => `[${(letter === "A" ? a : b).name}]`);
      const run = async (): Promise<void> =>
        Trial.run(each, await broker.createBus(partner.isRestricted ?? false), a.kit, b.kit);
      yield [`${broker.name}: ${name}`, run];
    }
  }
}

async function checkRelease(release: Release): Promise<void> {
  const scratch = join(root, ".cache/releases", `${release.name}-checks`);
  rmSync(scratch, { recursive: true, force: true });
  const isAdapter = ({ short }: Package): boolean => short.startsWith("adapter-");
  const project = (name: string, core: readonly Package[], adapters: readonly Package[]): string => {
    install(join(scratch, name), [...core.filter((each) => !isAdapter(each)), ...adapters.filter(isAdapter)]);
    return join(scratch, name);
  };
  const before = project("released", release.packages, release.packages);
  const now = project("today", packages, packages);
  await runChecks([
    [
      `api: every export of [${release.name}] still exists`,
      () => checkExports(release, before, now, scratch),
    ],
    [`api: the type tests of [${release.name}] compile`, () => checkTypeTests(release, scratch)],
    [`api: the samples in the docs of [${release.name}] compile`, () => checkSamples(release, scratch)],
    [`api: every command and flag of [${release.name}] still exists`, () => checkCommands(before, now)],
  ]);

  const [released, today] = [await loadKit(before), await loadKit(now)];
  await runChecks([
    [
      `http: [today] continues the chain and the context of a client of [${release.name}]`,
      () => checkChainOverHttp(released, today, true),
    ],
    [
      `http: [${release.name}] continues the chain of a client of [today], which keeps the context out of baggage`,
      () => checkChainOverHttp(today, released, false),
    ],
  ]);
  const newCore = await loadKit(project("new-core", packages, release.packages));
  const newAdapters = await loadKit(project("new-adapters", release.packages, packages));
  const partners: Partner[] = [
    { name: "today", kit: today, hasTodaysCore: true },
    { name: "today, with the release's rights", kit: today, hasTodaysCore: true, isRestricted: true },
    { name: "today's core, released adapters", kit: newCore, hasTodaysCore: true },
    { name: "released core, today's adapters", kit: newAdapters, hasTodaysCore: false },
  ];
  for (const start of [() => startRedisBroker(release), () => startPostgresBroker(released)]) {
    const broker = await start();
    await runChecks(partners.flatMap((partner) => [...sharingChecks(release, released, broker, partner)]));
    await broker.stop();
  }
}

for (const commit of RELEASED_COMMITS) await checkRelease(buildRelease(commit));
if (tally.passed + tally.failed === 0) console.error(`No check has the words: ${words.join(" ")}`);
else console.log(`${tally.passed} checks of the two promises passed, and ${tally.failed} failed.`);
// A case that has failed may have left a connection open.
process.exit(tally.failed > 0 || tally.passed === 0 ? 1 : 0);
