// One procedure as a Babel AST.
import * as t from "@babel/types";
import type { Variable } from "../core/ir.ts";
import { negation } from "../flat/build.ts";
import type { Block, If, Loop, Procedure, Statement, Value } from "../flat/ir.ts";
import { forEachValue, isCall, isRemovable, someStatement, variablesIn } from "../flat/traverse.ts";
import type { Span } from "../source/source.ts";
import { placeDeclarations, type Declarations } from "./declarations.ts";
import type { HelperName } from "./link.ts";
import { literal, property, stringLiteral } from "./literals.ts";
import { Names } from "./names.ts";

/** What a procedure needs from the module around it. */
export interface Surroundings {
  readonly globals: ReadonlySet<Variable>;
  nameOf(owner: Variable | Procedure): string;
  /** The function that makes closures of a procedure with captured variables. */
  factoryOf(procedure: Procedure): string;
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

/** Being a function of its own, it copies the captured variables, which a loop may go on to change. */
export function emitClosureFactory(procedure: Procedure, around: Surroundings): t.Statement {
  const names = new Names([around.nameOf(procedure)]);
  const parameters = procedure.parameters.map((parameter) =>
    t.identifier(names.give(parameter, parameter.name)),
  );
  const { captures } = procedure.closure!;
  const call = t.callExpression(t.identifier(around.nameOf(procedure)), parameters);
  const closure = newClosure(procedure, t.arrowFunctionExpression(parameters.slice(captures), call), around);
  const body = t.blockStatement([t.returnStatement(closure)]);
  return t.functionDeclaration(
    t.identifier(around.factoryOf(procedure)),
    parameters.slice(0, captures),
    body,
  );
}

function newClosure({ closure }: Procedure, code: t.Expression, around: Surroundings): t.Expression {
  return t.newExpression(around.helper("Closure"), [literal(closure!.label), literal(closure!.arity), code]);
}

class ProcedureEmitter {
  readonly #around: Surroundings;
  readonly #names: Names;
  readonly #declarations: Declarations;
  /** The place of the innermost thing being emitted. */
  #place: Span;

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
      const emitted = this.#at(statement.span, () => this.#statement(statement));
      const declared = this.#declarations.before.get(statement);
      if (!declared) return [emitted];
      const declarators = declared.map((variable) => t.variableDeclarator(this.identifier(variable)));
      return [t.variableDeclaration("let", declarators), emitted];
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
      case "loop":
        return statement.forgives && mayThrow(statement.body)
          ? forgiving(this.#loop(statement))
          : this.#loop(statement);
      case "break":
        return t.breakStatement();
      case "continue":
        return t.continueStatement();
    }
  }

  #noteCall(emitted: t.Statement, value: Value): t.Statement {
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

  #loop(loop: Loop): t.Statement {
    const body = loop.body.at(-1)?.kind === "continue" ? loop.body.slice(0, -1) : loop.body;
    const [first] = body;
    const opensWithTest =
      first?.kind === "if" &&
      first.consequent[0]?.kind === "break" &&
      first.alternative.length === 0 &&
      !this.#declarations.before.has(first);
    if (!opensWithTest) return t.whileStatement(t.booleanLiteral(true), t.blockStatement(this.block(body)));
    return t.whileStatement(
      this.#value(negation(first.value, first.span)),
      t.blockStatement(this.block(body.slice(1))),
    );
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
        if (operands.length === 0) return newClosure(value.procedure, this.#code(value.procedure), around);
        return t.callExpression(t.identifier(around.factoryOf(value.procedure)), operands);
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

function mayThrow(block: Block): boolean {
  return someStatement(block, (statement) => "value" in statement && !isRemovable(statement.value));
}

function forgiving(statement: t.Statement): t.Statement {
  return t.tryStatement(t.blockStatement([statement]), t.catchClause(null, t.blockStatement([])));
}
