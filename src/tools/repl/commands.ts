// The lines that start with a colon.
import { isatty } from "node:tty";
import { didYouMean } from "../../compiler/diagnostics/suggest.ts";
import { writeStandardOutput } from "../system/files.ts";
import type { Dialogue } from "./dialogue.ts";
import { helpOn, overview } from "./help.ts";

interface Command {
  /** Each way to write it, with what that does. */
  readonly forms: Readonly<Record<string, string>>;
  run(operand: string, dialogue: Dialogue): void;
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  [":help", { forms: { "": "this list", NAME: "a keyword, a library name or one of yours" }, run: help }],
  [
    ":load",
    { forms: { FILE: "run a file and keep its definitions", "": "load the last file again" }, run: load },
  ],
  [
    ":trace",
    {
      forms: {
        "": "turn the trace of calls on or off",
        NAMES: "trace only these functions",
        ENTRY: "trace one entry",
      },
      run: trace,
    },
  ],
  [":quit", { forms: { "": "leave" }, run: (_, dialogue) => (dialogue.isOver = true) }],
]);

/** Only a whole name counts, since a line of a program may start with a colon too. */
export function commandIn(line: string): Command | undefined {
  return COMMANDS.get(/^\s*(\S*)/.exec(line)![1]!);
}

/** The start of a command's name is enough. */
export function runCommand(line: string, dialogue: Dialogue): void {
  const [, word, operand] = /^(\S+)\s*(.*)$/s.exec(line.trim())!;
  const name = [...COMMANDS.keys()].find((name) => name.startsWith(word!));
  if (name) COMMANDS.get(name)!.run(operand!, dialogue);
  else
    dialogue.complain(
      `there is no command \`${word}\`. ${didYouMean(word!, COMMANDS.keys()) ?? ":help lists them."}`,
    );
}

function help(name: string, dialogue: Dialogue): void {
  const { session } = dialogue.evaluator;
  const forms = [...COMMANDS].filter(
    ([command]) => name === "" || command === name || command === `:${name}`,
  );
  const rows = forms.flatMap(([command, { forms }]) =>
    Object.entries(forms).map(([operand, meaning]) => `${command} ${operand}`.padEnd(14) + meaning),
  );
  const text =
    name === "" ? [...rows, "", ...overview(session)].join("\n") : (helpOn(name, session) ?? rows.join("\n"));
  if (text !== "") return writeStandardOutput(`${text}\n`);
  dialogue.complain(`nothing is named \`${name}\`. ${didYouMean(name, session.completions()) ?? ""}`.trim());
}

function load(operand: string, dialogue: Dialogue): void {
  const file = operand.replace(/^(["'])(.*)\1$/, "$2") || dialogue.lastLoaded;
  if (file) dialogue.load(file);
  else dialogue.complain("`:load` needs a file's name");
}

function trace(operand: string, dialogue: Dialogue): void {
  const { watching } = dialogue.evaluator;
  const isSwitch = operand === "" || operand === "on" || operand === "off";
  if (!isSwitch && !/^(\p{ID_Start}|_)[\p{ID_Continue}.,\s]*$/u.test(operand)) {
    const before = { ...watching };
    Object.assign(watching, { trace: true, traceOnly: undefined });
    dialogue.evaluate(operand);
    return void Object.assign(watching, before);
  }
  watching.trace = operand === "" ? !watching.trace : operand !== "off";
  watching.traceOnly = isSwitch ? undefined : operand.match(/[^\s,]+/g)!;
  if (isatty(0))
    console.log(`Tracing ${watching.traceOnly?.join(", ") ?? (watching.trace ? "is on" : "is off")}.`);
}
