import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "./markdown.js";
import { run, tool } from "./workspace.js";

const compilerOptions = {
  module: "nodenext",
  target: "esnext",
  lib: ["esnext"],
  types: ["node"],
  strict: true,
  noEmit: true,
  skipLibCheck: true,
};

/** Writes each TypeScript sample of a page into the folder, as a module, and gives their code. */
export function writeSamples(folder: string, page: string, markdown: string): string[] {
  mkdirSync(folder, { recursive: true });
  return codeBlocks(markdown)
    .filter(({ language }) => language === "ts")
    .map(({ line, code }) => {
      // Padded, so that an error's line is the page's.
      const file = join(folder, `${page.replaceAll("/", "_")}.${line}.ts`);
      writeFileSync(file, `${"\n".repeat(line)}${code}export {};\n`);
      return code;
    });
}

/** Compiles the folder's modules as a user's strict project would, and throws with the errors. */
export function typeCheck(folder: string): void {
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  run([tool("tsc", "."), "--project", folder], folder);
}
