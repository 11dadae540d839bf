import { match, strictEqual } from "node:assert";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { codeBlocks } from "../markdown.js";
import { nodeBinary, root, run, tool } from "../workspace.js";

const NODES = ["20.19.0", "22", "24"];
const readme = codeBlocks(readFileSync(join(root, "README.md"), "utf8"));
const exampleAt = readme.findIndex(({ language }) => language === "ts");
const example = readme[exampleAt]?.code ?? "";
const exampleOutput = readme[exampleAt + 1]?.code ?? "";

/** A round trip over whichever broker HEY_URL names. */
function roundTrip(load: (names: string, from: string) => string, adapters: readonly string[]): string {
  return `${load("createHey, fromUrl", "core")}
${adapters.map((name) => load(name, `adapter-${name}`)).join("\n")}
const hey = createHey({ adapter: fromUrl(process.env.HEY_URL, [${adapters}]) });
hey.once("ping").then((event) => console.log(event.data.word)).then(() => hey.close());
hey.publish("ping", { word: "pong" });
`;
}

/** A user's project in an empty folder. */
export class Project {
  readonly folder: string;
  /** What comes before a package's short name in an import. */
  readonly #prefix: string;

  constructor(folder: string, prefix: string) {
    this.folder = folder;
    this.#prefix = prefix;
    mkdirSync(folder);
    this.#write("package.json", JSON.stringify({ name: "user", private: true, type: "module" }));
  }

  run(command: readonly string[], env?: NodeJS.ProcessEnv): string {
    return run(command, this.folder, env);
  }

  /** Whether a package is installed at any depth. */
  has(name: string): boolean {
    const paths = readdirSync(join(this.folder, "node_modules"), { recursive: true, encoding: "utf8" });
    return paths.some((path) => `/node_modules/${path}`.endsWith(`/node_modules/${name}`));
  }

  /** The README's example type-checks, and prints what the README says on each Node. */
  checkExample(): void {
    this.#write("example.ts", example.replaceAll("@hey-pubsub/", this.#prefix));
    this.#compile(["example.ts"]);
    for (const version of NODES) strictEqual(this.#node(version, "example.js"), exampleOutput);
  }

  /** Every entry point loads, and has types that hold up without skipLibCheck. */
  checkEntries(entries: readonly string[]): void {
    this.#write(
      "entries.ts",
      entries.map((entry, index) => `export * as entry${index} from "${this.#prefix}${entry}";`).join("\n"),
    );
    this.#compile(["entries.ts"]);
    this.run([process.execPath, "entries.js"]);
  }

  /** By import, by require and in a bundle, on each Node and each broker. */
  checkBrokers(urls: Readonly<Record<string, string>>): void {
    const adapters = Object.keys(urls);
    this.#write(
      "imports.ts",
      roundTrip((names, from) => `import { ${names} } from "${this.#prefix}${from}";`, adapters),
    );
    this.#write(
      "requires.cjs",
      roundTrip((names, from) => `const { ${names} } = require("${this.#prefix}${from}");`, adapters),
    );
    this.#compile(["imports.ts"]);
    // Outside the project, where it cannot fall back on node_modules.
    const bundle = `${this.folder}.bundle.cjs`;
    buildSync({
      entryPoints: [join(this.folder, "imports.js")],
      bundle: true,
      minify: true,
      platform: "node",
      outfile: bundle,
    });
    for (const HEY_URL of Object.values(urls)) {
      for (const version of NODES) {
        for (const file of ["imports.js", "requires.cjs", bundle])
          strictEqual(this.#node(version, file, { HEY_URL }), "pong\n");
      }
    }
  }

  checkCommand(url: string): void {
    const hey = join(this.folder, "node_modules/.bin/hey");
    match(this.run([hey, "--version"]), /^\d+\.\d+\.\d+/);
    match(this.run([hey, "publish", "ping", "{}", "--json", "--url", url]), /"ping"/);
  }

  #compile(files: string[]): void {
    const compilerOptions = {
      module: "nodenext",
      target: "es2023",
      lib: ["es2023"],
      types: ["node"],
      strict: true,
    };
    this.#write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    this.run([tool("tsc", "."), "--project", "."]);
  }

  #node(version: string, file: string, env?: NodeJS.ProcessEnv): string {
    return this.run([nodeBinary(version), file], env);
  }

  #write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }
}
