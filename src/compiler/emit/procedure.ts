// One procedure as a Babel AST.
import * as t from "@babel/types";
import type { Variable } from "../core/ir.ts";
import { negation } from "../flat/build.ts";
import type { Block, If, Jump, Label, Loop, Procedure, Statement, Value } from "../flat/ir.ts";
import {
  fallsThrough,
  forEachValue,
  isCall,
  isJumpTo,
  someStatement,
  variablesIn,
} from "../flat/traverse.ts";
import type { Span } from "../source/source.ts";
import { newClosure } from "./closures.ts";
import { placeDeclarations, type Declarations } from "./declarations.ts";
import type { HelperName } from "../core/helper-name.ts";
import { literal, property, stringLiteral } from "./literals.ts";
import { Names } from "./names.ts";

/** What a procedure needs from the module around it. */
export interface Surroundings {
  readonly globals: ReadonlySet<Variable>;
  nameOf(owner: Variable | Procedure): string;
  /** The name of the code of a procedure's closures. */
  entryOf(procedure: Procedure): string;
  helper(name: HelperName): t.Identifier;
  site(span: Span): string;
  /** Ties a node to its place for the source map, and the text after it to the place around it. */
  located<Node extends t.Node>(node: Node, span: Span, within: Span): Node;
  /** Notes that a statement makes a call that belongs in a call chain. */
  waiting(statement: t.Statement, span: Span): t.Statement;
}

export function emitProcedure(procedure: Procedure, around: Surroundings): t.Statement {
  const emitter = new ProcedureEmitter(procedure, around);
  const name = t.identifier(around.nameOf(procedure));
  const parameters = procedure.parameters.map((parameter) => emitter.identifier(parameter));
  const body = t.blockStatement(emitter.block(procedure.body));
  const { resumes, span } = procedure;
  if (!resumes) return around.located(t.functionDeclaration(name, parameters, body), span, span);
  const frame = t.objectExpression([
    ...(resumes.site ? [property("site", stringLiteral(around.site(resumes.site)))] : []),
    property("size", literal(parameters.length - 2)),
    t.objectMethod("method", t.identifier("resume"), parameters, body),
  ]);
  return t.variableDeclaration("const", [t.variableDeclarator(name, frame)]);
}

class ProcedureEmitter {
  readonly #around: Surroundings;
  readonly #names: Names;
  readonly #declarations: Declarations;
  /** The place of the innermost thing being emitted. */
  #place: Span;
  readonly #labels = new Names();
  readonly #turns = new Map<Label, Label>();
  /** The loop that a jump with no label means, and whether a plain `break` leaves all of it. */
  #innermost: { readonly label: Label; readonly hasEnding: boolean } | undefined;

  constructor({ parameters, body, span }: Procedure, around: Surroundings) {
    this.#place = span;
    const { globals } = around;
    const variables = [...new Set([...parameters, ...variablesIn(body)])];
    const outerNames = variables.filter((variable) => globals.has(variable)).map(around.nameOf);
    forEachValue(body, (value) => "procedure" in value && outerNames.push(around.nameOf(value.procedure)));
    this.#around = around;
    this.#names = new Names(outerNames);
    // The user's variables choose first.
    const locals = variables.filter((variable) => !globals.has(variable));
    for (const local of locals.sort((a, b) => Number(!!a.temporary) - Number(!!b.temporary))) {
      this.#names.give(local, local.name);
    }
    this.#declarations = placeDeclarations(
      body,
      (variable) => !globals.has(variable) && !parameters.includes(variable),
    );
  }

  identifier(variable: Variable): t.Identifier {
    return t.identifier(this.#names.of(variable) ?? this.#around.nameOf(variable));
  }

  block(block: Block): t.Statement[] {
    return block.flatMap((statement) => {
      const { span } = statement;
      const emitted =
        statement.kind === "loop"
          ? this.#loop(statement)
          : statement.kind === "labelled"
            ? this.#labelled(statement.label, this.block(statement.body))
            : [this.#at(span, () => this.#statement(statement))];
      const declared = this.#declarations.before.get(statement);
      if (!declared) return emitted;
      const declarators = declared.map((variable) => t.variableDeclarator(this.identifier(variable)));
      return [t.variableDeclaration("let", declarators), ...emitted];
    });
  }

  #at<Node extends t.Node>(span: Span, emit: () => Node): Node {
    const within = this.#place;
    this.#place = span;
    const node = this.#around.located(emit(), span, within);
    this.#place = within;
    return node;
  }

  #statement(statement: Statement): t.Statement {
    switch (statement.kind) {
      case "assign": {
        const keyword = this.#declarations.keywords.get(statement);
        const [name, value] = [this.identifier(statement.variable), this.#value(statement.value)];
        const emitted = keyword
          ? t.variableDeclaration(keyword, [t.variableDeclarator(name, value)])
          : t.expressionStatement(t.assignmentExpression("=", name, value));
        return this.#noteCall(emitted, statement.value);
      }
      case "evaluate":
        return this.#noteCall(t.expressionStatement(this.#value(statement.value)), statement.value);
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
    if (!this.#turns.has(label)) this.#turns.set(label, { name: "turn" });
    return this.#turns.get(label)!;
  }

  #label(label: Label): t.Identifier {
    return t.identifier(this.#labels.of(label) ?? this.#labels.give(label, label.name));
  }

  /** Puts a label on statements if a jump has named it. */
  #labelled(label: Label, statements: t.Statement[]): t.Statement[] {
    if (!this.#labels.of(label)) return statements;
    const [first] = statements;
    const isWhole = statements.length === 1 && !t.isDeclaration(first);
    return [t.labeledStatement(this.#label(label), isWhole ? first! : t.blockStatement(statements))];
  }

  #noteCall(emitted: t.Statement, value: Value): t.Statement {
    // The alternatives to a call come before it.
    if (value.kind === "choice") return this.#noteCall(emitted, value.operands[2]!);
    const isListed = isCall(value) && !(value.kind === "call" && value.hidden);
    return isListed ? this.#around.waiting(emitted, value.span) : emitted;
  }

  #branch({ value, consequent, alternative }: If): t.Statement {
    const [whenTrue, whenFalse] = [this.block(consequent), this.block(alternative)];
    const isOneLine = whenTrue.length === 1 && whenFalse.length === 0 && t.isCompletionStatement(whenTrue[0]);
    const isChain = whenFalse.length === 1 && t.isIfStatement(whenFalse[0]);
    const otherwise = whenFalse.length === 0 ? null : isChain ? whenFalse[0] : t.blockStatement(whenFalse);
    return t.ifStatement(
      this.#value(value),
      isOneLine ? whenTrue[0]! : t.blockStatement(whenTrue),
      otherwise,
    );
  }

  /** What follows a loop's opening test goes after the loop. V8 optimises badly around code inside that has never run. */
  #loop(loop: Loop): t.Statement[] {
    const { label } = loop;
    const body = isJumpTo(label, loop.body.at(-1), "continue") ? loop.body.slice(0, -1) : loop.body;
    const [first] = body;
    const test =
      first?.kind === "if" && isWayOut(first, label) && !this.#declarations.before.has(first)
        ? first
        : undefined;
    const ending = test?.consequent.filter((statement) => !isJumpTo(label, statement)) ?? [];

    const outer = this.#innermost;
    // Any other `break` must now skip that ending too.
    this.#innermost = { label, hasEnding: ending.length > 0 };
    const repeat = this.#at((test ?? loop).span, () => {
      const condition = test ? this.#value(negation(test.value, test.span)) : t.booleanLiteral(true);
      return t.whileStatement(condition, t.blockStatement(this.block(test ? body.slice(1) : body)));
    });
    this.#innermost = outer;
    return this.#labelled(label, [...this.#labelled(this.#turnOf(label), [repeat]), ...this.block(ending)]);
  }

  #value(value: Value): t.Expression {
    return "span" in value ? this.#at(value.span, () => this.#expression(value)) : this.#expression(value);
  }

  #expression(value: Value): t.Expression {
    const around = this.#around;
    const operands = "operands" in value ? value.operands.map((operand) => this.#value(operand)) : [];
    switch (value.kind) {
      case "constant":
        return literal(value.value);
      case "variable":
        return this.identifier(value.variable);
      case "choice":
        return conditional(...(operands as [t.Expression, t.Expression, t.Expression]));
      case "closure":
        return newClosure(
          value.procedure,
          around.entryOf(value.procedure),
          operands,
          around.helper("Closure"),
        );
      case "code":
        return this.#code(value.procedure);
      case "frame":
        return t.identifier(around.nameOf(value.procedure));
      case "call":
        return t.callExpression(this.#code(value.procedure), operands);
      case "operation": {
        const site = (): t.Expression => stringLiteral(around.site(value.span));
        return value.primitive.emit(operands, { helper: around.helper, site });
      }
    }
  }

  #code(procedure: Procedure): t.Expression {
    const name = t.identifier(this.#around.nameOf(procedure));
    return procedure.resumes ? t.memberExpression(name, t.identifier("resume")) : name;
  }
}

function conditional(test: t.Expression, consequent: t.Expression, alternative: t.Expression): t.Expression {
  if (t.isBooleanLiteral(alternative, { value: false })) return t.logicalExpression("&&", test, consequent);
  if (t.isBooleanLiteral(consequent, { value: true })) return t.logicalExpression("||", test, alternative);
  return t.conditionalExpression(test, consequent, alternative);
}

/** A test whose only branch leaves the loop, and names it nowhere but in a final `break`. */
function isWayOut({ consequent, alternative }: If, loop: Label): boolean {
  const ending = isJumpTo(loop, consequent.at(-1), "break") ? consequent.slice(0, -1) : consequent;
  const namesLoop = someStatement(ending, (statement) => isJumpTo(loop, statement));
  return alternative.length === 0 && !fallsThrough(consequent) && !namesLoop;
}
