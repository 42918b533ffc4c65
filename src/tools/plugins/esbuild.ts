import type { OnLoadResult, PartialMessage, Plugin } from "esbuild";
import type { Diagnostic, Severity } from "../../compiler/diagnostics/diagnostic.ts";
import { inlineMapComment } from "../../compiler/emit/source-map.ts";
import { loadFile, loadText } from "./load.ts";
import type { PluginOptions } from "./options.ts";
import { RAW_QUERY, SOURCE_FILE } from "./requests.ts";

export default function tailspring(options: PluginOptions = {}): Plugin {
  return {
    name: "tailspring",
    setup(build) {
      build.onLoad({ filter: SOURCE_FILE, namespace: "file" }, ({ path, suffix, with: attributes }) => {
        // esbuild itself gives the text or the bytes.
        if (attributes?.type) return undefined;
        if (RAW_QUERY.test(suffix)) return { contents: loadText(path), watchFiles: [path] };
        return compiled(path, options);
      });
    },
  };
}

function compiled(path: string, options: PluginOptions): OnLoadResult {
  const { output, messages, imported } = loadFile(path, options);
  const [shown, watchFiles] = [messages.map(esbuildMessage), [path, ...imported]];
  if (!output) return { errors: shown, watchFiles };
  return { contents: output.code + inlineMapComment(output.map!), warnings: shown, watchFiles };
}

function esbuildMessage(diagnostic: Diagnostic<Severity>): PartialMessage {
  const { severity, file, line, column, endColumn, message, hint, code, sourceLine = "" } = diagnostic;
  const bytesBefore = (column: number): number =>
    Buffer.byteLength([...sourceLine].slice(0, column - 1).join(""));
  const location = {
    file,
    line,
    column: bytesBefore(column),
    length: bytesBefore(endColumn) - bytesBefore(column),
    lineText: sourceLine,
  };
  // A plugin can give nothing milder than a warning.
  const text = severity === "note" ? `note: ${message} [${code}]` : message;
  return { text, location, notes: hint ? [{ text: hint }] : [] };
}
