// The compiler only writes source maps. The package's reader would bring WebAssembly and Node's modules with it.
import type { Plugin } from "esbuild";

export const slimSourceMap: Plugin = {
  name: "slim-source-map",
  setup(build) {
    build.onLoad({ filter: /node_modules.source-map.lib.source-map-consumer\.js$/ }, () => ({
      contents: "",
    }));
    build.onLoad({ filter: /node_modules.source-map.lib.url\.js$/ }, () => ({
      contents: "module.exports = URL;",
    }));
  },
};
