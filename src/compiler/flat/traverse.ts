// Traversals of, and questions about, the flat IR. Procedures are of bounded depth, so these recurse.
import type { Variable } from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import type {
  Block,
  Call,
  Jump,
  Label,
  Labelled,
  Loop,
  Operation,
  Procedure,
  Statement,
  Value,
} from "./ir.ts";

const NO_BLOCKS: readonly Block[] = [];

export function blocksOf(statement: Statement): readonly Block[] {
  if (statement.kind === "if") return [statement.consequent, statement.alternative];
  if (statement.kind === "speculate") return [statement.fast, statement.general];
  return "body" in statement ? [statement.body] : NO_BLOCKS;
}

// What a rewrite leaves as it was stays the same object, so nothing is copied or analysed again without need.

export function withBlocks(statement: Statement, replace: (block: Block) => Block): Statement {
  const old = blocksOf(statement);
  const blocks = mapShared(old, replace);
  if (blocks === old) return statement;
  const [first, second] = blocks as [Block, Block];
  if (statement.kind === "if") return { ...statement, consequent: first, alternative: second };
  if (statement.kind === "speculate") return { ...statement, fast: first, general: second };
  return { ...(statement as Loop | Labelled), body: first };
}

export function withValue<Holder extends Statement & { value: Value }>(
  statement: Holder,
  value: Value,
): Holder {
  return value === statement.value ? statement : { ...statement, value };
}

function mapShared<Item>(items: readonly Item[], replace: (item: Item) => Item): readonly Item[] {
  let copy: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = replace(items[index]!);
    if (item !== items[index]) (copy ??= [...items])[index] = item;
  }
  return copy ?? items;
}

/** `old` itself, if `items` are the same. */
export function shared<Item>(old: readonly Item[], items: readonly Item[]): readonly Item[] {
  const isSame = old.length === items.length && old.every((one, index) => one === items[index]);
  // An array that has been pushed to keeps spare room, which a copy does not.
  return isSame ? old : items.slice();
}

export function withOperands<Holder extends Value & { operands: readonly Value[] }>(
  value: Holder,
  operands: readonly Value[],
): Holder {
  const same = shared(value.operands, operands);
  return same === value.operands ? value : { ...value, operands: same };
}

export function someStatement(block: Block, test: (statement: Statement) => unknown): boolean {
  for (const statement of block) {
    if (test(statement)) return true;
    for (const inner of blocksOf(statement)) if (someStatement(inner, test)) return true;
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
  function map(block: Block): Block {
    const statements: Statement[] = [];
    for (const statement of block) {
      const replacement = replace(withBlocks(statement, map));
      if ("kind" in replacement) statements.push(replacement);
      else statements.push(...replacement);
    }
    return shared(block, statements);
  }
  return map(block);
}

/** Replaces values, inner ones first. */
export function mapValue(value: Value, replace: (value: Value) => Value): Value {
  if (!("operands" in value)) return replace(value);
  const operands = mapShared(value.operands, (operand) => mapValue(operand, replace));
  return replace(operands === value.operands ? value : { ...value, operands });
}

export function mapValues(block: Block, replace: (value: Value) => Value): Block {
  return mapStatements(block, (statement) =>
    "value" in statement ? withValue(statement, mapValue(statement.value, replace)) : statement,
  );
}

/** A copy that can stand beside the original: its statements, and the labels that it declares, are its own. */
export function copyBlock(block: Block, rename = (variable: Variable): Variable => variable): Block {
  const labels: Label[] = [];
  forEachStatement(block, (statement) => "label" in statement && labels.push(statement.label));
  const relabel = copying(labels);
  const renamed = mapValues(block, (value) =>
    value.kind === "variable" ? { kind: "variable", variable: rename(value.variable) } : value,
  );
  return mapStatements(renamed, (statement) => {
    if (statement.kind === "assign") return { ...statement, variable: rename(statement.variable) };
    if ("target" in statement) return { ...statement, target: relabel(statement.target) };
    return "label" in statement ? { ...statement, label: relabel(statement.label) } : { ...statement };
  });
}

/** A renaming that gives each of some variables or labels a fresh copy, and leaves any other as it is. */
export function copying<Name extends Variable | Label>(names: Iterable<Name>): (name: Name) => Name {
  const copies = new Map(Array.from(names, (name) => [name, { ...name }]));
  return (name) => copies.get(name) ?? name;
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
  if (!last) return true;
  if (last.kind === "return" || "target" in last) return false;
  if (last.kind === "loop") return breaksTo(last.label, last.body);
  if (last.kind === "labelled") return fallsThrough(last.body) || breaksTo(last.label, last.body);
  const blocks = blocksOf(last);
  return blocks.length === 0 || blocks.some(fallsThrough);
}

export function isJumpTo(label: Label, statement: Statement | undefined, kind?: Jump["kind"]): boolean {
  return (
    !!statement && "target" in statement && statement.target === label && (!kind || statement.kind === kind)
  );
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
  forEachStatement(block, () => size++);
  forEachValue(block, () => size++);
  return size;
}
