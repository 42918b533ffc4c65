import { rmSync } from "node:fs";
import { bundlePackage } from "./bundle.ts";
import { generateParsers } from "./parsers.ts";
import { generateRuntimeLibrary } from "./runtime-library.ts";

rmSync("generated", { recursive: true, force: true });
generateParsers();
generateRuntimeLibrary();
await bundlePackage();
