import type { Connect, Plugin, UserConfig } from "vite";
import forEsbuild from "./esbuild.ts";
import type { PluginOptions } from "./options.ts";
import { parseRequest } from "./requests.ts";
import forRollup from "./rollup.ts";

export default function tailspring(options: PluginOptions = {}): Plugin {
  const compiler = (): Plugin => ({ ...(forRollup(options) as Plugin), enforce: "pre" });
  return {
    ...compiler(),
    // Workers and dependencies are bundled apart, without the project's plugins.
    config() {
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [compiler()] } }
        : { esbuildOptions: { plugins: [forEsbuild(options)] } };
      return { worker: { plugins: () => [compiler()] }, optimizeDeps } as UserConfig;
    },
    configureServer({ middlewares }) {
      middlewares.use(markWorkerAsModule);
    },
  };
}

/** The server sends a file with an unknown extension as it is, unless its URL says that it is imported. */
const markWorkerAsModule: Connect.NextHandleFunction = (request, _, next) => {
  if (parseRequest(request.url!)?.query.includes("worker_file"))
    request.url = request.url!.replace("?", "?import&");
  next();
};
