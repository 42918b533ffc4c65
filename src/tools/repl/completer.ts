// What Tab offers.
import { readdirSync } from "node:fs";
import { Source } from "../../compiler/source/source.ts";
import { complete } from "../../service/completion.ts";
import { Document } from "../../service/document.ts";
import { isFolder } from "../system/files.ts";
import { COMMANDS } from "./commands.ts";
import type { Dialogue } from "./dialogue.ts";

/** Gives the candidates, and the end of `line` that they start with. */
export function completeLine(line: string, dialogue: Dialogue): [string[], string] {
  const [candidates, typed] = candidatesFor(line, dialogue);
  return [[...new Set(candidates)].filter((name) => name.startsWith(typed)).sort(), typed];
}

function candidatesFor(line: string, { language, evaluator, unfinished }: Dialogue): [string[], string] {
  if (/^:\w*$/.test(line)) return [[...COMMANDS.keys()], line];
  const [, folder = "", file] = /^:load\s+(.*[/\\])?(.*)$/.exec(line) ?? [];
  if (file !== undefined) return [filesIn(folder), file];

  const source = new Source("", [...unfinished, line.replace(/^:\w+/, "")].join("\n"));
  const { span, items } = complete(new Document(source, language, { role: "entry" }), source.text.length);
  const earlier = items.length > 0 ? evaluator.session.symbols.keys() : [];
  return [[...items.map(({ name }) => name), ...earlier], source.text.slice(span.start)];
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder || ".").map((name) => (isFolder(folder + name) ? `${name}/` : name));
  } catch {
    return [];
  }
}
