import * as lsp from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import { problemsIn } from "../../service/problems.ts";
import { prepareHeap } from "./heap.ts";
import { toDiagnostic } from "./protocol.ts";
import { rehearse } from "./rehearsal.ts";
import type { Workspace } from "./workspace.ts";

/** Keeps the editor's diagnostics in step with its documents, and with the files that they import. */
export function publishDiagnostics(
  connection: lsp.Connection,
  open: lsp.TextDocuments<TextDocument>,
  workspace: Workspace,
): void {
  const stale = new Set<string>();
  const makeRoom = prepareHeap();
  let timer: NodeJS.Timeout | undefined;

  function noteChange(uri: string): void {
    for (const affected of [uri, ...workspace.noteChange(uri)]) stale.add(affected);
    // Keys that arrived together are looked at once.
    clearTimeout(timer);
    timer = setTimeout(publish, 1);
  }

  function publish(): void {
    makeRoom();
    for (const uri of stale) {
      void connection.sendDiagnostics({
        uri,
        version: open.get(uri)?.version,
        diagnostics: diagnosticsOf(uri),
      });
    }
    stale.clear();
  }

  /** Even a fault of the compiler's own must reach the user, and leave the server running. */
  function diagnosticsOf(uri: string): lsp.Diagnostic[] {
    try {
      const document = workspace.documentAt(uri);
      if (!document) return [];
      const latest = timer;
      // A fault in a text that nobody wrote is not worth a word.
      rehearse(document, () => timer === latest).catch(() => {});
      return problemsIn(document).map(toDiagnostic);
    } catch (error) {
      const message =
        error instanceof CompileError
          ? error.diagnostics[0]!.message
          : `the compiler failed on this file: ${String(error)}`;
      return [lsp.Diagnostic.create(lsp.Range.create(0, 0, 0, 0), message, lsp.DiagnosticSeverity.Error)];
    }
  }

  open.onDidChangeContent(({ document }) => noteChange(document.uri));
  open.onDidClose(({ document }) => noteChange(document.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => noteChange(uri)));
}
