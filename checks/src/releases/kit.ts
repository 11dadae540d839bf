import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Package } from "../workspace.js";

/** The packages that one service has installed. Those of a release have a part of today's types. */
export interface Kit {
  readonly core: typeof import("@hey-pubsub/core");
  readonly redis: typeof import("@hey-pubsub/adapter-redis");
  readonly postgres: typeof import("@hey-pubsub/adapter-postgres");
  readonly feeds: typeof import("@hey-pubsub/feeds");
  readonly http: typeof import("@hey-pubsub/middleware-fetch");
}

/** Installs packages side by side. They are copied, since through a link each would find its own workspace's core. */
export function install(project: string, packages: readonly Package[]): void {
  for (const { folder, manifest } of packages) {
    const target = join(project, "node_modules", manifest.name);
    const filter = (path: string): boolean => !path.endsWith(".d.ts");
    for (const part of ["package.json", "dist"])
      cpSync(join(folder, part), join(target, part), { recursive: true, filter });
    for (const name of Object.keys(manifest.dependencies ?? {})) {
      const link = join(target, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(folder, "node_modules", name), link, "junction");
    }
  }
}

export function importIn<Module>(project: string, specifier: string): Promise<Module> {
  return import(pathToFileURL(createRequire(join(project, "main.js")).resolve(specifier)).href);
}

export async function loadKit(project: string): Promise<Kit> {
  return {
    core: await importIn(project, "@hey-pubsub/core"),
    redis: await importIn(project, "@hey-pubsub/adapter-redis"),
    postgres: await importIn(project, "@hey-pubsub/adapter-postgres"),
    feeds: await importIn(project, "@hey-pubsub/feeds"),
    http: await importIn(project, "@hey-pubsub/middleware-fetch"),
  };
}
