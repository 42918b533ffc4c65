// Installs the tools of tools.json that are missing: those named on the command line, or all.
import { execSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectOf, TOOLS } from "../test/support/tools.js";

const hasMicromamba = spawnSync("micromamba", ["--version"]).status === 0;

/** npm's `node` is a third party's copy, so it serves only where conda-forge's build cannot be had. */
function installCommand(tool) {
  const [, nodeVersion] = /^node@(.+)/.exec(tool) ?? [];
  return nodeVersion && hasMicromamba
    ? `micromamba create --quiet --yes --prefix ./conda --override-channels --channel conda-forge nodejs=${nodeVersion}`
    : `npm install --no-audit --no-fund --loglevel=error ${tool}`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TOOLS);
for (const name of names.filter((name) => !existsSync(projectOf(name)))) {
  console.log(`installing ${TOOLS[name]}`);
  // An install that is cut short must not pass for a whole one.
  const draft = `${projectOf(name)}.partial`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  writeFileSync(join(draft, "package.json"), "{}\n");
  execSync(installCommand(TOOLS[name]), { cwd: draft, stdio: "inherit" });
  renameSync(draft, projectOf(name));
}
