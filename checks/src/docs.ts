// Type-checks every TypeScript sample in the docs, and follows every link between them.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { typeCheck, writeSamples } from "./samples.js";
import { manifestOf, root, sourceFiles } from "./workspace.js";

const pages = sourceFiles().filter((file) => file.endsWith(".md") && !file.startsWith("api/"));
// Inside the package whose dependencies are what the samples import.
const samples = join(root, "checks/samples/.cache");
rmSync(samples, { recursive: true, force: true });

function anchorsOf(path: string): string[] {
  const headings = [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

const codes: string[] = [];
for (const page of pages) {
  const path = join(root, page);
  const markdown = readFileSync(path, "utf8");
  codes.push(...writeSamples(samples, page, markdown));
  for (const [link, file = "", anchor] of markdown
    .replace(/```.*?```|`.*?`/gs, "")
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = file === "" ? path : join(dirname(path), file);
    if (existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor))) continue;
    console.error(`${page} has a broken link: ${link}`);
    process.exitCode = 1;
  }
}

for (const name of Object.keys(manifestOf(dirname(samples)).devDependencies ?? {})) {
  if (codes.some((code) => code.includes(`"${name.replace("@types/", "")}"`))) continue;
  console.error(`No sample imports ${name}. Remove it from checks/samples/package.json.`);
  process.exitCode = 1;
}

typeCheck(samples);
console.log(`${codes.length} samples in ${pages.length} pages type-check.`);
