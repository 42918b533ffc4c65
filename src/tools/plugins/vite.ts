import type { Connect, Plugin, UserConfig } from "vite";
import forEsbuild from "./esbuild.ts";
import type { PluginOptions } from "./options.ts";
import { parseRequest, SOURCE_FILE } from "./requests.ts";
import forRollup from "./rollup.ts";

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Only the first string of a line counts, and not in a comment. */
const TEXT_IMPORT =
  /^(?![ \t]*\*)[^"'`/\n]*["']([^"'\n]+)["']\s*(?:with|,\s*\{\s*with\s*:)\s*\{\s*["']?type["']?\s*:\s*["']text["']/gm;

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
    // Vite drops an import's attributes before any plugin resolves it, so they show only in the importer's text.
    transform: {
      filter: { id: SCRIPT, code: "text" },
      handler(code, id) {
        for (const { 1: specifier, index } of SCRIPT.test(id) ? code.matchAll(TEXT_IMPORT) : [])
          if (SOURCE_FILE.test(specifier!))
            this.error(`Vite ignores \`type: "text"\`; import "${specifier}?raw" instead`, index);
      },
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
