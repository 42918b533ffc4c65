// Packs the extension, with the built command as its server, into dist/tailspring.vsix.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import project from "../../package.json" with { type: "json" };
import { contributions, languageFiles } from "../../scripts/vscode/contributions.ts";
import manifest from "./package.json" with { type: "json" };

const HERE = "editors/vscode";
const STAGE = join(HERE, "dist/extension");
const TARGET = join(HERE, "dist/tailspring.vsix");

function writeJson(path: string, contents: object): void {
  mkdirSync(dirname(join(STAGE, path)), { recursive: true });
  writeFileSync(join(STAGE, path), JSON.stringify(contents, null, 2));
}

/** The rest of dist is for those who import the package, or is made on this machine. */
const isOfCommand = (path: string): boolean =>
  !/^dist.(cache|chunk-|index\.|playground|plugins|runtime|types)/.test(path);

rmSync(join(HERE, "dist"), { recursive: true, force: true });
await build({
  entryPoints: [join(HERE, "src/extension.ts")],
  outfile: join(STAGE, "extension.cjs"),
  bundle: true,
  platform: "node",
  external: ["vscode"],
  logLevel: "warning",
});
cpSync("dist", join(STAGE, "server"), { recursive: true, filter: isOfCommand });
cpSync(join(HERE, "README.md"), join(STAGE, "README.md"));
for (const [path, contents] of languageFiles()) writeJson(path, contents);
writeJson("package.json", {
  ...manifest,
  version: project.version,
  main: "extension.cjs",
  files: ["extension.cjs", "languages", "server", "README.md"],
  contributes: contributions(manifest.contributes.commands),
  devDependencies: undefined,
});
await createVSIX({
  cwd: resolve(STAGE),
  packagePath: resolve(TARGET),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
