import { resolve } from "node:path";
import type { LoaderContext } from "webpack";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { loadFile } from "./load.ts";
import type { PluginOptions } from "./options.ts";

/** Asks for a file's bytes, so that an asset keeps its encoding. */
export const raw = true;

export default function load(this: LoaderContext<PluginOptions>, contents: Buffer): void {
  if (this._module?.type.startsWith("asset")) return this.callback(null, contents);
  const { output, messages, imported } = loadFile(this.resourcePath, this.getOptions());
  for (const file of imported) this.addDependency(resolve(file));
  for (const message of messages) {
    // webpack shows only the text, so that carries the place.
    const text = renderDiagnostic(message);
    const problem = Object.assign(new Error(text), { stack: "" });
    if (message.severity === "error") this.emitError(problem);
    else if (message.severity === "warning") this.emitWarning(problem);
    else this._compiler?.getInfrastructureLogger("tailspring").info(text);
  }
  this.callback(null, output?.code ?? "", output && { file: this.resourcePath, ...output.map! });
}
