import { commands, workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { LANGUAGES } from "../../../src/compiler/languages/index.ts";
import { Launcher } from "./launcher.ts";

export async function activate(context: ExtensionContext): Promise<void> {
  const command = context.asAbsolutePath("server/transpile.cjs");
  const launcher = new Launcher(command, context.globalStorageUri.fsPath);
  const extensions = LANGUAGES.flatMap((language) => language.extensions);
  const client = new LanguageClient(
    "Tailspring",
    { module: command, args: ["lsp"], transport: TransportKind.stdio },
    {
      documentSelector: LANGUAGES.map(({ name }) => ({ language: name })),
      synchronize: { fileEvents: workspace.createFileSystemWatcher(`**/*{${extensions.join(",")}}`) },
    },
  );
  context.subscriptions.push(
    client,
    commands.registerCommand("tailspring.run", () => launcher.run([])),
    commands.registerCommand("tailspring.trace", () => launcher.run(["--trace"])),
    commands.registerCommand("tailspring.debug", () => launcher.debug()),
  );
  await client.start();
}
