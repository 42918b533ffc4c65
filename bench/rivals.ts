// ReScript and Effekt, installed into a scratch folder for one run. Effekt needs Java.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./measure.ts";

export interface Rival {
  readonly title: string;
  readonly extension: string;
  /** Gives the JavaScript file to run. */
  compile(source: string, workload: string): string;
}

const PACKAGES = ["rescript@12.3.1", "@effekt-lang/effekt@0.76.0"];

export function installRivals(): Rival[] {
  const folder = join(scratch, "rivals");
  const run = (program: string, ...words: string[]): unknown =>
    execFileSync(program, words, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  mkdirSync(join(folder, "src"), { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  const settings = {
    name: "rivals",
    sources: "src",
    suffix: ".js",
    "package-specs": { module: "commonjs", "in-source": true },
  };
  writeFileSync(join(folder, "rescript.json"), JSON.stringify(settings));
  run("npm", "install", ...PACKAGES);

  // Both make a module of each file, and so need its name to be an identifier.
  const moduleName = (workload: string): string => workload.replaceAll("-", "_");
  return [
    {
      title: "ReScript",
      extension: ".res",
      compile(source, workload) {
        copyFileSync(source, join(folder, "src", `${moduleName(workload)}.res`));
        run("npx", "rescript", "build");
        return join(folder, "src", `${moduleName(workload)}.js`);
      },
    },
    {
      title: "Effekt",
      extension: ".effekt",
      compile(source, workload) {
        copyFileSync(source, join(folder, `${moduleName(workload)}.effekt`));
        run("npx", "effekt", "--build", "--backend", "js", `${moduleName(workload)}.effekt`);
        return join(folder, "out", moduleName(workload));
      },
    },
  ];
}
