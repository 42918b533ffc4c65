// Finds what a debugger takes for the statements of a program, in any language's syntax tree.
import type { Span } from "../source/source.ts";

/** Where a node stands: in which field of its parent and, if that is a list, at which index. */
export interface Standing<Node> {
  readonly parent: Node | undefined;
  readonly field: string;
  readonly index: number;
}

/** As in JavaScript, a definition is no step: a breakpoint on a function of one line would stop only there. */
export type IsStep<Node> = (node: Node, standing: Standing<Node>) => boolean;

/** A step comes before those inside it. */
export function findSteps(tree: unknown, isStep: IsStep<never>): Span[] {
  const steps: Span[] = [];
  const waiting: [unknown, Standing<unknown>][] = [[tree, { parent: undefined, field: "", index: 0 }]];
  for (const [value, standing] of waiting) {
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) {
      value.forEach((item, index) => waiting.push([item, { ...standing, index }]));
      continue;
    }
    const { span, ...fields } = value as { span?: Span };
    if (span && isStep(value as never, standing as Standing<never>)) steps.push(span);
    for (const [field, inner] of Object.entries(fields))
      waiting.push([inner, { parent: value, field, index: 0 }]);
  }
  return steps;
}
