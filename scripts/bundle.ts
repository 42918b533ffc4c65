import { build, type BuildOptions, type BuildResult } from "esbuild";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { lazyFrontEnds, noSubprocesses, setApart } from "./bundling/lazy.ts";
import { collectLicences } from "./bundling/licences.ts";
import { slimBabel } from "./bundling/slim-babel.ts";
import { slimSourceMap } from "./bundling/slim-source-map.ts";
import { generateRequirable, generateTypings } from "./bundling/typings.ts";

/** The ES modules in dist that package.json exports, each with its source. */
const PUBLIC = {
  index: "src/compiler/index.ts",
  "plugins/vite": "src/tools/plugins/vite.ts",
  "plugins/rollup": "src/tools/plugins/rollup.ts",
  "plugins/esbuild": "src/tools/plugins/esbuild.ts",
  "plugins/webpack": "src/tools/plugins/webpack.ts",
  "plugins/prettier": "src/tools/prettier/plugin.ts",
  "plugins/register": "src/tools/plugins/register.ts",
};

/** The ES modules that those name by path. */
const PRIVATE = {
  "plugins/node-hooks": "src/tools/plugins/node-hooks.ts",
  "plugins/webpack-loader": "src/tools/plugins/webpack-loader.ts",
};

/** The command, and whatever it starts in another thread or process. Each is one CommonJS file, which loads fastest. */
const PROGRAMS = {
  command: "src/tools/cli/main.ts",
  "signal-watcher": "src/tools/cli/endless/signal-watcher.ts",
};

/** Large packages that few commands need. */
const SET_APART = ["chokidar", "prettier", "tinyglobby", "vscode-languageserver", "yaml"];

const COMMON = {
  bundle: true,
  target: "es2023",
  logLevel: "warning",
  logOverride: { "import-is-undefined": "error" },
  metafile: true,
  plugins: [slimBabel, slimSourceMap],
  // Babel reads these as it loads, and a browser has no `process`.
  define: { "process.env.BABEL_TYPES_8_BREAKING": "false", "process.env.BABEL_8_BREAKING": "false" },
} satisfies BuildOptions;

export const FOR_BROWSERS = { ...COMMON, platform: "browser", format: "esm" } satisfies BuildOptions;

export const FOR_NODE = {
  ...COMMON,
  platform: "node",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  minify: true,
  lineLimit: 200,
  // A script that the launcher compiles cannot use `import()`.
  supported: { "dynamic-import": false },
} satisfies BuildOptions;

/** esbuild leaves regular expressions as they are, and one wide character doubles the text that V8 must hold. */
const asAscii = (code: string): string =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

async function bundleCommand(): Promise<BuildResult[]> {
  const vendors: Record<string, string> = {};
  const plugins = [...COMMON.plugins, lazyFrontEnds, noSubprocesses, setApart(SET_APART, vendors)];
  const programs = await build({ ...FOR_NODE, entryPoints: PROGRAMS, outdir: "dist", plugins });
  const code = asAscii(readFileSync("dist/command.cjs", "utf8"));
  writeFileSync("dist/command.cjs", code);
  const hash = createHash("sha256").update(code).digest("hex");
  await build({
    ...FOR_NODE,
    entryPoints: { transpile: "src/tools/cli/launcher.ts" },
    outdir: "dist",
    // Even a very old Node must get as far as the message.
    target: "node8",
    define: { BUILD_HASH: JSON.stringify(hash.slice(0, 16)) },
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync("dist/transpile.cjs", 0o755);
  return [programs, await build({ ...FOR_NODE, entryPoints: vendors, outdir: "dist" })];
}

/** The plugins share the compiler's chunk, which itself imports nothing of Node's. */
function bundleModules(): Promise<BuildResult> {
  return build({
    ...FOR_BROWSERS,
    entryPoints: { ...PUBLIC, ...PRIVATE },
    outdir: "dist",
    splitting: true,
    external: ["node:*"],
  });
}

export async function bundlePackage(): Promise<void> {
  for (const name of existsSync("dist") ? readdirSync("dist") : []) {
    if (name !== "playground") rmSync(`dist/${name}`, { recursive: true });
  }
  const results = (await Promise.all([bundleCommand(), bundleModules()])).flat();
  generateTypings(Object.values(PUBLIC));
  for (const [name, source] of Object.entries(PUBLIC)) generateRequirable(name, source);
  collectLicences(results.flatMap(({ metafile }) => Object.keys(metafile!.inputs)));
}
