import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Manifest {
  name: string;
  version: string;
  packageManager?: string;
  exports: Record<string, string>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  /** The name of its folder, which is also its subpath in the root package. */
  readonly short: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export const root: string = fileURLToPath(new URL("../..", import.meta.url));

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function packagesIn(workspace: string): Package[] {
  return readdirSync(join(workspace, "packages")).map((short) => {
    const folder = join(workspace, "packages", short);
    return { short, folder, manifest: manifestOf(folder) };
  });
}

export const packages: readonly Package[] = packagesIn(root);

export const pnpm: readonly string[] = ["npx", "-y", manifestOf(root).packageManager ?? "pnpm"];

export function tool(name: string, owner: "checks" | "." = "checks"): string {
  return join(root, owner, "node_modules/.bin", name);
}

/** Gives what the command printed, or throws with all of it. */
export function run(
  [command = "", ...parameters]: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): string {
  // What `npm run` tells its scripts about this project must not steer an install somewhere else.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel|user_agent))/.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync(command, parameters, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: "utf8",
    timeout: 900_000,
    maxBuffer: 2 ** 26,
  });
  if (status === 0) return stdout;
  throw new Error(`${[command, ...parameters].join(" ")} failed in ${cwd}\n${error ?? ""}${stdout}${stderr}`);
}

const binaries = new Map<string, string>();

/** Fetches that release of Node from npm. */
export function nodeBinary(version: string): string {
  const path =
    binaries.get(version) ?? run(["npx", "-y", `node@${version}`, "-p", "process.execPath"], root).trim();
  binaries.set(version, path);
  return path;
}

/** The files that `git add --all` would leave in the repository. */
export function sourceFiles(): string[] {
  const listed = run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], root);
  return listed.split("\0").filter((file) => file !== "" && existsSync(join(root, file)));
}
