import type { IsStep } from "../../syntax/steps.ts";
import type { Line } from "./syntax.ts";

/** A line to evaluate, the body of a declaration, or a branch. */
export const isStep: IsStep<Line> = ({ kind }, { parent, field, index }) => {
  if (parent?.kind === "call") return parent.name.text === "if" && index > 0;
  return parent ? field === "body" : kind !== "declaration";
};
