// The one plugin behind `tailspring/vite`, `/rollup`, `/esbuild` and `/webpack`.
import type { PartialMessage, PluginBuild } from "esbuild";
import { resolve } from "node:path";
import { createUnplugin, type UnpluginInstance, type UnpluginMessage, type UnpluginOptions } from "unplugin";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { inlineMapComment } from "../../compiler/emit/source-map.ts";
import { loadFile, SOURCE_FILE } from "./load.ts";
import type { PluginOptions } from "./options.ts";

export const unplugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (given = {}, { framework }) => {
    const options = { dialect: given.dialect, maxDepth: given.maxDepth, encoding: given.encoding };
    const name = "tailspring";
    if (framework === "esbuild") return { name, esbuild: { setup: (build) => setUpEsbuild(build, options) } };
    // webpack shows a loader's message and nothing else, so that carries the place.
    const toMessage =
      framework === "webpack"
        ? (diagnostic: Diagnostic): string => renderDiagnostic(diagnostic)
        : rollupMessage;

    const load: UnpluginOptions["load"] = {
      filter: { id: SOURCE_FILE },
      handler(path) {
        const { output, diagnostics, imported } = loadFile(path, options);
        for (const file of [path, ...imported]) this.addWatchFile(resolve(file));
        for (const diagnostic of diagnostics) this[output ? "warn" : "error"](toMessage(diagnostic));
        return output ? { code: output.code, map: output.map } : "";
      },
    };
    return { name, enforce: "pre", load };
  },
);

function rollupMessage(diagnostic: Diagnostic): UnpluginMessage & { frame: string } {
  const { file, line, column, message } = diagnostic;
  const frame = renderDiagnostic(diagnostic).split("\n").slice(1).join("\n");
  return { message, id: file, loc: { file, line, column: column - 1 }, frame };
}

/** unplugin would drop the source line, without which esbuild shows no excerpt. */
function setUpEsbuild(build: PluginBuild, options: PluginOptions): void {
  build.onLoad({ filter: SOURCE_FILE, namespace: "file" }, ({ path }) => {
    const { output, diagnostics, imported } = loadFile(path, options);
    const [messages, watchFiles] = [diagnostics.map(esbuildMessage), [path, ...imported]];
    if (!output) return { errors: messages, watchFiles };
    return { contents: output.code + inlineMapComment(output.map!), warnings: messages, watchFiles };
  });
}

function esbuildMessage({
  file,
  line,
  column,
  endColumn,
  message,
  hint,
  sourceLine = "",
}: Diagnostic): PartialMessage {
  const bytesBefore = (column: number): number =>
    Buffer.byteLength([...sourceLine].slice(0, column - 1).join(""));
  const location = {
    file,
    line,
    column: bytesBefore(column),
    length: bytesBefore(endColumn) - bytesBefore(column),
    lineText: sourceLine,
  };
  return { text: message, location, notes: hint ? [{ text: hint }] : [] };
}
