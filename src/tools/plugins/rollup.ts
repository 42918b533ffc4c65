import { resolve } from "node:path";
import type { Plugin, RollupLog } from "rollup";
import type { Diagnostic, Severity } from "../../compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { loadFile, loadText } from "./load.ts";
import type { PluginOptions } from "./options.ts";
import { parseRequest, RAW_QUERY, SOURCE_REQUEST } from "./requests.ts";

/** Queries that ask for a URL or a worker, which the tool or another plugin makes. */
const FOREIGN_QUERY = /[?&](url|worker|sharedworker)(&|$)/;

const LOG = { error: "error", warning: "warn", note: "info" } as const;

export default function tailspring(options: PluginOptions = {}): Plugin {
  // Before 4.40 Rollup ignores a filter, so each handler looks too.
  const filter = { id: SOURCE_REQUEST };
  return {
    name: "tailspring",
    // Rollup itself takes a query for part of the name, and makes one module of a file whatever its attributes.
    resolveId: {
      filter,
      async handler(specifier, importer, { attributes }) {
        const request = parseRequest(specifier);
        const query = attributes?.type === "text" ? "?raw" : request?.query;
        if (!request || !query || FOREIGN_QUERY.test(query)) return null;
        const file = await this.resolve(request.path, importer, { skipSelf: true });
        return file && !file.external ? `${parseRequest(file.id)?.path ?? file.id}${query}` : null;
      },
    },
    load: {
      filter,
      handler(id) {
        const request = parseRequest(id);
        if (!request || FOREIGN_QUERY.test(request.query)) return null;
        const { path, query } = request;
        this.addWatchFile(path);
        if (RAW_QUERY.test(query)) return { code: loadText(path), map: { mappings: "" } };
        const { output, messages, imported } = loadFile(path, options);
        for (const file of imported) this.addWatchFile(resolve(file));
        for (const message of messages) this[LOG[message.severity]](rollupLog(message));
        return { code: output!.code, map: output!.map };
      },
    },
  };
}

function rollupLog(diagnostic: Diagnostic<Severity>): RollupLog {
  const { file, line, column, message, code } = diagnostic;
  const frame = renderDiagnostic(diagnostic).split("\n").slice(1).join("\n");
  const loc = { file, line, column: column - 1 };
  return { message: code ? `${message} [${code}]` : message, id: file, loc, frame };
}
