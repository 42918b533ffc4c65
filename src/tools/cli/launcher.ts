// The file that `transpile` starts. It checks Node's version, and then runs the bundled command.
import { join } from "node:path";
import { runWithCodeCache } from "./code-cache.ts";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) {
  runWithCodeCache(join(__dirname, "command.cjs"));
} else {
  console.error(`transpile needs Node 20.19, or 22.12 or later; this is Node ${process.versions.node}`);
  process.exitCode = 2;
}
