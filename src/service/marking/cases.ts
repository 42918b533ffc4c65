// Reads a file of cases. It is a stored format: what it has accepted, it must go on accepting.
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  type Document,
  type Node,
  type YAMLError,
} from "yaml";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import { diagnose, type Problem } from "../../compiler/diagnostics/problem.ts";
import { didYouMean } from "../../compiler/diagnostics/suggest.ts";
import { readSource } from "../../compiler/source/read.ts";
import type { Source } from "../../compiler/source/source.ts";
import { leavesFolder } from "../running/memory-files.ts";

export interface Case {
  readonly name: string;
  readonly args?: readonly string[];
  /** Entries that run after the program, as at the REPL. */
  readonly run?: string;
  readonly input?: string;
  readonly files?: ReadonlyMap<string, string>;
  readonly output?: string;
  /** Words of the error that the program must fail with. */
  readonly error?: string;
}

const KEYS = ["name", "args", "run", "input", "files", "output", "error"];

/** Throws a CompileError with all the file's mistakes. */
export function readCases(filename: string, contents: string | Uint8Array, encoding?: string): Case[] {
  const reader = new CaseReader(readSource(filename, contents, encoding));
  const cases = reader.read();
  if (reader.problems.length > 0)
    throw new CompileError(reader.problems.map((one) => diagnose(one, "error")));
  return cases;
}

function problemOf({ code, pos, message }: YAMLError, source: Source): Problem {
  const words = message
    .replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase())
    .replace(/; please .*/, "");
  const line = source.text.slice(...source.lineAround(pos[0]));
  return { span: source.span(...pos), message: words, hint: hintFor(code, line) };
}

function hintFor(code: YAMLError["code"], line: string): string {
  if (code === "DUPLICATE_KEY") return "Each new case starts with `- `.";
  if (code === "MULTIPLE_DOCS") return "All the cases go in one list, with no `---` between them.";
  if (/^ *\t/.test(line)) return "Indent with spaces, not tabs.";
  return "A case's keys must line up, and text that holds `: ` or starts with a bracket or a sign needs quotes.";
}

class CaseReader {
  readonly problems: Problem[] = [];
  readonly #source: Source;
  readonly #document: Document;

  constructor(source: Source) {
    this.#source = source;
    // In this schema every scalar is text, so a number stays as it was typed.
    this.#document = parseDocument(source.text, { schema: "failsafe", prettyErrors: false });
  }

  read(): Case[] {
    const { contents, warnings } = this.#document;
    const errors = [...this.#document.errors, ...warnings];
    // What follows a first error in YAML is mostly its echo.
    if (errors[0]) {
      this.problems.push(problemOf(errors[0], this.#source));
      return [];
    }
    if (isSeq(contents) && contents.items.length > 0)
      return contents.items.map((item, index) => this.#case(item as Node, index));
    this.#complain(contents, "this must be a list of cases", "Each starts with `- name:`.");
    return [];
  }

  #case(item: Node, index: number): Case {
    const problemsBefore = this.problems.length;
    const fields: Partial<Case> = {};
    for (const [key, value] of this.#pairs(item, "a case must have keys, such as `name:` and `output:`"))
      Object.assign(fields, this.#field(key, value));
    const { args, run, output, error } = fields;
    if (output === undefined && error === undefined && this.problems.length === problemsBefore)
      this.#complain(item, "this case checks nothing", "Give it an `output` or an `error`.");
    return { name: run?.trim().split("\n")[0] || args?.join(" ") || `case ${index + 1}`, ...fields };
  }

  #field(keyNode: Node, value: Node | null): Partial<Case> {
    const key = this.#text(keyNode, "a key");
    switch (key) {
      case "args":
        return { args: this.#texts(value, "an argument").flatMap((words) => words.match(/\S+/g) ?? []) };
      case "run":
        return { run: this.#texts(value, "an entry").join("\n") };
      case "files":
        return { files: this.#files(value ?? keyNode) };
      default:
        if (KEYS.includes(key)) return { [key]: this.#text(value, `\`${key}\``) };
        this.#complain(
          keyNode,
          `a case has no key \`${key}\``,
          didYouMean(key, KEYS) ?? `It has ${KEYS.join(", ")}.`,
        );
        return {};
    }
  }

  #files(node: Node): Map<string, string> {
    const files = new Map<string, string>();
    for (const [key, value] of this.#pairs(
      node,
      "`files` must give each file's name and text: `{ a.txt: hello }`",
    )) {
      const path = this.#text(key, "a file's name");
      if (leavesFolder(path)) this.#complain(key, "a case's files must lie in the program's working folder");
      files.set(path, this.#text(value, "a file's contents"));
    }
    return files;
  }

  #pairs(node: Node, otherwise: string): [key: Node, value: Node | null][] {
    const target = this.#follow(node);
    if (isMap(target)) return target.items.map(({ key, value }) => [key as Node, value as Node | null]);
    if (target) this.#complain(node, otherwise);
    return [];
  }

  /** One text, or a list of them. */
  #texts(node: Node | null, what: string): string[] {
    const target = this.#follow(node);
    return (isSeq(target) ? (target.items as Node[]) : [target]).map((item) => this.#text(item, what));
  }

  #text(node: Node | null, what: string): string {
    const target = this.#follow(node);
    if (isScalar(target)) return String(target.value ?? "");
    if (target)
      this.#complain(node, `${what} must be text`, "Put it in quotes, or on lines of its own after `|`.");
    return "";
  }

  #follow(node: Node | null): Node | null {
    if (!isAlias(node)) return node;
    const target = node.resolve(this.#document);
    if (!target)
      this.#complain(
        node,
        `nothing above is named \`&${node.source}\``,
        "Text that starts with `*` needs quotes.",
      );
    return target ?? null;
  }

  #complain(node: Node | null, message: string, hint?: string): void {
    const [start = 0, end = 0] = node?.range ?? [];
    this.problems.push({ span: this.#source.span(start, end), message, hint });
  }
}
