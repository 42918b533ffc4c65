// The hosts and tools of .ci/tools.json. They are too large to be dependencies, so they live outside the clone.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Each tool's name on npm, and its exact version. */
export const TOOLS = readJson(new URL("../../.ci/tools.json", import.meta.url));

const CACHE = process.env.TAILSPRING_TOOLS ?? join(homedir(), ".cache", "tailspring-tools");

/** The project into which a tool is installed, alone. */
export const projectOf = (name) => join(CACHE, TOOLS[name].replace("/", "+"));

/** The folder of a tool's package. */
export function toolFolder(name) {
  const folder = join(projectOf(name), "node_modules", TOOLS[name].replace(/@[^@]+$/, ""));
  if (!existsSync(folder))
    throw new Error(`${name} is not installed; run: node .ci/install-tools.js ${name}`);
  return folder;
}

/** The path of a tool's command: a binary for a host, and otherwise a script to give to Node. */
export function tool(name) {
  const condaNode = join(projectOf(name), "conda", "bin", "node");
  if (existsSync(condaNode)) return condaNode;
  const folder = toolFolder(name);
  const { bin } = readJson(join(folder, "package.json"));
  return join(folder, typeof bin === "string" ? bin : (bin[name] ?? Object.values(bin)[0]));
}
