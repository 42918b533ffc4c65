// Assignments that miss the variable or attribute that they were meant for.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { unreadLookAlike } from "../../../names/notes.ts";
import { spanOfName } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { holderOf, type Usage, type Variable, type Write } from "../usage.ts";
import { isCode, MOST_EXAMINED } from "./shapes.ts";

const CODE = "unread-variable";

const FOREIGN_INITS = ["__init__", "_init_", "__init", "constructor", "Init"];

export function* unreadVariables(usage: Usage, { isOpenEnded }: Survey): Iterable<Note | undefined> {
  const { globals, attributes, locals } = usage;
  const [usedGlobals, usedAttributes] = [inUse(globals), inUse(attributes)];
  for (const { writes } of unread(locals.values(), ({ form }) => form.node.kind === "var"))
    yield hidingUpdate(writes[0]!) ?? slip(writes[0]!, usedGlobals);
  // At a REPL, a later entry may read any of the rest.
  if (isOpenEnded) return;
  for (const { writes } of unread(globals.values()))
    yield missingSelf(writes[0]!, attributes) ?? slip(writes[0]!, usedGlobals);
  for (const { writes } of unread(attributes.values()))
    if (!writes.some(declaresAttribute)) yield slip(writes[0]!, usedAttributes);
  for (const name of FOREIGN_INITS) yield misnamedInit(attributes.get(name));
}

function unread(variables: Iterable<Variable>, isWanted = (_first: Write) => true): Variable[] {
  const isUnread = ({ reads, writes }: Variable): boolean =>
    reads.length === 0 && writes[0]!.form.isSound && isWanted(writes[0]!) && !writes.some(isCode);
  return [...variables].filter(isUnread).slice(0, MOST_EXAMINED);
}

function inUse(variables: Map<string, Variable>): Variable[] {
  return [...variables.values()].filter(
    ({ reads, writes }) => reads.length > 0 && writes.length > 0 && !writes.some(isCode),
  );
}

/** One that a class or its `init` sets may be there for others to read. */
function declaresAttribute({ name, form: { owner } }: Write): boolean {
  return name.kind === "name" || (owner !== undefined && holderOf(owner)?.text === "init");
}

/** What is left of a name without the ending that makes `item` and `items`, or `min_x` and `min_y`, a family. */
function stemOf(name: string): string {
  return name.replace(/e?s$|_.$|(?<=\p{Ll})\p{Lu}$/u, "");
}

function slip({ name, form }: Write, others: readonly Variable[]): Note | undefined {
  const stem = stemOf(name.text);
  // A global that the top level sets is exported, so it is a slip only for one that is in use around it.
  const isAround = ({ reads, writes }: Variable): boolean =>
    form.parent !== undefined ||
    (writes[0]!.form.order < form.order && reads.some(({ owner, order }) => owner ?? order > form.first));
  function* rivals(): Iterable<string> {
    for (let local = name.kind === "name" ? name.scope : undefined; local; local = local.previous)
      if (stemOf(local.name) !== stem) yield local.name;
    for (const other of others) if (stemOf(other.name) !== stem && isAround(other)) yield other.name;
  }
  return unreadLookAlike(spanOfName(name), rivals());
}

/** `var total = total + x` */
function hidingUpdate({ name: { text, span }, value }: Write): Note | undefined {
  const operands = value?.kind === "operators" ? value.parts : [];
  if (!operands.some((operand) => operand.kind === "name" && operand.text === text)) return undefined;
  const message = `this \`${text}\` is a new variable, and is never read`;
  return { span, code: CODE, message, hint: `To change the outer \`${text}\`, leave out \`var\`.` };
}

function missingSelf(
  { name: { text, span }, form: { owner } }: Write,
  attributes: Map<string, Variable>,
): Note | undefined {
  const self = owner?.parent?.parent?.node.kind === "class" && owner.node.names[0]?.text;
  if (!self || !attributes.get(text)?.reads.length) return undefined;
  const [meant, message] = [`${self}.${text}`, `\`${text}\` is a variable here, and is never read`];
  return { span, code: CODE, message, hint: `Did you mean \`${meant}\`?`, fix: rewrite(span, meant) };
}

function misnamedInit(method: Variable | undefined): Note | undefined {
  if (!method || method.reads.length > 0) return undefined;
  const span = spanOfName(method.writes[0]!.name);
  const hint = "What runs on a new instance is named `init`.";
  return {
    span,
    code: CODE,
    message: `\`${method.name}\` is never called`,
    hint,
    fix: rewrite(span, "init"),
  };
}
