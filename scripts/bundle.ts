import { build, type BuildOptions } from "esbuild";
import { chmodSync } from "node:fs";

const COMMON: BuildOptions = {
  bundle: true,
  target: "es2023",
  logLevel: "warning",
  // Babel reads these as it loads, and a browser has no `process`.
  define: { "process.env.BABEL_TYPES_8_BREAKING": "false", "process.env.BABEL_8_BREAKING": "false" },
};

export const FOR_BROWSERS: BuildOptions = {
  ...COMMON,
  platform: "browser",
  // `source-map` falls back on this only where there is no global URL.
  external: ["url"],
  format: "esm",
};

export async function bundlePackage(): Promise<void> {
  await Promise.all([
    // One CommonJS file is what Node loads fastest.
    build({
      ...COMMON,
      entryPoints: ["src/cli/main.ts"],
      outfile: "dist/transpile.cjs",
      platform: "node",
      format: "cjs",
      banner: { js: "#!/usr/bin/env node" },
    }),
    build({ ...FOR_BROWSERS, entryPoints: ["src/index.ts"], outfile: "dist/index.js" }),
  ]);
  chmodSync("dist/transpile.cjs", 0o755);
}
