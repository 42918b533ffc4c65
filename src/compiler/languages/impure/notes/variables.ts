// Assignments that miss the variable that they were meant for, or hit one that they were not.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { unreadLookAlike } from "../../../names/notes.ts";
import { lineOf } from "../../../syntax/stuck.ts";
import { spanOfName, withoutBrackets, type Local, type Name, type Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { holderOf, isUpdate, type Usage, type Variable, type Visit, type Write } from "../usage.ts";
import { LIBRARY } from "../vocabulary.ts";
import { libraryCallee, MOST_EXAMINED } from "./shapes.ts";

const FOREIGN_INITS = ["__init__", "_init_", "__init", "constructor", "Init"];

const isCode = ({ value }: Write): boolean => value?.kind === "lambda" || value?.kind === "class";

/** What is left of a name without the ending that makes `item` and `items`, or `min_x` and `min_y`, a family. */
const stemOf = (name: string): string => name.replace(/e?s$|_.$|(?<=\p{Ll})\p{Lu}$/u, "");

export function* unreadVariables(usage: Usage, { isOpenEnded }: Survey): Iterable<Note | undefined> {
  const { globals, attributes, locals } = usage;
  const isUnread = ({ reads, writes }: Variable): boolean =>
    reads.length === 0 && !writes.some(isCode) && writes[0]!.form.isSound;
  const unread = (variables: Iterable<Variable>): Variable[] =>
    [...variables].filter(isUnread).slice(0, MOST_EXAMINED);
  const inUse = (variables: Map<string, Variable>): Variable[] =>
    [...variables.values()].filter(
      ({ reads, writes }) => reads.length > 0 && writes.length > 0 && !writes.some(isCode),
    );

  function* rivalsOf({ name, form }: Write, variables: readonly Variable[]): Iterable<string> {
    const isRival = (other: string): boolean => stemOf(other) !== stemOf(name.text);
    let local: Local | undefined = name.kind === "name" ? name.scope : undefined;
    for (; local; local = local.previous) if (isRival(local.name)) yield local.name;
    // A global that the top level sets is exported, so it is a slip only for one that is in use around it.
    for (const other of variables) {
      const isLive =
        other.writes[0]!.form.order < form.order &&
        other.reads.some(({ owner, order }) => owner ?? order > form.first);
      if (isRival(other.name) && (form.parent || isLive)) yield other.name;
    }
  }

  function missingSelf({ name, form }: Write): Note | undefined {
    const self = form.owner?.node.names[0]?.text;
    if (!self || !isMethod(form.owner!) || !attributes.get(name.text)?.reads.length) return undefined;
    const meant = `${self}.${name.text}`;
    const message = `\`${name.text}\` is a variable here, and is never read`;
    return {
      span: name.span,
      code: "unread-variable",
      message,
      hint: `Did you mean \`${meant}\`?`,
      fix: rewrite(name.span, meant),
    };
  }

  for (const { name, writes } of unread(locals.values())) {
    const { form, value } = writes[0]!;
    const isUpdate =
      form.node.kind === "var" &&
      value?.kind === "operators" &&
      value.parts.some((part) => part.kind === "name" && part.text === name);
    const hint = `To change the outer \`${name}\`, leave out \`var\`.`;
    const message = `this \`${name}\` is a new variable, and is never read`;
    if (isUpdate) yield { span: writes[0]!.name.span, code: "unread-variable", message, hint };
  }
  if (isOpenEnded) return;
  for (const { name, reads, writes } of FOREIGN_INITS.flatMap((name) => attributes.get(name) ?? [])) {
    const { span } = writes[0]?.name ?? {};
    const [message, hint] = [`\`${name}\` is never called`, "What runs on a new instance is named `init`."];
    if (span && reads.length === 0)
      yield { span, code: "unread-variable", message, hint, fix: rewrite(span, "init") };
  }
  const [usedGlobals, usedAttributes] = [inUse(globals), inUse(attributes)];
  for (const {
    writes: [write],
  } of unread(globals.values()))
    yield missingSelf(write!) ?? unreadLookAlike(write!.name.span, rivalsOf(write!, usedGlobals));
  // An attribute that a class or its `init` sets is declared, and may be there for others to read.
  const isDeclaration = ({ name, form }: Write): boolean =>
    name.kind === "name" || (form.owner && holderOf(form.owner)?.text) === "init";
  for (const { writes } of unread(attributes.values()))
    if (!writes.some(isDeclaration))
      yield unreadLookAlike(spanOfName(writes[0]!.name), rivalsOf(writes[0]!, usedAttributes));
}

function isMethod({ parent }: Visit): boolean {
  return parent?.parent?.node.kind === "class";
}

/** A call of a name that once meant a function, after it has been given a plain value. */
export function* overwrittenFunctions(usage: Usage, survey: Survey): Iterable<Note> {
  function isData(write: Write): boolean {
    const value: Node | undefined = write.value && withoutBrackets(write.value);
    if (!value) return isUpdate(write);
    if (value.kind !== "call")
      return (
        /^(integer|float|vector|dictionary|operators|index|slice|prefix)$/.test(value.kind) ||
        (value.kind === "constant" && value.value !== null)
      );
    const [callee] = value.parts;
    const builtin =
      callee.kind === "name" && callee.text === write.name.text && LIBRARY.has(callee.text)
        ? callee.text
        : libraryCallee(value, survey);
    return /^(len|sum|min|max|int|float|str|input|list|range|dict|abs|round|sorted)$/.test(builtin ?? "");
  }

  /** When a call first runs: where it stands, or where the function around it is first used. */
  function timeOf(call: Visit): number {
    const holder = call.owner && holderOf(call.owner);
    const uses = holder ? usage.variableOf(holder).reads.slice(0, MOST_EXAMINED) : [];
    return uses.find(({ owner }) => !owner)?.order ?? call.order;
  }

  for (const { name, reads, writes } of [...usage.globals.values(), ...usage.locals.values()]) {
    const definition = writes.findLast(isCode);
    if ((!definition && !LIBRARY.get(name)?.parameters) || writes.length > MOST_EXAMINED) continue;
    const overwrite = writes.find(
      (write) => isData(write) && write.form.order > (definition?.form.order ?? -1),
    );
    if (
      !overwrite ||
      definition?.form.owner !== undefined ||
      (overwrite.value?.kind === "index" && definition)
    )
      continue;
    const call = reads.find(({ node, parent, index, isSound }) => {
      if (!isSound || index !== 0 || parent?.node.kind !== "call") return false;
      const isSameRun = (node as Name).local ?? overwrite.form.owner === parent.owner;
      return isSameRun ? parent.order > overwrite.form.order : timeOf(parent) > timeOf(overwrite.form);
    });
    if (!call) continue;
    const what = definition
      ? `the function of line ${lineOf(definition.name.span)}`
      : "the library's function";
    yield {
      span: call.node.span,
      code: "overwritten-function",
      message: `\`${name}\` is no longer ${what}: line ${lineOf(overwrite.name.span)} gives it another value`,
      hint: "Functions and variables share their names. Rename the variable.",
    };
  }
}
