// Node's module hooks. They await nothing, and so serve both in the program's thread and in one of their own.
import { writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { inlineMapComment } from "../../compiler/emit/source-map.ts";
import { loadFile, loadText } from "./load.ts";
import { RAW_QUERY, SOURCE_FILE } from "./requests.ts";

/** The file that Node was started with is a program. */
let entry: string | undefined;

export const resolve: ResolveHook = (specifier, context, next) => {
  if (context.parentURL === undefined)
    entry = specifier.startsWith("file:") ? specifier : pathToFileURL(specifier).href;
  return next(specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const path = url.startsWith("file:") && fileURLToPath(url);
  if (!path || !SOURCE_FILE.test(path)) return next(url, context);
  const isText = context.importAttributes?.type === "text" || RAW_QUERY.test(url);
  return {
    format: "module",
    source: isText ? loadText(path) : compiled(path, url === entry),
    shortCircuit: true,
  };
};

export function compiled(path: string, isEntry: boolean): string {
  const { output, messages } = loadFile(
    path,
    {},
    { purpose: isEntry ? "immediate" : "library", mapName: (file) => pathToFileURL(file).href },
  );
  const report = messages.map((message) => renderDiagnostic(message)).join("\n");
  if (!output) {
    const { file, line, column } = messages[0]!;
    // The compiler's own stack would tell the user nothing.
    throw Object.assign(new SyntaxError(report), { stack: report, file, line, column });
  }
  // Another thread's console is flushed only if the main one lives long enough.
  if (report) writeSync(2, `${report}\n`);
  return output.code + inlineMapComment(output.map!);
}
