import type { ListedFile } from "../../../runtime/settings.ts";
import type { FlatProgram } from "../flat/ir.ts";
import type { Source } from "../source/source.ts";

/** What an error report needs to know of one source file. */
export function listFile(source: Source, program: FlatProgram): ListedFile {
  const functions = program.functions
    .filter(({ span }) => span.source === source)
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ name, span }): ListedFile["functions"][number] => {
      const [start, end] = [source.position(span.start), source.position(span.end)];
      return [name, start.line, start.column, end.line, end.column];
    });
  return { lines: source.text.replace(/\n$/, "").split("\n"), functions };
}
