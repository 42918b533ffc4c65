import type { IsStep } from "../../syntax/steps.ts";
import type { Item } from "./syntax.ts";

/** An item of the program, of a function or of a sequence, or a branch. */
export const isStep: IsStep<Item> = ({ kind }, { parent, field }) => {
  if (kind === "def" || kind === "sequence" || parent?.kind === "list") return false;
  return !parent || ["items", "consequent", "alternative"].includes(field);
};
