// Traversals of, and questions about, the flat IR. Procedures are of bounded depth, so these recurse.
import type { Variable } from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import { assign, branch, call } from "./build.ts";
import type { Block, Call, Jump, Label, Loop, Operation, Procedure, Statement, Value } from "./ir.ts";

const NO_BLOCKS: readonly Block[] = [];

const NO_VALUES: readonly Value[] = [];

// These run for every node in every pass. So they go by `kind`, which V8 reads far faster than it answers `in`,
// and they spell out what they build, since a spread gives each copy a shape of its own.

export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case "if":
      return [statement.consequent, statement.alternative];
    case "speculate":
      return [statement.fast, statement.general];
    case "loop":
    case "labelled":
      return [statement.body];
    default:
      return NO_BLOCKS;
  }
}

export function hasValue(statement: Statement): statement is Extract<Statement, { readonly value: Value }> {
  const { kind } = statement;
  return kind === "assign" || kind === "return" || kind === "if" || kind === "evaluate";
}

export function isJump(statement: Statement): statement is Jump {
  const { kind } = statement;
  return kind === "break" || kind === "continue" || kind === "bail";
}

export function operandsOf(value: Value): readonly Value[] {
  return (value as Partial<Operation>).operands ?? NO_VALUES;
}

// What a rewrite leaves as it was stays the same object, so nothing is copied or analysed again without need.

export function withBlocks(statement: Statement, replace: (block: Block) => Block): Statement {
  const { kind } = statement;
  switch (kind) {
    case "if": {
      const consequent = replace(statement.consequent);
      const alternative = replace(statement.alternative);
      const isSame = consequent === statement.consequent && alternative === statement.alternative;
      return isSame ? statement : branch(statement.value, consequent, alternative, statement.span);
    }
    case "speculate": {
      const fast = replace(statement.fast);
      const general = replace(statement.general);
      const isSame = fast === statement.fast && general === statement.general;
      return isSame ? statement : { ...statement, fast, general };
    }
    case "loop":
    case "labelled": {
      const body = replace(statement.body);
      return body === statement.body
        ? statement
        : { kind, label: statement.label, body, span: statement.span };
    }
    default:
      return statement;
  }
}

export function withValue<Holder extends Statement & { value: Value }>(
  statement: Holder,
  value: Value,
): Holder {
  if (value === statement.value) return statement;
  const { kind, span } = statement;
  if (statement.kind === "assign") return assign(statement.variable, value, span) as Holder;
  if (statement.kind === "if")
    return branch(value, statement.consequent, statement.alternative, span) as Holder;
  return { kind, value, span } as Holder;
}

/** `old` itself, if `items` are the same. */
export function shared<Item>(old: readonly Item[], items: readonly Item[]): readonly Item[] {
  let isSame = old.length === items.length;
  for (let index = 0; isSame && index < old.length; index++) isSame = old[index] === items[index];
  // An array that has been pushed to keeps spare room, which a copy does not.
  return isSame ? old : items.slice();
}

export function withOperands<Holder extends Value & { operands: readonly Value[] }>(
  value: Holder,
  replacements: readonly Value[],
): Holder {
  const operands = shared(value.operands, replacements);
  if (operands === value.operands) return value;
  const { kind } = value;
  if (value.kind === "choice") return { kind, operands } as Holder;
  if (value.kind === "operation")
    return { kind, primitive: value.primitive, operands, span: value.span } as Holder;
  if (value.kind === "call") return call(value.procedure, operands, value.span, value.hidden) as Holder;
  return { ...value, operands };
}

export function someStatement(block: Block, test: (statement: Statement) => unknown): boolean {
  for (let index = 0; index < block.length; index++) {
    const statement = block[index]!;
    if (test(statement) || someInside(statement, test)) return true;
  }
  return false;
}

/** Of the statements in its blocks. */
export function someInside(statement: Statement, test: (statement: Statement) => unknown): boolean {
  switch (statement.kind) {
    case "if":
      return someStatement(statement.consequent, test) || someStatement(statement.alternative, test);
    case "speculate":
      return someStatement(statement.fast, test) || someStatement(statement.general, test);
    case "loop":
    case "labelled":
      return someStatement(statement.body, test);
    default:
      return false;
  }
}

export function forEachStatement(block: Block, visit: (statement: Statement) => void): void {
  someStatement(block, (statement) => void visit(statement));
}

export function someValue(value: Value, test: (value: Value) => unknown): boolean {
  if (test(value)) return true;
  const operands = operandsOf(value);
  for (let index = 0; index < operands.length; index++) if (someValue(operands[index]!, test)) return true;
  return false;
}

export function someValueIn(block: Block, test: (value: Value) => unknown): boolean {
  return someStatement(block, (statement) => hasValue(statement) && someValue(statement.value, test));
}

export function forEachValue(block: Block, visit: (value: Value) => void): void {
  someValueIn(block, (value) => void visit(value));
}

/** Replaces the statements of this block alone. */
export function mapBlock(block: Block, replace: (statement: Statement) => Statement | Block): Block {
  let statements: Statement[] | undefined;
  for (let index = 0; index < block.length; index++) {
    const replacement = replace(block[index]!);
    if (!statements && replacement === block[index]) continue;
    statements ??= block.slice(0, index);
    if (!Array.isArray(replacement)) statements.push(replacement as Statement);
    else for (const statement of replacement) statements.push(statement);
  }
  return statements ? shared(block, statements) : block;
}

/** Replaces statements, inner ones first. */
export function mapStatements(block: Block, replace: (statement: Statement) => Statement | Block): Block {
  const step = (statement: Statement): Statement | Block => replace(withBlocks(statement, map));
  const map = (block: Block): Block => mapBlock(block, step);
  return map(block);
}

/** Replaces values, inner ones first. */
export function mapValue(value: Value, replace: (value: Value) => Value): Value {
  const operands = operandsOf(value);
  let copy: Value[] | undefined;
  for (let index = 0; index < operands.length; index++) {
    const operand = mapValue(operands[index]!, replace);
    if (operand !== operands[index]) (copy ??= operands.slice())[index] = operand;
  }
  return replace(copy ? withOperands(value as Operation, copy) : value);
}

export function mapValues(block: Block, replace: (value: Value) => Value): Block {
  return mapStatements(block, (statement) =>
    hasValue(statement) ? withValue(statement, mapValue(statement.value, replace)) : statement,
  );
}

export function reads(value: Value, variable: Variable): boolean {
  if (value.kind === "variable") return value.variable === variable;
  for (const operand of operandsOf(value)) if (reads(operand, variable)) return true;
  return false;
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
  const { kind } = value;
  if (kind === "call" || (kind === "operation" && value.primitive.effect >= least)) return true;
  for (const operand of operandsOf(value)) if (hasEffect(operand, least)) return true;
  return false;
}

export function isRemovable(value: Value): boolean {
  return !hasEffect(value, Effect.fails);
}

/** Whether control can reach the end of a block. */
export function fallsThrough(block: Block): boolean {
  if (block.length === 0) return true;
  const last = block[block.length - 1]!;
  switch (last.kind) {
    case "return":
    case "break":
    case "continue":
    case "bail":
      return false;
    case "if":
      return fallsThrough(last.alternative) || fallsThrough(last.consequent);
    case "speculate":
      return fallsThrough(last.fast) || fallsThrough(last.general);
    case "loop":
      return breaksTo(last.label, last.body);
    case "labelled":
      return fallsThrough(last.body) || breaksTo(last.label, last.body);
    default:
      return true;
  }
}

export function isJumpTo(label: Label, statement: Statement | undefined, kind?: Jump["kind"]): boolean {
  return !!statement && isJump(statement) && statement.target === label && (!kind || statement.kind === kind);
}

export function breaksTo(label: Label, block: Block): boolean {
  return someStatement(block, (statement) => isJumpTo(label, statement, "break"));
}

/** The loop that is a procedure's whole body, if there is one. To start a turn of it is to call the procedure. */
export function wholeLoopOf({ body }: Procedure): Loop | undefined {
  return body.length === 1 && body[0]!.kind === "loop" ? body[0] : undefined;
}

/** The number of statements and values. */
export function sizeOf(block: Block): number {
  let size = 0;
  const count = (): void => void size++;
  forEachStatement(block, (statement) => {
    count();
    if (hasValue(statement)) someValue(statement.value, count);
  });
  return size;
}
