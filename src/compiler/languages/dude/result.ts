// Follows the paths through a function, to see how it comes by its result.
import type { Note } from "../../diagnostics/problem.ts";
import { callsItselfAlways, callsItselfUnchanged } from "../../names/notes.ts";
import { lineOf, textOf, type Span } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { isTest, walk, withoutBrackets } from "./syntax.ts";
import type { Assignment, Call, Definition, Expression, If, Name, Statement } from "./syntax.ts";

/** Gives at most one note, since one slip often shows in several ways. */
export function noteResult(definition: Definition, { findings }: Context): void {
  const flow = new ResultFlow(definition);
  const note = flow.overwritten ?? flow.readEarly ?? flow.endless ?? flow.unassigned ?? flow.unset;
  if (note) findings.notes.add(note);
}

/** What is so at a place, over all the paths that lead there. */
interface State {
  readonly isSet: boolean;
  readonly mayBeSet: boolean;
  /** An assignment of the result that nothing has read since. */
  readonly unread?: Assignment | undefined;
  /** A call of the function itself that every path has made. */
  readonly recursion?: Call | undefined;
}

class ResultFlow {
  readonly #definition: Definition;
  readonly #own: string;
  readonly #assignments: Assignment[] = [];
  readonly #ifs: If[] = [];
  readonly #end: State;
  /** The variables that some statement above has assigned. */
  readonly #changed = new Set<string>();
  #isRecursive = false;
  #sameCall: Call | undefined;
  #earlyRead: Name | undefined;
  #lost: readonly [lost: Assignment, by: Assignment] | undefined;
  /** The innermost `if`s after which the result is set on one side only. */
  readonly #lopsided: If[] = [];

  constructor(definition: Definition) {
    this.#definition = definition;
    this.#own = definition.name.text;
    const isSet = definition.parameters.some(({ text }) => text === this.#own);
    this.#end = this.#follow(definition.body, { isSet, mayBeSet: isSet });
  }

  get overwritten(): Note | undefined {
    if (!this.#lost) return undefined;
    const [lost, by] = this.#lost;
    return {
      span: lost.target.span,
      code: "overwritten-result",
      message: `assigning \`${this.#own}\` does not leave the function, so line ${lineOf(by.span)} runs too and overwrites this`,
      hint: "Put what follows the `if` in its `else`.",
    };
  }

  get readEarly(): Note | undefined {
    if (!this.#earlyRead) return undefined;
    // Several `f = f + ...` keep a running total, from 0.
    const totals = this.#assignments.filter(({ value }) => termsOf(value).some((term) => this.#isOwn(term)));
    if (totals.length > 1) return undefined;
    const { span } = this.#earlyRead;
    const message = `\`${this.#own}\` is read before it is assigned, so it is 0 here`;
    const times = /^\s*\*\s*(?=(\([^()\n]*\)))/.exec(span.source.text.slice(span.end, span.end + 80));
    const hint = times
      ? `Did you mean the call \`${this.#own}${times[1]}\`?`
      : `By itself the name is the result so far. To call the function, write \`${this.#own}(...)\`.`;
    return { span, code: "unset-result", message, hint };
  }

  get endless(): Note | undefined {
    const [always, unchanged] = [this.#end.recursion, this.#sameCall];
    if (always) return callsItselfAlways(always.span, this.#own);
    return unchanged && callsItselfUnchanged(unchanged.span, this.#own);
  }

  get unassigned(): Note | undefined {
    const { name, body } = this.#definition;
    if (this.#end.mayBeSet || body.length === 0) return undefined;
    const message = `\`${this.#own}\` never assigns its result, so it always gives 0`;
    const hint = `A function's result is the variable with its own name: write \`${this.#own} = ...;\`.`;
    return { span: name.span, code: "unset-result", message, hint };
  }

  get unset(): Note | undefined {
    const [gap, ...others] = this.#lopsided;
    if (this.#end.isSet || !gap || this.#meansZero()) return undefined;
    // Separate `if`s may well cover every case between them, though `a < b` and `b < a` do not.
    if (others.length > 0 && !(others.length === 1 && areOpposed(gap, others[0]!))) return undefined;
    // `n < 0` and `0 < n` leave only 0, for which 0 is the usual result, as of a sign or a magnitude.
    if (sidesOf(gap).includes("0") && this.#ifs.some((other) => areOpposed(gap, other))) return undefined;
    const side = gap.hasElse
      ? "one side of this `if` does not assign"
      : "if this test fails, nothing assigns";
    return {
      span: keywordOf(others[0] ?? gap),
      code: "unset-result",
      message: `${side} \`${this.#own}\`, so the result is 0`,
      hint: `Assign it on both sides. If 0 is meant, say so: \`${gap.hasElse ? "" : "else "}${this.#own} = 0;\`.`,
    };
  }

  /** Leaving the result at 0 is the usual way to end a sum, and for a function that answers yes or no to say no. */
  #meansZero(): boolean {
    const isRecursion = (node: Expression): boolean => node.kind === "call" && node.name.text === this.#own;
    const values = this.#assignments.map(({ value }) => withoutBrackets(value));
    const sources = values.filter((value) => !isRecursion(value));
    const isSum = (value: Expression): boolean =>
      (this.#isRecursive &&
        value.kind === "operators" &&
        value.links.some(({ operator }) => operator === "+")) ||
      termsOf(value).some((term) => term.kind === "call" || this.#isOwn(term));
    const isAnswer = (value: Expression): boolean =>
      value.kind === "call" ||
      /^[01]$/.test(textOf(value.span)) ||
      (value.kind === "operators" && value.links.some(isTest));
    const mayAnswer = this.#definition.role === "Sub" || values.length > 1 || /^(is|has)/i.test(this.#own);
    return sources.length > 0 && sources.every((value) => isSum(value) || (mayAnswer && isAnswer(value)));
  }

  #passesParameters({ operands }: Call): boolean {
    const { parameters } = this.#definition;
    const isSame = ({ text }: Name, index: number): boolean =>
      !this.#changed.has(text) && operands[index]!.kind === "name" && textOf(operands[index]!.span) === text;
    return operands.length === parameters.length && parameters.every(isSame);
  }

  #isOwn(node: Expression): node is Name {
    return node.kind === "name" && node.text === this.#own;
  }

  #follow(statements: readonly Statement[], state: State): State {
    // A default that a branch replaces is ordinary, so only what an `if` of this same body assigned can be lost.
    let byBranch: Assignment | undefined;
    for (const statement of statements) {
      if (statement.kind === "hole") continue;
      state = this.#evaluate(statement.kind === "if" ? statement.test : statement.value, state);
      if (statement.kind === "assignment") this.#changed.add(statement.target.text);
      if (statement.kind === "if") {
        state = this.#branch(statement, state);
        if (state.unread && state.unread.span.start > statement.span.start) byBranch = state.unread;
      } else if (statement.target.text === this.#own) {
        if (byBranch && byBranch === state.unread) this.#lost ??= [byBranch, statement];
        this.#assignments.push(statement);
        state = { ...state, isSet: true, mayBeSet: true, unread: statement };
      }
    }
    return state;
  }

  #branch(statement: If, before: State): State {
    this.#ifs.push(statement);
    const [yes, no] = [
      this.#follow(statement.consequent, before),
      this.#follow(statement.alternative, before),
    ];
    // An `else` that is written and left empty says that nothing more is wanted.
    const isSet = yes.isSet && (no.isSet || (statement.hasElse && statement.alternative.length === 0));
    const isOneSided = yes.isSet !== no.isSet && !isSet;
    if (isOneSided && (this.#lopsided.at(-1)?.span.start ?? 0) < statement.span.start)
      this.#lopsided.push(statement);
    return {
      isSet,
      mayBeSet: yes.mayBeSet || no.mayBeSet,
      unread: yes.unread === before.unread ? no.unread : (yes.unread ?? no.unread),
      recursion: no.recursion && yes.recursion,
    };
  }

  #evaluate(root: Expression, state: State): State {
    walk(root, (node) => {
      if (node.kind === "call" && node.name.text === this.#own) {
        state = { ...state, recursion: state.recursion ?? node };
        this.#isRecursive = true;
        if (this.#passesParameters(node)) this.#sameCall ??= node;
      }
      if (!this.#isOwn(node)) return;
      if (!state.mayBeSet) this.#earlyRead ??= node;
      state = { ...state, unread: undefined };
    });
    return state;
  }
}

/** The operands that are added or subtracted as they stand, if this is a sum. */
function termsOf(node: Expression): Expression[] {
  if (node.kind !== "operators" || node.links.some(isTest)) return [];
  const { first, links } = node;
  const adds = (index: number): boolean => /[-+]/.test(links[index]?.operator ?? "+");
  return [first, ...links.map(({ operand }) => operand)].filter((_, index) => adds(index - 1) && adds(index));
}

function sidesOf({ test }: If): string[] {
  return textOf(test.span).replace(/\s/g, "").split("<");
}

function areOpposed(first: If, second: If): boolean {
  return sidesOf(first).length === 2 && sidesOf(first).join() === sidesOf(second).reverse().join();
}

function keywordOf({ span }: If): Span {
  return span.source.span(span.start, span.start + 2);
}
