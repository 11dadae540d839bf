// npm run chaos -- [--scenario deploy] [--broker redis] [--events 100000] [--rounds 10] [--seed 1]
import { parseArgs } from "node:util";
import { brokers } from "./brokers.js";
import { scenarios } from "./scenarios/index.js";

const { values } = parseArgs({
  options: {
    scenario: { type: "string" },
    broker: { type: "string" },
    events: { type: "string", default: "100000" },
    rounds: { type: "string", default: "10" },
    seed: { type: "string", default: "1" },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function count(name: "events" | "rounds" | "seed"): number {
  return /^[1-9]\d*$/.test(values[name]) ? Number(values[name]) : refuse(`--${name} takes a number from 1.`);
}

/** All of `choices`, unless the flag names one. */
function choose(name: "scenario" | "broker", choices: object): string[] {
  const chosen = Object.keys(choices).filter((choice) => choice === (values[name] ?? choice));
  return chosen.length > 0 ? chosen : refuse(`--${name} takes one of ${Object.keys(choices).join(", ")}.`);
}

const plan = { events: count("events"), rounds: count("rounds"), seed: count("seed") };
if (plan.events < plan.rounds * 3) refuse("--events must be at least three for each round.");
const runs = choose("scenario", scenarios).flatMap((name) =>
  choose("broker", brokers).flatMap((broker) => {
    const scenario = scenarios[name]?.[broker];
    return scenario ? [{ title: `${name} on ${broker}`, scenario }] : [];
  }),
);
if (runs.length === 0) refuse(`The scenario ${values.scenario} does not run on ${values.broker}.`);

console.log(
  `Seed ${plan.seed}: ${plan.events} events in ${plan.rounds} rounds, for each scenario and broker.`,
);
for (const { title, scenario } of runs) {
  const totals: Record<string, number> = {};
  for await (const { failures, errors, connections, ...figures } of scenario(plan)) {
    for (const [name, figure] of Object.entries(figures)) totals[name] = (totals[name] ?? 0) + figure;
    totals.connections = Math.max(totals.connections ?? 0, connections);
    if (failures.length === 0) continue;
    process.exitCode = 1;
    for (const failure of failures) console.error(`${title} FAILED: ${failure}`);
    for (const [code, message] of Object.entries(errors)) console.error(`  ${code} in ${message}`);
    break;
  }
  const figures = Object.entries(totals).map((figure) => figure.join(" "));
  console.log(`${title}: ${figures.join(", ")}`);
}
