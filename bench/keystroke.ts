// From a key in an editor to the language server's diagnostics, in a file of 2,000 lines.
import { spawn } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { createMessageConnection, Range } from "vscode-languageserver/node";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { GROWING } from "./compiler.ts";
import { longFile } from "./long-files.ts";
import { CLEAN_ENVIRONMENT, median, sample } from "./measure.ts";
import { COMMAND, type Settings } from "./settings.ts";
import { printHeading, printRow } from "./table.ts";

const LINES = 2000;

/** Each is typed and deleted again, near the top, in the middle and near the end. */
const KEYS = ["x", "(", '"', ")", "{"];
const PLACES = [0.005, 0.5, 0.995];

/** In milliseconds, from opening a file to the first key. */
const READING_TIME = 1000;

export async function benchKeystroke(settings: Settings): Promise<void> {
  printHeading(["2,000 lines", "Size", "After a key", "Against `node -e 0`", "First key", "Slowest key"]);
  for (const language of LANGUAGES) {
    const extension = language.extensions[0]!;
    const texts = {
      "ordinary programs": longFile(language, LINES),
      "small functions": GROWING[extension]!(LINES),
    };
    for (const [kind, text] of Object.entries(texts)) {
      const [own, bare] = await timeKeys(`file:///long${extension}`, text, settings);
      const ratios = [median(own), own[0]!, Math.max(...own)].map((time) => time / median(bare));
      printRow([
        `${language.title}, ${kind}`,
        `${(text.length / 1024).toFixed(0)} KB`,
        `${median(own).toFixed(0)} ms`,
        ...ratios.map((figure) => figure.toFixed(2)),
      ]);
    }
  }
}

function* changesTo(text: string): Iterable<{ range: Range; text: string }> {
  const wordEnds = Array.from(text.matchAll(/(?<=^[^#/;\n]*[a-z])\b/gm), ({ index }) => index);
  for (const key of KEYS) {
    for (const place of PLACES) {
      const above = text.slice(0, wordEnds[Math.floor(place * wordEnds.length)]).split("\n");
      const [line, column] = [above.length - 1, above.at(-1)!.length];
      yield { range: Range.create(line, column, line, column), text: key };
      yield { range: Range.create(line, column, line, column + 1), text: "" };
    }
  }
}

async function timeKeys(
  uri: string,
  text: string,
  settings: Settings,
): Promise<[own: number[], bare: number[]]> {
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
  await pause(READING_TIME);

  const [own, bare]: [number[], number[]] = [[], []];
  for (const change of changesTo(text)) {
    bare.push(sample({ words: ["-e", "0"], isBrief: true }, { ...settings, cpu: false }).milliseconds);
    const start = performance.now();
    await diagnosed("didChange", { textDocument: { uri, version: bare.length }, contentChanges: [change] });
    own.push(performance.now() - start);
  }
  connection.dispose();
  server.kill();
  return [own, bare];
}
