import { build } from "esbuild";
import { rmSync } from "node:fs";
import { FOR_BROWSERS } from "../bundle.ts";
import { readCatalogue } from "./catalogue.ts";

const ENTRY_POINTS = [
  "index.html",
  "icon.svg",
  "styles/index.css",
  "main.ts",
  "workers/assist.ts",
  "workers/check.ts",
  "workers/compile.ts",
  "workers/run.ts",
];

rmSync("dist/playground", { recursive: true, force: true });
await build({
  ...FOR_BROWSERS,
  entryPoints: ENTRY_POINTS.map((file) => `src/tools/playground/${file}`),
  outdir: "dist/playground",
  loader: { ".html": "copy", ".svg": "copy" },
  define: { ...FOR_BROWSERS.define, CATALOGUE: JSON.stringify(readCatalogue()) },
  // The workers share one copy of the compiler.
  splitting: true,
  minify: true,
});
