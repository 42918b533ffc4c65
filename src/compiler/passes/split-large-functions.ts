// Bounds the depth and size of every function by moving parts of it into functions of their own.
// Later passes may then recurse and be quadratic in a function's size, and neither Babel nor V8 overflows.
import { call, sequence, thunk } from "../core/build.ts";
import type { Expression, Program } from "../core/ir.ts";
import { childrenOf, rewrite, withChildren } from "../core/traverse.ts";
import { requiredPass } from "./pass.ts";

const GREATEST_HEIGHT = 64;
const GREATEST_WEIGHT = 500;

interface Measured {
  readonly node: Expression;
  readonly height: number;
  /** The number of nodes that are not leaves. */
  readonly weight: number;
}

export const splitLargeFunctions = requiredPass(
  "split-large-functions",
  ["part"],
  (program: Program, { fired }) => {
    function outline(node: Expression): Measured {
      fired("part");
      return { node: call(thunk("part", node), [], node.span), height: 1, weight: 1 };
    }

    function splitItems(items: readonly Measured[]): readonly Measured[] {
      if (weigh(items) <= GREATEST_WEIGHT) return items;
      const groups: Expression[][] = [];
      let room = -1;
      for (const { node, weight } of items) {
        if (weight > room) {
          groups.push([]);
          room = GREATEST_WEIGHT;
        }
        room -= weight;
        groups.at(-1)!.push(node);
      }
      return splitItems(groups.map((group) => outline(sequence(group, group[0]!.span))));
    }

    function splitOperands(operands: readonly Measured[]): readonly Measured[] {
      if (weigh(operands) <= GREATEST_WEIGHT) return operands;
      const heaviest = operands.reduce((best, one) => (one.weight > best.weight ? one : best));
      return splitOperands(operands.with(operands.indexOf(heaviest), outline(heaviest.node)));
    }

    /** The nodes whose parent has not been measured yet. Leaves are left out. */
    const measured: Measured[] = [];

    function measure(node: Expression): Measured {
      const children = childrenOf(node);
      const parts = new Array<Measured>(children.length);
      for (let index = children.length - 1; index >= 0; index--) {
        const child = children[index]!;
        parts[index] = isLeaf(child) ? { node: child, height: 0, weight: 0 } : measured.pop()!;
      }
      if (node.kind === "lambda") return { node, height: 1, weight: 1 };
      const lighter = node.kind === "sequence" ? splitItems(parts) : splitOperands(parts);
      if (lighter !== parts)
        node = withChildren(
          node,
          lighter.map((part) => part.node),
        );
      const height = 1 + lighter.reduce((highest, part) => Math.max(highest, part.height), 0);
      return height > GREATEST_HEIGHT ? outline(node) : { node, height, weight: 1 + weigh(lighter) };
    }

    function split(node: Expression): Expression {
      if (isLeaf(node)) return node;
      const result = measure(node);
      measured.push(result);
      return result.node;
    }

    return { ...program, body: rewrite(program.body, split) };
  },
);

function isLeaf({ kind }: Expression): boolean {
  return kind === "constant" || kind === "read" || kind === "isSet";
}

function weigh(parts: readonly Measured[]): number {
  return parts.reduce((sum, { weight }) => sum + weight, 0);
}
