// What must be known of the whole program before any of it is translated.
import { partsOf, withoutBrackets, type Node } from "./syntax.ts";

export interface Survey {
  /** Names that something assigns, as a global or not. */
  readonly assigned: Set<string>;
  /** Attributes that something assigns. */
  readonly attributes: Set<string>;
  /** Those that a class's body assigns. */
  readonly members: Set<string>;
  /** Names that are assigned a class, as it is written. */
  readonly classes: Set<string>;
  readonly kinds: Set<Node["kind"]>;
  /** The macros that exist at its end. */
  readonly macros: Set<string>;
  /** Whether it names `call_cc`. */
  isReentrant: boolean;
}

export function emptySurvey(): Survey {
  return {
    assigned: new Set(),
    attributes: new Set(["kind", "message", "line", "column"]),
    members: new Set(),
    classes: new Set(),
    kinds: new Set(),
    macros: new Set(),
    isReentrant: false,
  };
}

export function extendSurvey(survey: Survey, items: readonly Node[]): void {
  const { assigned, attributes, kinds } = survey;
  const waiting = items.map((node) => ({ node, isMember: false }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, isMember } = next;
    kinds.add(node.kind);
    if (node.kind === "name" && node.text === "call_cc") survey.isReentrant = true;
    const target =
      node.kind === "assign" || node.kind === "step" ? withoutBrackets(node.parts[0]) : undefined;
    if (target?.kind === "attribute") attributes.add(target.text);
    if (target?.kind === "name")
      (isMember && node.kind === "assign" && node.operator === "=" ? attributes : assigned).add(target.text);
    if (target?.kind === "name" && isMember) survey.members.add(target.text);
    if (target?.kind === "name" && partsOf(node)[1]?.kind === "class") survey.classes.add(target.text);
    for (const part of partsOf(node)) waiting.push({ node: part, isMember: node.kind === "class" });
  }
}
