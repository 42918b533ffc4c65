// The worker that holds the language service. Its answers are plain data, in offsets of the editor's text.
import { expose } from "comlink";
import { CompileError } from "../../../compiler/diagnostics/diagnostic.ts";
import { languageNamed } from "../../../compiler/languages/choose.ts";
import { Source, type Position, type Span } from "../../../compiler/source/source.ts";
import { complete, type Completion } from "../../../service/completion.ts";
import { hover, type Description } from "../../../service/describe.ts";
import { Document } from "../../../service/document.ts";
import { format } from "../../../service/format.ts";
import { definitionsAt } from "../../../service/navigation.ts";
import { problemsIn, type Finding } from "../../../service/problems.ts";
import type { Range } from "../mapping.ts";
import { isSameProgram, type ProgramFile } from "../program.ts";
import { optionsFor } from "./compiling.ts";
import { withoutFlags } from "./wording.ts";

export interface Remark extends Range, Position, Pick<Finding, "severity" | "message" | "hint" | "code"> {
  readonly fix:
    { readonly title: string; readonly changes: readonly (Range & { insert: string })[] } | undefined;
}

let last: { readonly file: ProgramFile; readonly document: Document } | undefined;

function documentOf(file: ProgramFile): Document {
  if (last?.file.name !== file.name || !isSameProgram(last.file.program, file.program)) {
    const source = new Source(file.name, file.program.source);
    last = { file, document: new Document(source, languageNamed(file.program.language), optionsFor(file)) };
  }
  return last.document;
}

const rangeOf = ({ start, end }: Span): Range => ({ from: start, to: end });

const assistant = {
  problems(file: ProgramFile): Remark[] {
    return problemsIn(documentOf(file)).map(({ span, fix, hint, ...words }) => ({
      ...words,
      ...rangeOf(span),
      ...span.source.position(span.start),
      hint: hint && withoutFlags(hint),
      fix: fix && {
        title: fix.title,
        changes: fix.edits.map((edit) => ({ ...rangeOf(edit.span), insert: edit.text })),
      },
    }));
  },

  complete(file: ProgramFile, offset: number): Range & { items: readonly Completion[] } {
    const { span, items } = complete(documentOf(file), offset);
    return { ...rangeOf(span), items };
  },

  hover(file: ProgramFile, offset: number): (Range & Description) | undefined {
    const found = hover(documentOf(file), offset);
    return found && { ...rangeOf(found.span), signature: found.signature, help: found.help };
  },

  definition(file: ProgramFile, offset: number): Range | undefined {
    return definitionsAt(documentOf(file), offset).map(rangeOf)[0];
  },

  format(file: ProgramFile): { text: string } | { refusal: string } {
    const { source, language } = documentOf(file);
    try {
      return { text: format(source, language) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { line, message } = error.diagnostics[0]!;
      return { refusal: `Mend line ${line} before formatting: ${message}` };
    }
  },
};

export type Assistant = typeof assistant;

expose(assistant);
