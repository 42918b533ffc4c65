// Bounds the depth and size of every function by moving parts of it into functions of their own.
// Later passes may then recurse and be quadratic in a function's size, and neither Babel nor V8 overflows.
import { call, sequence, thunk } from "../core/build.ts";
import type { Expression, Program } from "../core/ir.ts";
import { childrenOf, rewrite, withChildren } from "../core/traverse.ts";
import { requiredPass } from "./pass.ts";

const GREATEST_HEIGHT = 64;
const GREATEST_WEIGHT = 500;

interface Size {
  readonly height: number;
  /** The number of nodes that are not leaves. */
  readonly weight: number;
}

const LEAF: Size = { height: 0, weight: 0 };

export const splitLargeFunctions = requiredPass(
  "split-large-functions",
  ["part"],
  (program: Program, { fired }) => {
    /** Only of the nodes whose parent has not been measured yet. */
    const sizes = new Map<Expression, Size>();
    const sizeOf = (node: Expression): Size => sizes.get(node) ?? LEAF;
    const weigh = (nodes: readonly Expression[]): number =>
      nodes.reduce((sum, node) => sum + sizeOf(node).weight, 0);

    function measure(node: Expression): Expression {
      const children = node.kind === "lambda" ? [] : childrenOf(node);
      const height = children.reduce((highest, child) => Math.max(highest, sizeOf(child).height), 0);
      sizes.set(node, { height: height + 1, weight: weigh(children) + 1 });
      for (const child of childrenOf(node)) sizes.delete(child);
      return node;
    }

    function outline(node: Expression): Expression {
      fired("part");
      return measure(call(thunk("part", node), [], node.span));
    }

    function splitItems(items: readonly Expression[]): readonly Expression[] {
      if (weigh(items) <= GREATEST_WEIGHT) return items;
      const groups: Expression[][] = [];
      let room = -1;
      for (const item of items) {
        if (sizeOf(item).weight > room) {
          groups.push([]);
          room = GREATEST_WEIGHT;
        }
        room -= sizeOf(item).weight;
        groups.at(-1)!.push(item);
      }
      return splitItems(groups.map((group) => outline(sequence(group, group[0]!.span))));
    }

    function splitOperands(operands: readonly Expression[]): readonly Expression[] {
      if (weigh(operands) <= GREATEST_WEIGHT) return operands;
      const heaviest = operands.reduce((best, node) =>
        sizeOf(node).weight > sizeOf(best).weight ? node : best,
      );
      return splitOperands(operands.with(operands.indexOf(heaviest), outline(heaviest)));
    }

    function split(node: Expression): Expression {
      if (node.kind === "constant" || node.kind === "read" || node.kind === "isSet") return node;
      if (node.kind === "lambda") return measure(node);
      const children = childrenOf(node);
      const lighter = node.kind === "sequence" ? splitItems(children) : splitOperands(children);
      const result = measure(lighter === children ? node : withChildren(node, lighter));
      return sizeOf(result).height > GREATEST_HEIGHT ? outline(result) : result;
    }

    return { ...program, body: rewrite(program.body, split) };
  },
);
