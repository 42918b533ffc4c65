// Node's module hooks. They run in a thread of their own.
import { writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { inlineMapComment } from "../../compiler/emit/source-map.ts";
import { loadFile, SOURCE_FILE } from "./load.ts";

let entry: string | undefined;

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  if (context.parentURL === undefined) entry = resolved.url;
  return resolved;
};

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || !SOURCE_FILE.test(fileURLToPath(url))) return next(url, context);
  const { output, diagnostics } = loadFile(fileURLToPath(url), {
    // The file that Node was started with is a program.
    purpose: url === entry ? "immediate" : "library",
    mapName: (file) => pathToFileURL(file).href,
  });
  const report = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n");
  if (!output) {
    const { file, line, column } = diagnostics[0]!;
    // The compiler's own stack would tell the user nothing.
    throw Object.assign(new SyntaxError(report), { stack: report, file, line, column });
  }
  // This thread's console is flushed only if the main one lives long enough.
  if (report) writeSync(2, `${report}\n`);
  return { format: "module", source: output.code + inlineMapComment(output.map!), shortCircuit: true };
};
