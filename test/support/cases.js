// Reads the programs in test/programs. A file's name starts with their extension. One case:
//   === title
//   @args 5 3               optional; also @flags (of `transpile`), @node (of Node) and @input (lines)
//   the program
//   --- prints              the exact stdout; empty if left out
//   --- fails 4:7 words     exits 1, and its first error is at line 4 (column 7) and holds the words
//   --- rejected 4 words    the same, from the compile
//   --- warns 4 words       a warning, from the compile or the run
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./command.js";

export function readCases(folder) {
  return readdirSync(join(ROOT, folder)).flatMap((file) =>
    readFileSync(join(ROOT, folder, file), "utf8")
      .split(/^=== /m)
      .slice(1)
      .map((text) => parseCase(text, file.split(".")[0])),
  );
}

function parseCase(text, extension) {
  const [head, ...sections] = text.split(/^--- /m);
  const [title, ...lines] = head.trimEnd().split("\n");
  const result = {
    title,
    extension,
    filename: `case.${extension}`,
    args: [],
    flags: [],
    node: [],
    input: [],
    prints: "",
  };
  while (lines[0]?.startsWith("@")) {
    const [key, ...words] = lines.shift().slice(1).split(" ");
    result[key] = words;
  }
  for (const section of sections) {
    const [header, ...body] = section.trimEnd().split("\n");
    const [kind, place, ...words] = header.split(" ");
    result[kind] = kind === "prints" ? `${body.join("\n")}\n` : { place, words: words.join(" ") };
  }
  return { ...result, source: `${lines.join("\n")}\n` };
}
