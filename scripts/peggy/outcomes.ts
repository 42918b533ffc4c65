// What the next character alone tells of an expression.
import type { ast } from "peggy";
import { CODES, membersOf, WIDE } from "./characters.ts";

export type Expression = ast.Expression | ast.Named;

/** The most that an expression may do: fail, match nothing, or go on to read or run something. */
export const [FAILS, STAYS, GOES_ON] = [0, 1, 2];

/** One for each code. An action that has matched nothing is taken to have no effect. */
export function outcomesOf(node: Expression, rules: ReadonlyMap<string, ast.Rule>): number[] {
  const of = (part: Expression): number[] => outcomesOf(part, rules);
  switch (node.type) {
    case "literal": {
      const first = Math.min(node.value.charCodeAt(0), WIDE);
      return CODES.map((code) =>
        node.value === "" ? STAYS : node.ignoreCase || code === first ? GOES_ON : FAILS,
      );
    }
    case "class":
      return membersOf(node).map((isMember, code) => (isMember || code === WIDE ? GOES_ON : FAILS));
    case "rule_ref":
      return of(rules.get(node.name)!.expression);
    case "choice":
      return node.alternatives
        .map(of)
        .reduce((first, second) => first.map((outcome, code) => Math.max(outcome, second[code]!)));
    case "sequence":
      return node.elements.reduce(
        (before, part) => {
          const own = before.includes(STAYS) ? of(part) : before;
          return before.map((outcome, code) => (outcome === STAYS ? own[code]! : outcome));
        },
        CODES.map(() => STAYS),
      );
    case "optional":
    case "zero_or_more":
    case "repeated":
    case "simple_not":
      return of(node.expression).map((outcome) => Math.max(outcome, STAYS));
    default:
      // A predicate may report a mistake, so it must always run.
      return "expression" in node ? of(node.expression) : CODES.map(() => GOES_ON);
  }
}
