// Templates that do not fit their values.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { textOf } from "../../../source/source.ts";
import type { Call, Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import type { Usage } from "../usage.ts";
import { libraryCallee } from "./shapes.ts";

const CODE = "format-mismatch";

/** C's kind of field, with its width and precision, and its type. */
const PERCENT_FIELD = /%(\d*(?:\.\d+)?)([dsfi])/g;

export function* formatMismatches(usage: Usage, survey: Survey): Iterable<Note | undefined> {
  for (const { node } of usage.all("call")) {
    const template = node.parts[1];
    if (template?.kind !== "constant" || typeof template.value !== "string") continue;
    const name = libraryCallee(node, survey);
    if (node.parts.some(({ kind }) => kind === "spread")) continue;
    if (name === "printf" || name === "format") yield mismatch(name, node, template.value);
    else if (
      (name === "print" || name === "printn") &&
      node.parts.length > 2 &&
      /\{\d*(:[^{}]*)?\}|%[.\d]*[dsf]\b/.test(template.value)
    ) {
      const hint = 'Write `printf("n = {}\\n", n)`.';
      yield { span: template.span, code: CODE, message: `\`${name}\` does not fill in a template`, hint };
    }
  }
}

function mismatch(name: string, { parts: [, template, ...values] }: Call, text: string): Note | undefined {
  const { span } = template!;
  const used = new Set<number>();
  let next = 0;
  for (const [, field] of text.matchAll(/\{\{|\{(\p{ID_Continue}*)/gu)) {
    if (field === undefined) continue;
    if (/\D/.test(field)) {
      const hint = `Write \`{}\`, and give the value after the template: \`${name}("{}", ${field})\`.`;
      return { span, code: CODE, message: `a field cannot name a variable, as \`{${field}}\` does`, hint };
    }
    used.add(field === "" ? next++ : Number(field));
  }
  const wanted = [...used].reduce((most, index) => Math.max(most, index + 1), 0);
  if (wanted > values.length) {
    const message = `this template needs ${wanted} value${wanted === 1 ? "" : "s"}, but is given ${values.length}`;
    return {
      span,
      code: CODE,
      message,
      hint: "Fields count from `{0}`. For a brace itself, write it twice.",
    };
  }
  const unused = values.find((_, index) => !used.has(index));
  return (
    unused && {
      span: unused.span,
      code: CODE,
      message: `\`${name}\` does not use this value`,
      ...adviceFor(name, template!),
    }
  );
}

function adviceFor(name: string, { span }: Node): Pick<Note, "hint" | "fix"> {
  const written = textOf(span);
  const mended = written.replace(PERCENT_FIELD, (_, size: string, type: string) =>
    type === "f" ? `{:${size}f}` : size ? `{:>${size}}` : "{}",
  );
  return mended === written
    ? { hint: "Each value needs a `{}` in the template." }
    : {
        hint: `The fields of \`${name}\` are \`{}\` and \`{:.2f}\`, not \`%d\` and \`%.2f\`.`,
        fix: rewrite(span, mended),
      };
}
