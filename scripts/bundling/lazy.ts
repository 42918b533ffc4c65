// What keeps the command from loading code that a run does not use.
import type { Plugin } from "esbuild";
import { createRequire } from "node:module";

/** A language's parser and translation are set up when they are first used. */
export const lazyFrontEnds: Plugin = {
  name: "lazy-front-ends",
  setup(build) {
    const namespace = "lazy-front-end";
    build.onResolve({ filter: /^\.\/\w+\/index\.ts$/ }, ({ path, importer, resolveDir }) =>
      importer.endsWith("front-ends.ts") ? { path, namespace, pluginData: resolveDir } : undefined,
    );
    build.onLoad({ filter: /./, namespace }, ({ path, pluginData }) => ({
      contents: `export const frontEnd = new Proxy({}, { get: (_, key) => require("${path}").frontEnd[key] });`,
      resolveDir: pluginData as string,
    }));
  },
};

/** Commander wants `child_process`, and with it Node's streams and sockets, only for commands in other files. */
export const noSubprocesses: Plugin = {
  name: "no-subprocesses",
  setup(build) {
    const namespace = "unused";
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace } : undefined,
    );
    build.onLoad({ filter: /./, namespace }, () => ({ contents: "" }));
  },
};

/** Leaves each of `packages` to a file of its own, and notes in `entryPoints` what those files must hold. */
export function setApart(packages: readonly string[], entryPoints: Record<string, string>): Plugin {
  return {
    name: "set-apart",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^(${packages.join("|")})(/|$)`) }, ({ path }) => {
        const name = `vendor/${path.replace(/\W/g, "-")}`;
        entryPoints[name] = createRequire(import.meta.url).resolve(path);
        return { path: `./${name}.cjs`, external: true };
      });
    },
  };
}
