// Words what is wrong, or probably not meant, in DL that parses.
import type { Problem } from "../../diagnostics/problem.ts";
import { unreadLookAlike } from "../../names/notes.ts";
import type { UserSymbol } from "../../names/symbols.ts";
import { lineOf, type Source } from "../../source/source.ts";
import { NAME } from "../../syntax/tokens.ts";
import type { Context } from "../language.ts";
import type { Binding } from "./resolve.ts";
import { callOf, type Form, type Name } from "./syntax.ts";

const WORD = new RegExp(NAME, "gu");
const COMMENT_OR_READING = new RegExp(String.raw`(?://|;).*|\bvar\s+${NAME}`, "gu");

/** `namesake` has the same name, but is out of scope. */
export function unknownVariable(
  { text, span }: Name,
  namesake: UserSymbol | undefined,
  respelling: Partial<Problem> | undefined,
): Problem {
  const problem = { span, message: `there is no variable named \`${text}\`` };
  if (namesake?.parameters && namesake.span.start > span.start) {
    const mutual = `start with \`(let ${text} = (val 0) in ...)\` and later \`(set ${text} (function ...))\``;
    const hint = `\`${text}\` is defined later, on line ${lineOf(namesake.span)}. Move its \`let\` up; or, if two functions call each other, ${mutual}.`;
    return { ...problem, hint };
  }
  if (namesake) {
    const form = namesake.kind === "parameter" ? "function" : "let";
    return {
      ...problem,
      hint: `The \`${text}\` on line ${lineOf(namesake.span)} exists only inside the body of its \`${form}\`.`,
    };
  }
  if (/^(true|false)$/i.test(text))
    return { ...problem, hint: "DL has no booleans: write `(val 1)` and `(val 0)`." };
  const hint = `A variable exists only inside its \`(let ${text} = ... in ...)\` or \`(function ${text} ...)\`.`;
  return { ...problem, hint, ...respelling };
}

/** For an operand that must be an integer, and that is `callee` or a call of it. */
export function unfinishedCall(operand: Form, user: string, callee: UserSymbol): Problem | undefined {
  const waiting = callee.parameters!.slice(callOf(operand).operands.length);
  if (waiting.length === 0) return undefined;
  const calls = waiting.length === 1 ? "one more `call`" : `${waiting.length} more \`call\`s`;
  const names = waiting.slice(0, 8).map((name) => `\`${name}\``);
  return {
    span: operand.span,
    message: `\`${user}\` needs an integer, but this is a function`,
    hint: `\`${callee.name}\` needs ${calls}, to give it ${names.join(", ")}.`,
  };
}

/** Only the last item of a block gives its value. */
export function noteLostValues(items: readonly Form[], { findings }: Context): void {
  for (const item of items.slice(0, -1)) {
    if (!isInert(item)) continue;
    const changed = item.kind === "add" && [item.left, item.right].find((one) => one.kind === "var");
    const hint = changed
      ? `\`add\` changes nothing. To keep the sum, write \`(set ${changed.name.text} (add ...))\`.`
      : "A `block` gives only its last value. To give several, write `(arr ...)`.";
    findings.notes.add({ span: item.span, code: "lost-value", message: "this value is thrown away", hint });
  }
}

function isInert(form: Form): boolean {
  if (form.kind === "add" || form.kind === "at") return isInert(form.left) && isInert(form.right);
  return form.kind === "val" || form.kind === "var" || form.kind === "function";
}

export function noteUnread(all: readonly Binding[], { findings }: Context): void {
  const read = all.filter(({ isRead }) => isRead).map(({ symbol }) => symbol);
  const unread = all.filter(({ isRead, symbol }) => !isRead && symbol.kind === "variable" && symbol.scope);
  for (const { symbol } of unread.slice(0, 100)) {
    const { span } = symbol;
    const outer = read.filter(({ scope }) => !scope || (scope.start < span.start && span.end < scope.end));
    const note = unreadLookAlike(
      span,
      outer.map(({ name }) => name),
    );
    if (note) findings.notes.add(note);
  }
}

/** In text with mistakes, any word but one that is plainly being read may have been meant to bind a name. */
export function wordsThatMayBind({ text }: Source): string[] {
  return text.replace(COMMENT_OR_READING, " ").match(WORD) ?? [];
}
