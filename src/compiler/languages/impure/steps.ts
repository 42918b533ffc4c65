import type { IsStep } from "../../syntax/steps.ts";
import type { Node } from "./syntax.ts";

/** An item of the program or of a block, a body, a branch, or the test of a `while`. */
export const isStep: IsStep<Node> = (node, { parent, field, index }) => {
  if (isDefinition(node) || ["block", "while", "finally"].includes(node.kind)) return false;
  if (!parent) return true;
  if (field !== "parts") return false;
  switch (parent.kind) {
    case "if":
      return index > 0;
    case "class":
      return index >= Number(parent.hasBase);
    case "assign":
      return parent.parts[0].kind === "call" && index === 1;
    case "call":
      return parent.parts[0].kind === "name" && parent.parts[0].text === "for_int" && index === 3;
    default:
      return ["block", "lambda", "macro", "while", "catch", "finally"].includes(parent.kind);
  }
};

function isDefinition(node: Node): boolean {
  if (node.kind !== "assign") return node.kind === "macro";
  return node.parts[0].kind === "call" || node.parts[1].kind === "lambda";
}
