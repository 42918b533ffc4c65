import { build, type BuildOptions, type Plugin } from "esbuild";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { collectLicences } from "./licences.ts";
import { generateTypings } from "./typings.ts";

/** esbuild copies a CommonJS package's exports for each module that imports it, and Babel has over a thousand. */
const importBabelOnce: Plugin = {
  name: "import-babel-once",
  setup(build) {
    build.onResolve({ filter: /^@babel\/types$/, namespace: "file" }, ({ path, importer }) =>
      /node_modules.@babel/.test(importer) ? undefined : { path, namespace: "once" },
    );
    build.onLoad({ filter: /./, namespace: "once" }, ({ path }) => ({
      contents: `export * from "${path}";`,
      resolveDir: ".",
    }));
  },
};

const COMMON = {
  bundle: true,
  target: "es2023",
  logLevel: "warning",
  metafile: true,
  plugins: [importBabelOnce],
  // Babel reads these as it loads, and a browser has no `process`.
  define: { "process.env.BABEL_TYPES_8_BREAKING": "false", "process.env.BABEL_8_BREAKING": "false" },
} satisfies BuildOptions;

export const FOR_BROWSERS = { ...COMMON, platform: "browser", format: "esm" } satisfies BuildOptions;

const PUBLIC = ["index", "plugins/vite", "plugins/rollup", "plugins/esbuild", "plugins/webpack"];
const sourceOf = (name: string): string => `src/${name === "index" ? "compiler" : "tools"}/${name}.ts`;

export async function bundlePackage(): Promise<void> {
  for (const name of existsSync("dist") ? readdirSync("dist") : []) {
    if (name !== "playground") rmSync(`dist/${name}`, { recursive: true });
  }
  const results = await Promise.all([
    // One CommonJS file is what Node loads fastest.
    build({
      ...COMMON,
      entryPoints: ["src/tools/cli/main.ts"],
      outfile: "dist/transpile.cjs",
      platform: "node",
      format: "cjs",
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
      banner: { js: "#!/usr/bin/env node" },
    }),
    // The plugins share the compiler's chunk, which itself imports nothing of Node's.
    build({
      ...FOR_BROWSERS,
      entryPoints: [...PUBLIC, "plugins/register", "plugins/node-hooks"].map((name) => ({
        in: sourceOf(name),
        out: name,
      })),
      outdir: "dist",
      splitting: true,
      external: ["node:*", "unplugin"],
    }),
  ]);
  chmodSync("dist/transpile.cjs", 0o755);
  generateTypings(PUBLIC.map(sourceOf));
  collectLicences(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
}
