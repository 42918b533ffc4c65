// `transpile lsp`: the language service, spoken over the Language Server Protocol.
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import type { Edit } from "../../compiler/diagnostics/problem.ts";
import type { Span } from "../../compiler/source/source.ts";
import { complete } from "../../service/completion.ts";
import { hover } from "../../service/describe.ts";
import type { Document } from "../../service/document.ts";
import { format } from "../../service/format.ts";
import { definitionsAt, distinct, mentionsTiedTo } from "../../service/navigation.ts";
import { outlineOf } from "../../service/outline.ts";
import { problemsIn } from "../../service/problems.ts";
import { nameToRename, rename, RenameRefused } from "../../service/rename.ts";
import { signatureAt } from "../../service/signature.ts";
import { offsetOf, rangeOf } from "./positions.ts";
import {
  toCompletionItems,
  toDiagnostic,
  toDocumentSymbol,
  toHoverText,
  toSignatureHelp,
} from "./protocol.ts";
import { publishDiagnostics } from "./publish.ts";
import { nameOf, Workspace } from "./workspace.ts";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ["."] },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", ",", " "] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  documentFormattingProvider: true,
};

interface Request {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly position?: lsp.Position;
}

export function serve(): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const open = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(open);

  /** A handler that is given the document and the cursor's offset. A file that cannot be read has no answers. */
  function answer<Parameters extends Request, Result>(
    handle: (document: Document, offset: number, parameters: Parameters) => Result | undefined,
  ): (parameters: Parameters) => Result | null {
    return (parameters) => {
      const { textDocument, position } = parameters;
      try {
        const document = workspace.documentAt(textDocument.uri);
        return (
          (document && handle(document, position ? offsetOf(document.source, position) : 0, parameters)) ??
          null
        );
      } catch (error) {
        if (error instanceof CompileError) return null;
        throw error instanceof RenameRefused
          ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    };
  }

  const locate = (span: Span): lsp.Location => ({ uri: workspace.uriOf(span.source), range: rangeOf(span) });

  /** With the line ends that the file has in the editor. */
  function toTextEdit({ span, text }: Edit): lsp.TextEdit {
    const lineEnd = /\r\n?|\n/.exec(open.get(workspace.uriOf(span.source))?.getText() ?? "")?.[0] ?? "\n";
    return { range: rangeOf(span), newText: text.replaceAll("\n", lineEnd) };
  }

  function toWorkspaceEdit(edits: readonly Edit[]): lsp.WorkspaceEdit {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const edit of edits) (changes[workspace.uriOf(edit.span.source)] ??= []).push(toTextEdit(edit));
    return { changes };
  }

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    workspace.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(nameOf);
    return { capabilities: CAPABILITIES, serverInfo: { name: "tailspring", version } };
  });

  connection.onCodeAction(
    answer((document, _, { range }) => {
      const [from, to] = [offsetOf(document.source, range.start), offsetOf(document.source, range.end)];
      return problemsIn(document).flatMap((problem) => {
        const { span, fix } = problem;
        if (!fix || span.end < from || to < span.start) return [];
        // A note is on legal code, whose meaning its fix may change.
        const isPreferred = problem.severity !== "note";
        const action = { title: fix.title, kind: lsp.CodeActionKind.QuickFix, isPreferred };
        return { ...action, diagnostics: [toDiagnostic(problem)], edit: toWorkspaceEdit(fix.edits) };
      });
    }),
  );

  connection.onCompletion(answer((document, offset) => toCompletionItems(complete(document, offset))));

  connection.onHover(
    answer((document, offset) => {
      const found = hover(document, offset);
      return found && { range: rangeOf(found.span), contents: toHoverText(found, document.language) };
    }),
  );

  connection.onSignatureHelp(
    answer((document, offset) => {
      const signature = signatureAt(document, offset);
      return signature && toSignatureHelp(signature);
    }),
  );

  connection.onDefinition(answer((document, offset) => definitionsAt(document, offset).map(locate)));

  connection.onReferences(
    answer((document, offset, { context }) =>
      distinct(mentionsTiedTo(document, offset, workspace.neighboursOf(document)))
        .filter(({ access }) => context.includeDeclaration || access !== "declare")
        .map(({ span }) => locate(span)),
    ),
  );

  connection.onDocumentHighlight(
    answer((document, offset) =>
      distinct(mentionsTiedTo(document, offset))
        .filter(({ span }) => span.source === document.source)
        .map(({ span, access }) => ({
          range: rangeOf(span),
          kind: access === "read" ? lsp.DocumentHighlightKind.Read : lsp.DocumentHighlightKind.Write,
        })),
    ),
  );

  connection.onPrepareRename(answer((document, offset) => rangeOf(nameToRename(document, offset))));

  connection.onRenameRequest(
    answer((document, offset, { newName }) =>
      toWorkspaceEdit(rename(document, offset, newName, workspace.neighboursOf(document))),
    ),
  );

  connection.onDocumentSymbol(
    answer((document) => outlineOf(document).map((heading) => toDocumentSymbol(heading, document.language))),
  );

  connection.onDocumentFormatting(
    answer(({ source, language }) => {
      const formatted = format(source, language);
      const span = source.span(0, source.text.length);
      return formatted === source.text ? [] : [toTextEdit({ span, text: formatted })];
    }),
  );

  publishDiagnostics(connection, open, workspace);
  open.listen(connection);
  connection.listen();
}
