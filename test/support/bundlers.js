import terser from "@rollup/plugin-terser";
import * as esbuild from "esbuild";
import { join } from "node:path";
import { rollup } from "rollup";
import esbuildPlugin from "tailspring/esbuild";
import rollupPlugin from "tailspring/rollup";
import vitePlugin from "tailspring/vite";
import webpackPlugin from "tailspring/webpack";
import * as vite from "vite";
import webpack from "webpack";

/**
 * Each bundles main.js to out.js and its map, with the plugin's `options`.
 * It gives the files watched and the messages shown, or throws the tool's own error.
 */
export const BUNDLERS = {
  async esbuild(folder, { options, plugins = [esbuildPlugin(options)], ...settings } = {}) {
    const { warnings } = await esbuild.build({
      absWorkingDir: folder,
      entryPoints: ["main.js"],
      outfile: "out.js",
      bundle: true,
      sourcemap: true,
      logLevel: "silent",
      plugins,
      ...settings,
    });
    return { messages: warnings.map(({ text }) => text) };
  },
  async rollup(folder, { options, plugins = [rollupPlugin(options)], minify, format = "iife" } = {}) {
    const messages = [];
    const bundle = await rollup({
      input: join(folder, "main.js"),
      plugins: [...plugins, minify && terser()],
      onLog: (_, { message }) => messages.push(message),
    });
    await bundle.write({ file: join(folder, "out.js"), format, sourcemap: true });
    return { watched: bundle.watchFiles, messages };
  },
  async vite(folder, { options } = {}) {
    const messages = [];
    const note = (text) => text.includes("tailspring]") && messages.push(text);
    const lib = { entry: "main.js", formats: ["iife"], name: "app", fileName: () => "out.js" };
    await vite.build({
      root: folder,
      logLevel: "silent",
      customLogger: { ...vite.createLogger("silent"), info: note, warn: note },
      plugins: [vitePlugin(options)],
      build: { lib, outDir: ".", emptyOutDir: false, sourcemap: true },
    });
    return { messages };
  },
  async webpack(folder, { options, ...settings } = {}) {
    const messages = [];
    const compiler = webpack({
      context: folder,
      entry: "./main.js",
      mode: "production",
      devtool: "source-map",
      output: { path: folder, filename: "out.js" },
      plugins: [webpackPlugin(options)],
      infrastructureLogging: { console: { info: (text) => messages.push(text) } },
      ...settings,
    });
    const { compilation } = await new Promise((done, fail) =>
      compiler.run((error, stats) => (error ? fail(error) : done(stats))),
    );
    if (compilation.errors.length > 0) throw compilation.errors[0];
    messages.push(...compilation.warnings.map(({ message }) => message));
    return { watched: [...compilation.fileDependencies], messages };
  },
};
