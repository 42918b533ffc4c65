// Traversals of, and questions about, the flat IR. Procedures are of bounded depth, so these recurse.
import type { Variable } from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import type { Block, Call, Operation, Procedure, Statement, Value } from "./ir.ts";

export function blocksOf(statement: Statement): readonly Block[] {
  if (statement.kind === "if") return [statement.consequent, statement.alternative];
  return statement.kind === "loop" ? [statement.body] : [];
}

export function withBlocks(statement: Statement, replace: (block: Block) => Block): Statement {
  if (statement.kind === "loop") return { ...statement, body: replace(statement.body) };
  if (statement.kind !== "if") return statement;
  return {
    ...statement,
    consequent: replace(statement.consequent),
    alternative: replace(statement.alternative),
  };
}

export function someStatement(block: Block, test: (statement: Statement) => unknown): boolean {
  for (const statement of block) {
    if (test(statement)) return true;
    if (statement.kind === "loop" && someStatement(statement.body, test)) return true;
    if (statement.kind !== "if") continue;
    if (someStatement(statement.consequent, test) || someStatement(statement.alternative, test)) return true;
  }
  return false;
}

export function forEachStatement(block: Block, visit: (statement: Statement) => void): void {
  someStatement(block, (statement) => void visit(statement));
}

export function someValue(value: Value, test: (value: Value) => unknown): boolean {
  if (test(value)) return true;
  const { operands } = value as Partial<Operation>;
  if (operands) for (const operand of operands) if (someValue(operand, test)) return true;
  return false;
}

export function someValueIn(block: Block, test: (value: Value) => unknown): boolean {
  return someStatement(block, (statement) => "value" in statement && someValue(statement.value, test));
}

export function forEachValue(block: Block, visit: (value: Value) => void): void {
  someValueIn(block, (value) => void visit(value));
}

/** Replaces statements, inner ones first. */
export function mapStatements(block: Block, replace: (statement: Statement) => Statement | Block): Block {
  return block.flatMap((statement) =>
    replace(withBlocks(statement, (inner) => mapStatements(inner, replace))),
  );
}

/** Replaces values, inner ones first. */
export function mapValue(value: Value, replace: (value: Value) => Value): Value {
  if (!("operands" in value)) return replace(value);
  return replace({ ...value, operands: value.operands.map((operand) => mapValue(operand, replace)) });
}

export function mapValues(block: Block, replace: (value: Value) => Value): Block {
  return mapStatements(block, (statement) =>
    "value" in statement ? { ...statement, value: mapValue(statement.value, replace) } : statement,
  );
}

export function renameVariables(block: Block, rename: (variable: Variable) => Variable): Block {
  const read = mapValues(block, (value) =>
    value.kind === "variable" ? { ...value, variable: rename(value.variable) } : value,
  );
  return mapStatements(read, (statement) =>
    statement.kind === "assign" ? { ...statement, variable: rename(statement.variable) } : statement,
  );
}

/** A renaming that gives each of `variables` a fresh copy, and leaves any other as it is. */
export function copying(variables: readonly Variable[]): (variable: Variable) => Variable {
  const copies = new Map(variables.map((variable) => [variable, { ...variable }]));
  return (variable) => copies.get(variable) ?? variable;
}

export function reads(value: Value, variable: Variable): boolean {
  return someValue(value, (inner) => inner.kind === "variable" && inner.variable === variable);
}

export function assignedIn(block: Block): Set<Variable> {
  const variables = new Set<Variable>();
  forEachStatement(block, (statement) => statement.kind === "assign" && variables.add(statement.variable));
  return variables;
}

/** Every variable that a block reads or assigns. */
export function variablesIn(block: Block): Set<Variable> {
  const variables = assignedIn(block);
  forEachValue(block, (value) => value.kind === "variable" && variables.add(value.variable));
  return variables;
}

/** Whether it may run the user's code. */
export function isCall(value: Value): value is Call | Operation {
  return value.kind === "call" || (value.kind === "operation" && value.primitive.control !== undefined);
}

export function hasEffect(value: Value, least: Effect): boolean {
  return someValue(
    value,
    (inner) => inner.kind === "call" || (inner.kind === "operation" && inner.primitive.effect >= least),
  );
}

export function isRemovable(value: Value): boolean {
  return !hasEffect(value, Effect.fails);
}

/** Whether control can reach the end of a block. */
export function fallsThrough(block: Block): boolean {
  const last = block.at(-1);
  if (last?.kind === "if") return fallsThrough(last.consequent) || fallsThrough(last.alternative);
  if (last?.kind === "loop") return last.forgives === true || breaksOut(last.body);
  return last === undefined || last.kind === "assign" || last.kind === "evaluate";
}

/** Whether a loop with this body has a `break` of its own. */
export function breaksOut(block: Block): boolean {
  return block.some(
    (statement) =>
      statement.kind === "break" || (statement.kind === "if" && blocksOf(statement).some(breaksOut)),
  );
}

/** The procedures that one calls or makes closures of. */
export function mentionedBy(procedure: Procedure): Set<Procedure> {
  const mentioned = new Set<Procedure>();
  forEachValue(procedure.body, (value) => "procedure" in value && mentioned.add(value.procedure));
  return mentioned;
}

/** The number of statements and values. */
export function sizeOf(block: Block): number {
  let size = 0;
  forEachStatement(block, () => size++);
  forEachValue(block, () => size++);
  return size;
}
