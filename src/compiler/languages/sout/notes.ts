// Advice on legal Sout that is probably not what was meant.
import { rewrite, type Note } from "../../diagnostics/problem.ts";
import type { Findings } from "../../names/findings.ts";
import { unreadLookAlike } from "../../names/notes.ts";
import { lineOf, textOf } from "../../source/source.ts";
import { endlessRecursion } from "./endless-recursion.ts";
import { callOutsideBrackets } from "./foreign.ts";
import { CALLS_BACK } from "./library.ts";
import type { Resolution } from "./resolution.ts";
import { definitionOf, type Binding, type FunctionScope } from "./scopes.ts";
import { itemsWithin, partsOf, type Call, type Item, type Put, type Var } from "./syntax.ts";

/** Keeps a program with very many names linear. */
const NEAREST_NAMES = 500;

export function findNotes(
  resolution: Resolution,
  items: readonly Item[],
  forms: readonly Item[],
  { notes }: Findings,
): void {
  const read = new Set<Binding>();
  for (const { access, reference } of resolution.mentions.values())
    if (access === "read") for (const binding of reference.candidates) read.add(binding);

  function* readFrom(scope: FunctionScope): Iterable<string> {
    let examined = 0;
    for (const name of scope.names()) {
      if (++examined > NEAREST_NAMES) return;
      const binding = scope.find(name)!;
      if (read.has(binding) && binding.declarations[0]!.kind !== "def") yield name;
    }
  }

  /** A `put` with a slip in its name declares a new variable, and so does a `var` that was meant to be a `put`. */
  function unread(item: Var | Put): Note | undefined {
    const binding = resolution.declared.get(item);
    if (!binding || read.has(binding) || resolution.isShared(binding.scope)) return undefined;
    const { text, span } = item.name;
    if (item.kind === "put")
      return resolution.referenceOf(item.name).candidates.length > 0
        ? undefined
        : unreadLookAlike(span, readFrom(binding.scope));
    const outer = binding.scope.parent?.find(text);
    const isUpdate =
      outer &&
      itemsWithin([item.value]).some(
        (inner) => inner.kind === "name" && resolution.referenceOf(inner).candidates.includes(outer),
      );
    if (!isUpdate) return undefined;
    const keyword = span.source.text.lastIndexOf("var", span.start - "var".length);
    return {
      span,
      code: "unread-variable",
      message: `this \`${text}\` is a new variable, and is never read`,
      hint: `To change the \`${text}\` of line ${lineOf(outer.declarations[0]!.span)}, write \`put\`.`,
      fix: rewrite(span.source.span(keyword, keyword + "var".length), "put"),
    };
  }

  /** `f(x)`, where no function is wanted as an operand. */
  function uncalled(parent: Item | undefined, parts: readonly Item[]): Note | undefined {
    for (let index = 1; index < parts.length; index++) {
      const name = parts[index - 1]!;
      if (name.kind !== "name" || name.span.source.text[name.span.end] !== "(") continue;
      const isWanted = mayTakeFunction(parent) && parts[index]!.kind !== "sequence";
      if (!isWanted && (resolution.functionOf(name) ?? resolution.builtinOf(name)))
        return { ...callOutsideBrackets(name.span), code: "call-outside-brackets" };
    }
    return undefined;
  }

  function mayTakeFunction(form: Item | undefined): boolean {
    if (form?.kind !== "call") return form?.kind === "list";
    const builtin = resolution.builtinOf(form.head);
    return !builtin || CALLS_BACK.has(builtin) || builtin === "cons";
  }

  /** A function that takes nothing, named alone where a call was meant. */
  function bare(item: Item): Note | undefined {
    const binding = resolution.functionOf(item);
    if (!binding || definitionOf(binding)!.parameters.length > 0) return undefined;
    const { span } = item;
    const call = `(${textOf(span)})`;
    const message = `\`${textOf(span)}\` is not called here: a call needs brackets`;
    return {
      span,
      code: "call-outside-brackets",
      message,
      hint: `Write \`${call}\`.`,
      fix: rewrite(span, call),
    };
  }

  // An endless function in a lazy `var` is how Sout's laziness is shown.
  const delayed = new Set(
    [...resolution.vars.keys()].map(({ value }) =>
      value.kind === "call" ? resolution.functionOf(value.head) : undefined,
    ),
  );
  const add = (note: Note | undefined): unknown => note && notes.add(note);
  add(uncalled(undefined, items) ?? items.map(bare).find(Boolean));
  for (const form of forms) {
    const { kind } = form;
    if (kind === "var" || kind === "put") add(unread(form));
    if (kind === "def" && !delayed.has(resolution.declared.get(form)))
      add(endlessRecursion(form, resolution));
    if (kind === "call" && form.head.text === "=") add(comparedWithItself(form));
    if (kind !== "if") add(uncalled(form, partsOf(form)));
  }
}

/** `(= x (+ x 1))` */
function comparedWithItself({ head, operands: [left, right], span }: Call): Note | undefined {
  if (left?.kind !== "name" || right?.kind !== "call" || !/^([-+]|cons|tail)$/.test(right.head.text))
    return undefined;
  const isLeft = (operand: Item): boolean => operand.kind === "name" && operand.text === left.text;
  const isChange =
    right.operands.some(isLeft) &&
    (right.head.kind === "name" || (isLeft(right.operands[0]!) && right.operands[1]?.kind === "literal"));
  if (!isChange || (right.operands[1]?.kind === "literal" && right.operands[1].value === 0)) return undefined;
  const hint = `To store, write \`(put ${left.text} ...)\`.`;
  return {
    span,
    code: "comparison-as-assignment",
    message: "`=` compares, and stores nothing",
    hint,
    fix: rewrite(head.span, "put"),
  };
}
