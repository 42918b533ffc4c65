// From a key in an editor to the language server's diagnostics, in a file of 2,000 lines.
import { spawn } from "node:child_process";
import { createMessageConnection } from "vscode-languageserver/node";
import { GROWING } from "./compiler.ts";
import { CLEAN_ENVIRONMENT, median, sample } from "./measure.ts";
import { COMMAND, type Settings } from "./settings.ts";
import { printHeading, printRow } from "./table.ts";

const LINES = 2000;

export async function benchKeystroke(settings: Settings): Promise<void> {
  printHeading(["2,000 lines", "After a key", "Against `node -e 0`", "The slowest key against it"]);
  for (const [extension, programOf] of Object.entries(GROWING)) {
    const times = await timeKeys(`file:///growing${extension}`, programOf(LINES), settings);
    const ratios = times.map(([own, bare]) => own / bare);
    const figures = [median(ratios), Math.max(...ratios)].map((figure) => figure.toFixed(2));
    printRow([`\`${extension}\``, `${median(times.map(([own]) => own)).toFixed(0)} ms`, ...figures]);
  }
}

/** A bracket is typed in the middle of the file and deleted again, so half of the texts are broken. */
async function timeKeys(
  uri: string,
  text: string,
  settings: Settings,
): Promise<[own: number, bare: number][]> {
  const server = spawn(settings.node, [COMMAND, "lsp"], { env: CLEAN_ENVIRONMENT });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const diagnosed = (method: string, parameters: object): Promise<unknown> =>
    new Promise((resolve) => {
      connection.onNotification("textDocument/publishDiagnostics", resolve);
      void connection.sendNotification(`textDocument/${method}`, parameters);
    });
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: {} });
  await diagnosed("didOpen", { textDocument: { uri, languageId: "", version: 0, text } });

  const times: [number, number][] = [];
  for (let key = 0; key < settings.runs * 8; key++) {
    const range = { start: { line: LINES / 2, character: 0 }, end: { line: LINES / 2, character: key % 2 } };
    const contentChanges = [{ range, text: key % 2 ? "" : "(" }];
    const start = performance.now();
    await diagnosed("didChange", { textDocument: { uri, version: key + 1 }, contentChanges });
    times.push([
      performance.now() - start,
      sample({ words: ["-e", "0"] }, { ...settings, cpu: false }).milliseconds,
    ]);
  }
  connection.dispose();
  server.kill();
  return times;
}
