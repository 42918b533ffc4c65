import { fill, group, line, type Doc, type Pen } from "./pen.ts";

/** A run of binary operators. Where it is too long, it breaks after the loosest first. */
export function layOutOperators<Operand, Operator extends string>(
  pen: Pen,
  operands: readonly Operand[],
  operators: readonly Operator[],
  levelOf: (operator: Operator) => number,
  write: (operand: Operand) => Doc,
): Doc {
  function run(first: number, last: number): Doc {
    if (first === last) return write(operands[first]!);
    const levels = operators.slice(first, last).map(levelOf);
    const loosest = levels.reduce((least, level) => Math.min(least, level));
    const cuts = levels.flatMap((level, index) => (level === loosest ? [first + index] : []));
    const operator = (cut: number | undefined): Doc =>
      cut === undefined ? "" : [pen.gap(" "), pen.take(operators[cut]!)];
    const head = [run(first, cuts[0]!), operator(cuts[0])];
    const rest = cuts.flatMap((cut, index) => [
      pen.indent(pen.gap(line)),
      pen.indent([run(cut + 1, cuts[index + 1] ?? last), operator(cuts[index + 1])]),
    ]);
    return group(fill([head, ...rest]));
  }
  return run(0, operators.length);
}
