// The first promise: what a program could import, compile or type on a command line, it still can.
import assert from "node:assert/strict";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { typeCheck, writeSamples } from "../samples.js";
import { root, run, tool } from "../workspace.js";
import { importIn } from "./kit.js";
import type { Release } from "./release.js";

/** Gives a new folder whose imports resolve as those of a package of today's workspace do. */
function beside(workspacePackage: string, folder: string): string {
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(root, workspacePackage, "node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

/** `released` and `today` are projects with those packages installed. */
export async function checkExports(
  release: Release,
  released: string,
  today: string,
  scratch: string,
): Promise<void> {
  const folder = beside("checks/samples", join(scratch, "exports"));
  for (const { short, manifest } of release.packages) {
    for (const subpath of Object.keys(manifest.exports).map((each) => each.slice(1))) {
      const specifier = manifest.name + subpath;
      const before = await importIn<Record<string, unknown>>(released, specifier);
      const now = await importIn<Record<string, unknown>>(today, specifier);
      for (const [name, value] of Object.entries(before)) {
        assert.equal(
          typeof now[name],
          typeof value,
          `${specifier} no longer exports the ${typeof value} ${name}.`,
        );
      }

      const entry = short + subpath.replace("/", "-");
      const snapshot = readFileSync(join(release.folder, "api", `${entry}.api.md`), "utf8");
      const names = new Set(Array.from(snapshot.matchAll(/^export \w+ (\w+)/gm), ([, name]) => name));
      assert.ok(names.size > 0, `No export was found in the release's snapshot of ${specifier}.`);
      writeFileSync(
        join(folder, `${entry}.ts`),
        `import type { ${[...names].join(", ")} } from "${specifier}";\n`,
      );
    }
  }
  typeCheck(folder);
}

export function checkSamples(release: Release, scratch: string): void {
  const folder = beside("checks/samples", join(scratch, "samples"));
  const pages = ["README.md", ...readdirSync(join(release.folder, "docs")).map((file) => `docs/${file}`)];
  const samples = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => writeSamples(folder, page, readFileSync(join(release.folder, page), "utf8")));
  assert.ok(samples.length > 0, "No sample was found in the release's docs.");
  typeCheck(folder);
}

export function checkTypeTests(release: Release, scratch: string): void {
  // A test finds what it uses among its package's dependencies, and the package itself one folder up.
  const folder = beside("checks/samples", join(scratch, "types"));
  for (const { short, folder: source } of release.packages) {
    const tests = join(source, "test/types");
    const filter = (path: string): boolean => !path.endsWith("tsconfig.json");
    if (existsSync(tests))
      cpSync(tests, beside(`packages/${short}`, join(folder, short)), { recursive: true, filter });
  }
  const config = {
    extends: join(release.folder, "tsconfig.base.json"),
    compilerOptions: { noEmit: true, isolatedDeclarations: false, rootDir: "." },
    include: ["*/*.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  run([tool("tsc", "."), "--project", folder], folder);
}

/** Walks the release's help, and looks for each command and flag in today's. */
export function checkCommands(released: string, today: string, path: readonly string[] = []): void {
  const [before = [], now = []] = [released, today].map((project) => {
    const bin = join(project, "node_modules/@hey-pubsub/cli/dist/bin.js");
    const help = run([process.execPath, bin, ...path, "--help"], project);
    const commands =
      /^Commands:\n(.*?)(?:\n\n|$(?!\n))/ms.exec(help)?.[1]?.match(/(?<=^ {2})[a-z][\w-]*/gm) ?? [];
    return [...commands, ...(help.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm) ?? [])];
  });
  const command = ["hey", ...path].join(" ");
  assert.ok(before.length > 0, `No flag was found in the release's help for "${command}".`);
  for (const word of before) {
    assert.ok(now.includes(word), `"${command}" no longer has ${word}.`);
    if (!word.startsWith("-") && word !== "help") checkCommands(released, today, [...path, word]);
  }
}
