import { fileURLToPath } from "node:url";
import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./options.ts";
import { RAW_QUERY, SOURCE_FILE } from "./requests.ts";

const LOADER = fileURLToPath(new URL("webpack-loader.js", import.meta.url));

export default function tailspring(options: PluginOptions = {}): WebpackPluginInstance {
  return {
    apply(compiler) {
      // First, so that the project's own rules decide a file's type.
      compiler.options.module.rules.unshift(
        { test: SOURCE_FILE, enforce: "pre", loader: LOADER, options },
        { test: SOURCE_FILE, resourceQuery: RAW_QUERY, type: "asset/source" },
      );
    },
  };
}
