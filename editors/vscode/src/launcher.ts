// Runs the open file with the extension's own copy of the command.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { LANGUAGES } from "../../../src/compiler/languages/index.ts";

/** With this, the editor's own executable is a Node. */
const AS_NODE = { ELECTRON_RUN_AS_NODE: "1" };

interface Launch {
  readonly file: string;
  readonly language: string;
  readonly words: readonly string[];
}

export class Launcher {
  readonly #command: string;
  readonly #storage: string;
  /** What each file was last given. */
  readonly #arguments = new Map<string, string>();

  constructor(command: string, storage: string) {
    this.#command = command;
    this.#storage = storage;
  }

  async run(flags: readonly string[]): Promise<void> {
    const launch = await this.#prepare();
    if (!launch) return;
    const { file, language, words } = launch;
    const name = basename(file);
    const commandLine = [this.#command, "run", "--lang", language, ...flags, "--", name, ...words];
    const execution = new vscode.ProcessExecution(process.execPath, commandLine, {
      cwd: dirname(file),
      env: AS_NODE,
    });
    const task = new vscode.Task(
      { type: "process" },
      vscode.TaskScope.Workspace,
      name,
      "Tailspring",
      execution,
      [],
    );
    task.presentationOptions = { clear: true, echo: false, focus: true, showReuseMessage: false };
    await vscode.tasks.executeTask(task);
  }

  async debug(): Promise<void> {
    const launch = await this.#prepare();
    if (!launch) return;
    const { file, language, words } = launch;
    const folder = join(this.#storage, createHash("sha256").update(file).digest("hex").slice(0, 16));
    const program = join(folder, `${basename(file)}.cjs`);
    const flags = ["--lang", language, "--debug", "--program", "--source-map", "file", "-o", program];
    const options = { cwd: dirname(file), env: { ...process.env, ...AS_NODE } };
    try {
      await promisify(execFile)(process.execPath, [this.#command, ...flags, file], options);
    } catch (error) {
      const { stderr, message } = error as Error & { stderr?: string };
      return void vscode.window.showErrorMessage(stderr?.split("\n")[0] || message);
    }
    await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(vscode.Uri.file(file)), {
      type: "node",
      request: "launch",
      name: basename(file),
      program,
      args: words,
      cwd: dirname(file),
      console: "integratedTerminal",
      // By default only maps inside the workspace are read.
      outFiles: [`${folder.replaceAll("\\", "/")}/*.cjs`],
      resolveSourceMapLocations: null,
      smartStep: true,
      skipFiles: ["<node_internals>/**"],
    });
  }

  /** Saves the open file, and asks for its arguments. Gives nothing if the user backs out. */
  async #prepare(): Promise<Launch | undefined> {
    const document = vscode.window.activeTextEditor?.document;
    const language = LANGUAGES.find(({ name }) => name === document?.languageId);
    if (!document || !language) return undefined;
    if (!vscode.workspace.isTrusted)
      return void vscode.window.showErrorMessage("Trust this workspace to run its programs.");
    const saved = document.isUntitled ? await vscode.workspace.save(document.uri) : document.uri;
    // It may import other files that are being edited.
    if (!saved || !(await vscode.workspace.saveAll())) return undefined;
    const file = saved.fsPath;
    const prompt = `The arguments for ${basename(file)}, separated by spaces`;
    const typed =
      language.takes === "arguments"
        ? await vscode.window.showInputBox({ prompt, value: this.#arguments.get(file) ?? "" })
        : "";
    if (typed === undefined) return undefined;
    this.#arguments.set(file, typed);
    return { file, language: language.name, words: typed.match(/\S+/g) ?? [] };
  }
}
