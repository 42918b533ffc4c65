// One procedure as a Babel AST.
import * as t from "@babel/types";
import { negation } from "../flat/build.ts";
import type { Block, If, Jump, Label, Loop, Procedure, Statement, Value } from "../flat/ir.ts";
import { fallsThrough, hasValue, isCall, isJumpTo, someStatement } from "../flat/traverse.ts";
import { waitingAt, type Span } from "../source/source.ts";
import { isStop, withCalleeApart } from "./debugging.ts";
import { literal, property, stringLiteral } from "./literals.ts";
import { Locals } from "./locals.ts";
import { Names } from "./names.ts";
import type { Origins } from "./origins.ts";
import { inSourceOrder } from "./source-order.ts";
import type { Surroundings } from "./surroundings.ts";
import { isHidden, valueEmitter } from "./values.ts";

/** A function, or for resume code the frame that holds one. */
export function emitProcedure(
  procedure: Procedure,
  around: Surroundings,
  origins: Origins,
): { declaration: t.Statement; body: t.BlockStatement } {
  const { origin, recursesWith, resumes } = procedure;
  // The order of a hot recursion's tests is chosen for speed.
  const block = origin || recursesWith ? procedure.body : inSourceOrder(procedure.body);
  const locals = new Locals(procedure, block, around);
  const name = t.identifier(around.nameOf(procedure));
  const parameters = procedure.parameters.map((parameter) => locals.reference(parameter) as t.Identifier);
  const body = t.blockStatement(new BlockEmitter(around, locals, origins, procedure.folded).block(block));
  if (!resumes) return { declaration: t.functionDeclaration(name, parameters, body), body };
  const frame = t.objectExpression([
    property(resumes.isHidden ? "near" : "site", stringLiteral(around.site(resumes.site))),
    property("size", literal(parameters.length - 2)),
    t.objectMethod("method", t.identifier("resume"), parameters, body),
  ]);
  return { declaration: t.variableDeclaration("const", [t.variableDeclarator(name, frame)]), body };
}

class BlockEmitter {
  readonly #around: Surroundings;
  readonly #locals: Locals;
  readonly #origins: Origins;
  readonly #folded: Procedure["folded"];
  readonly #value: (value: Value) => t.Expression;
  /** Few procedures need either. */
  #labels: Names | undefined;
  #turns: Map<Label, Label> | undefined;
  /** The loop that a jump with no label means, and whether a plain `break` leaves all of it. */
  #innermost: { readonly label: Label; readonly hasEnding: boolean } | undefined;

  constructor(around: Surroundings, locals: Locals, origins: Origins, folded: Procedure["folded"]) {
    this.#folded = folded;
    this.#around = around;
    this.#locals = locals;
    this.#origins = origins;
    this.#value = valueEmitter(around, locals, origins);
  }

  block(block: Block): t.Statement[] {
    const emitted: t.Statement[] = [];
    for (const statement of block) {
      const { kind } = statement;
      const declaration = this.#locals.declarationBefore(statement);
      if (declaration) emitted.push(this.#origins.at(undefined, () => declaration));
      if (kind === "loop") emitted.push(...this.#withLevels(statement, this.#loop(statement)));
      else if (kind === "labelled")
        emitted.push(...this.#labelled(statement.label, this.block(statement.body)));
      else if (this.#around.isDebugging)
        emitted.push(...withCalleeApart(this.#simple(statement), this.#origins));
      else emitted.push(this.#simple(statement));
    }
    return emitted;
  }

  /** What a statement's own tokens stand for. For a debugger they would be further stops in one of the source's. */
  #placeOf(statement: Statement): Span | undefined {
    const isMapped = !this.#around.isDebugging && !(hasValue(statement) && isHidden(statement.value));
    return isMapped ? statement.span : undefined;
  }

  #simple(statement: Statement): t.Statement {
    return this.#origins.at(this.#placeOf(statement), () => this.#statement(statement));
  }

  #statement(statement: Statement): t.Statement {
    switch (statement.kind) {
      case "assign": {
        const keyword = this.#locals.keywordFor(statement);
        const name = this.#locals.reference(statement.variable);
        const value = this.#value(statement.value);
        const emitted = keyword
          ? t.variableDeclaration(keyword, [t.variableDeclarator(name, value)])
          : t.expressionStatement(t.assignmentExpression("=", name, value));
        return this.#noteCall(emitted, statement.value);
      }
      case "evaluate": {
        const { value } = statement;
        const effect = this.#value(value);
        // A debugger stops at a statement's first token, which only a stop may have for its own.
        const isBare = !this.#around.isDebugging || isStop(value);
        return this.#noteCall(
          t.expressionStatement(isBare ? effect : t.unaryExpression("void", effect)),
          value,
        );
      }
      case "return":
        return t.returnStatement(this.#value(statement.value));
      case "if":
        return this.#branch(statement);
      case "break":
      case "continue":
        return this.#jump(statement);
      default:
        throw new Error(`a ${statement.kind} cannot be emitted as one statement`);
    }
  }

  #jump({ kind, target }: Jump): t.Statement {
    const isNear = target === this.#innermost?.label;
    if (kind === "continue") return t.continueStatement(isNear ? null : this.#label(this.#turnOf(target)));
    return t.breakStatement(isNear && !this.#innermost!.hasEnding ? null : this.#label(target));
  }

  /** A loop's own label may stand on a block around it, so `continue` has another. */
  #turnOf(label: Label): Label {
    this.#turns ??= new Map();
    if (!this.#turns.has(label)) this.#turns.set(label, { name: "turn" });
    return this.#turns.get(label)!;
  }

  #label(label: Label): t.Identifier {
    this.#labels ??= new Names();
    return t.identifier(this.#labels.of(label) ?? this.#labels.give(label, label.name));
  }

  /** Puts a label on statements if a jump has named it. */
  #labelled(label: Label, statements: t.Statement[]): t.Statement[] {
    if (!this.#labels?.of(label)) return statements;
    const [first] = statements;
    const isWhole = statements.length === 1 && !t.isDeclaration(first);
    const body = isWhole ? first! : t.blockStatement(statements);
    return [this.#origins.at(undefined, () => t.labeledStatement(this.#label(label), body))];
  }

  #noteCall(emitted: t.Statement, value: Value): t.Statement {
    // The alternatives to a call come before it.
    if (value.kind === "choice") return this.#noteCall(emitted, value.operands[2]!);
    const isListed = isCall(value) && !isHidden(value);
    return isListed ? this.#around.waiting(emitted, waitingAt(value.span)) : emitted;
  }

  #branch({ value, consequent, alternative }: If): t.Statement {
    const whenTrue = this.block(consequent);
    const whenFalse = this.block(alternative);
    const isLone = whenTrue.length === 1 && whenFalse.length === 0 && t.isCompletionStatement(whenTrue[0]);
    // V8 stops at the end of a `return`, which on one line is also where the code after the `if` starts.
    const isOneLine = isLone && (!this.#around.isDebugging || isHidden(value));
    const isChain = whenFalse.length === 1 && t.isIfStatement(whenFalse[0]);
    const otherwise = whenFalse.length === 0 ? null : isChain ? whenFalse[0] : t.blockStatement(whenFalse);
    return t.ifStatement(
      this.#value(value),
      isOneLine ? whenTrue[0]! : t.blockStatement(whenTrue),
      otherwise,
    );
  }

  /** A loop that stands for a recursion tells an error of the calls that would be waiting. */
  #withLevels({ label }: Loop, statements: t.Statement[]): t.Statement[] {
    if (label !== this.#folded?.label) return statements;
    const { levels, site } = this.#folded;
    const error = t.identifier("error");
    const operands = [error, stringLiteral(this.#around.site(site)), this.#locals.reference(levels)];
    const again = t.throwStatement(t.callExpression(this.#around.helper("withLevels"), operands));
    const handler = t.catchClause(error, t.blockStatement([again]));
    return [this.#origins.at(undefined, () => t.tryStatement(t.blockStatement(statements), handler))];
  }

  /** What follows a loop's opening test goes after the loop. V8 optimises badly around code inside that has never run. */
  #loop(loop: Loop): t.Statement[] {
    const { label } = loop;
    const body = isJumpTo(label, loop.body.at(-1), "continue") ? loop.body.slice(0, -1) : loop.body;
    const [first] = body;
    const test =
      first?.kind === "if" && isWayOut(first, label) && !this.#locals.declarationBefore(first)
        ? first
        : undefined;
    const ending = test?.consequent.filter((statement) => !isJumpTo(label, statement)) ?? [];

    const outer = this.#innermost;
    // Any other `break` must now skip that ending too.
    this.#innermost = { label, hasEnding: ending.length > 0 };
    const repeat = this.#origins.at(this.#placeOf(test ?? loop), () => {
      const condition = test ? this.#value(negation(test.value, test.span)) : t.booleanLiteral(true);
      return t.whileStatement(condition, t.blockStatement(this.block(test ? body.slice(1) : body)));
    });
    this.#innermost = outer;
    return this.#labelled(label, [...this.#labelled(this.#turnOf(label), [repeat]), ...this.block(ending)]);
  }
}

/** A test whose only branch never comes back to the loop. */
function isWayOut({ consequent, alternative }: If, loop: Label): boolean {
  const comesBack = someStatement(consequent, (statement) => isJumpTo(loop, statement, "continue"));
  return alternative.length === 0 && !fallsThrough(consequent) && !comesBack;
}
