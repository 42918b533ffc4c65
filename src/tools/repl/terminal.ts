// A session at a terminal: prompts, line editing and history.
import { createInterface } from "node:readline";
import { completeLine } from "./completer.ts";
import type { Dialogue } from "./dialogue.ts";
import { History, historyFile, MOST_ENTRIES } from "./history.ts";

export function converse(dialogue: Dialogue): void {
  const { name, title } = dialogue.language;
  const history = new History(historyFile(name));
  // Readline would remember single lines. It shares this array, which is kept to whole entries.
  let recalled = [...history.entries];
  const recall = (): void => void recalled.splice(0, Infinity, ...history.entries);
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    completer: (line: string) => completeLine(line, dialogue),
    history: recalled,
    historySize: MOST_ENTRIES,
  });
  const typed: string[] = [];
  let isOpen = true;

  function prompt(): void {
    terminal.setPrompt(dialogue.unfinished.length > 0 ? `${".".repeat(name.length + 1)} ` : `${name}> `);
    if (isOpen) terminal.prompt(true);
  }

  function runTyped(): void {
    // Out of raw mode, Ctrl-C is a signal, which reaches code that never yields.
    if (isOpen) process.stdin.setRawMode(false);
    for (let line; !dialogue.isOver && (line = typed.shift()) !== undefined;)
      dialogue.add(line, typed[0] ?? "");
    process.exitCode = 0;
    if (dialogue.isOver) return terminal.close();
    if (isOpen) process.stdin.setRawMode(true);
    recall();
    // The prompt erases its line. A line's worth of spaces moves past output that did not end one, and only then.
    if (process.stdout.isTTY) process.stdout.write(`${" ".repeat(process.stdout.columns)}\r`);
    prompt();
  }

  dialogue.onEntry = (text) => history.add(text);
  terminal.on("history", (lines) => (recalled = lines));
  // The lines of a paste arrive together, as do those of a recalled entry, and are run together.
  terminal.on("line", (text) => {
    if (typed.length === 0) setImmediate(runTyped);
    typed.push(...text.split(/[\r\n]/));
  });
  terminal.on("SIGINT", () => {
    const isIdle = terminal.line === "" && dialogue.unfinished.length === 0;
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    console.log(isIdle ? "(Ctrl-D leaves)" : "");
    dialogue.discardEntry();
    prompt();
  });
  terminal.on("close", () => {
    isOpen = false;
    process.exitCode = 0;
    if (!dialogue.isOver) console.log();
  });
  console.log(`${title}. :help helps, Tab completes, Ctrl-C stops an entry, Ctrl-D leaves.`);
  prompt();
}
