// A client of `transpile lsp`, as small as an editor could be.
import { spawn } from "node:child_process";
import { createMessageConnection } from "vscode-languageserver/node";
import { COMMAND, environment } from "./command.js";

export async function startServer({ command = COMMAND, rootUri = null, flags = [] } = {}) {
  const child = spawn(process.execPath, [...flags, command, "lsp", "--stdio"], {
    env: environment,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const waiting = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
  let version = 0;

  const published = (uri) => new Promise((resolve) => waiting.set(uri, resolve));
  const notify = (method, parameters) => connection.sendNotification(`textDocument/${method}`, parameters);
  return {
    child,
    published,
    open(uri, text, languageId = "") {
      notify("didOpen", { textDocument: { uri, languageId, version: ++version, text } });
      return published(uri);
    },
    change(uri, change) {
      notify("didChange", { textDocument: { uri, version: ++version }, contentChanges: [change] });
      return published(uri);
    },
    ask: (method, uri, line = 0, character = 0, more = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position: { line, character },
        ...more,
      }),
    async stop() {
      await connection.sendRequest("shutdown");
      connection.sendNotification("exit");
      const status = await new Promise((resolve) => child.on("exit", resolve));
      connection.dispose();
      return status;
    },
  };
}
