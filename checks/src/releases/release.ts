import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Package, packagesIn, pnpm, root, run, tool } from "../workspace.js";

/** Every release, by its whole hash: a remote gives out no commit by a short one. */
export const RELEASED_COMMITS: readonly string[] = ["0f2d6477148de81d644cebccab22cdfa684967ac"];

/** A released commit, checked out and built. */
export interface Release {
  readonly name: string;
  readonly folder: string;
  readonly packages: readonly Package[];
}

export function buildRelease(commit: string): Release {
  const name = commit.slice(0, 7);
  const folder = join(root, ".cache/releases", name);
  // Written last, so that a build which was cut short is made again.
  const mark = join(folder, ".built");
  if (!existsSync(mark)) {
    console.log(`Building the release ${name}.`);
    checkOut(commit, folder);
    build(folder);
    writeFileSync(mark, "");
  }
  return { name, folder, packages: packagesIn(folder) };
}

function checkOut(commit: string, folder: string): void {
  requireCommit(commit);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = join(folder, "source.tar");
  run(["git", "archive", "--output", archive, commit], root);
  run(["tar", "-xf", archive], folder);
  rmSync(archive);
}

function requireCommit(commit: string): void {
  try {
    const isShallow = run(["git", "rev-parse", "--is-shallow-repository"], root).trim() === "true";
    if (run(["git", "rev-list", "--ignore-missing", "--max-count=1", commit], root) !== "") return;
    run(["git", "fetch", ...(isShallow ? ["--depth=1"] : []), "origin", commit], root, {
      GIT_TERMINAL_PROMPT: "0",
    });
  } catch (cause) {
    const message = `The released commit ${commit} is not in this clone, and could not be fetched from "origin". Run this in a git clone with the whole history: git fetch --unshallow.`;
    throw new Error(message, { cause });
  }
}

/** With the dependencies that its lockfile pins, and without checking types, which takes most of the time. */
function build(folder: string): void {
  run(
    [...pnpm, "install", "--prod", "--frozen-lockfile", "--ignore-scripts", "--filter", "./packages/*"],
    folder,
  );
  run([tool("tsc", "."), "--project", "umbrella"], folder);
  for (const each of packagesIn(folder)) {
    cpSync(join(folder, "dist", each.short, "src"), join(each.folder, "dist"), { recursive: true });
  }
}
