import type { IsStep } from "../../syntax/steps.ts";
import type { Form } from "./syntax.ts";

/** The program, a body, a branch, or an item of a block. */
export const isStep: IsStep<Form> = (form, { parent, field }) => {
  const defined = form.kind === "let" ? form.value : form;
  if (form.kind === "block" || defined.kind === "function") return false;
  return !parent || parent.kind === "block" || ["body", "consequent", "alternative"].includes(field);
};
