import type { Command } from "commander";
import type { GlobalOptions } from "../bus/address.js";
import { type Bus, withBus } from "../bus/bus.js";
import { clip, formatCount } from "../chain/format.js";
import { examples, parseCount } from "../terminal/arguments.js";
import { Failure } from "../terminal/failure.js";
import { jsonLine, note, print, printLines } from "../terminal/output.js";
import { table } from "../terminal/table.js";

const ENDINGS = {
  retry: { description: "give dead letters back to their group", done: "Retrying" },
  discard: { description: "remove dead letters for good", done: "Discarded" },
};

export function addGroups(program: Command): void {
  const groups = program
    .command("groups")
    .description("list durable groups with their lag, and look after dead letters")
    .addHelpText("after", examples("hey groups", "hey groups dead mailer", "hey groups retry mailer --all"))
    .action(async () => {
      const options = groups.optsWithGlobals<GlobalOptions>();
      await withBus(options, (bus) => listGroups(bus, options));
    });

  const dead = groups
    .command("dead")
    .description("list a group's dead letters, oldest first")
    .argument("<group>")
    .option("-n, --limit <count>", "only the oldest so many", parseCount)
    .addHelpText("after", examples("hey groups dead mailer --json | jq .error.stack"))
    .action(async (group: string) => {
      const options = dead.optsWithGlobals<GlobalOptions>();
      await withBus(options, (bus) => listDeadLetters(bus, group, options));
    });

  for (const ending of ["retry", "discard"] as const) addEnding(groups, ending);

  const retire = groups
    .command("retire")
    .description("stop keeping a pattern that no member has")
    .argument("<group>")
    .argument("<pattern>", "as hey groups shows it")
    .addHelpText("after", examples("hey groups retire mailer 'order.*'"))
    .action(async (group: string, pattern: string) => {
      const options = retire.optsWithGlobals<GlobalOptions>();
      const run = async ({ hey, reach }: Bus): Promise<void> => {
        await reach(hey.groups.retire(group, pattern));
        const done = "Retired. The group's members make dead letters of what was kept for it.";
        await print(options.json ? jsonLine({ group, pattern }) : done);
      };
      // What the library reports is what this prints.
      await withBus(options, run, { onError: () => {} });
    });
}

function addEnding(groups: Command, ending: keyof typeof ENDINGS): void {
  const { description, done } = ENDINGS[ending];
  const command = groups
    .command(ending)
    .description(description)
    .argument("<group>")
    .argument("[id]", "the event's id")
    .option("--all", "every dead letter of the group")
    .addHelpText("after", examples(`hey groups ${ending} mailer --all`))
    .action(async (group: string, id: string | undefined) => {
      const options = command.optsWithGlobals<GlobalOptions & { all?: boolean }>();
      if ((id === undefined) !== Boolean(options.all)) {
        throw new Failure("usage", "Give either an event's id or --all.");
      }
      await withBus(options, async ({ hey, reach }) => {
        const count = await reach(hey.groups[ending](group, id));
        if (count === 0 && id !== undefined) {
          throw new Failure("notFound", `The group "${group}" has no dead letter with the id ${id}.`);
        }
        await print(
          options.json ? jsonLine({ group, count }) : `${done} ${formatCount(count, "dead letter")}.`,
        );
      });
    });
}

async function listGroups({ hey, reach }: Bus, { json }: GlobalOptions): Promise<void> {
  const groups = await reach(hey.groups.list());
  if (groups.length === 0) {
    return note('This bus has no groups. hey.subscribe(pattern, handler, { group: "name" }) makes one.');
  }
  if (json) return printLines(groups.map(jsonLine));
  await printLines(
    table(groups, [
      { title: "GROUP", text: ({ name }) => name, style: () => "cyan" },
      { title: "LAG", text: ({ lag }) => lag, alignRight: true },
      { title: "RUNNING", text: ({ running }) => running, alignRight: true },
      {
        title: "DEAD",
        text: ({ dead }) => dead,
        style: ({ dead }) => (dead ? "red" : undefined),
        alignRight: true,
      },
      {
        title: "PATTERNS",
        text: ({ patterns, unserved = [] }) =>
          [...new Set([...patterns, ...unserved])]
            .map((pattern) => (unserved.includes(pattern) ? `${pattern} (no member)` : pattern))
            .join(" "),
      },
    ]),
  );
}

async function listDeadLetters(
  { hey, reach }: Bus,
  group: string,
  { json, limit }: GlobalOptions & { limit?: number },
): Promise<void> {
  const letters = await reach(hey.groups.deadLetters(group, { limit }));
  if (letters.length === 0) return note(`The group "${group}" has no dead letters.`);
  if (json) return printLines(letters.map(jsonLine));
  await printLines(
    table(letters, [
      { title: "ID", text: ({ event }) => event.id },
      { title: "EVENT", text: ({ event }) => event.name, style: () => "bold" },
      { title: "GAVE UP", text: ({ time }) => time },
      { title: "ATTEMPTS", text: ({ attempts }) => attempts, alignRight: true },
      {
        title: "ERROR",
        text: ({ error }) => clip(`${error.name}: ${error.message}`, 200),
        style: () => "red",
      },
    ]),
  );
}
