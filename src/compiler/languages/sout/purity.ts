// Finds the `var`s that may be lazy: those whose expression has no effect and reads nothing that changes.
import { CALLS_BACK } from "./library.ts";
import type { Resolution } from "./resolution.ts";
import { definitionOf } from "./scopes.ts";
import { partsOf, type Def, type Item, type Name, type Var } from "./syntax.ts";

type Unit = Var | Def;

const HAVE_EFFECTS = new Set(["readFile", "writeFile"]);

/** Adds to `impure`, which at a REPL already holds the functions of earlier entries. */
export function findImpure(resolution: Resolution, impure: Set<Unit>): void {
  const dependants = new Map<Unit, Unit[]>();

  function dependOn(user: Unit, used: Unit): void {
    if (!dependants.has(used)) dependants.set(used, []);
    dependants.get(used)!.push(user);
  }

  function examine(unit: Unit, items: readonly Item[]): void {
    const waiting = [...items];
    for (const item of waiting) {
      if (!isHarmless(item, unit)) return void impure.add(unit);
      // A declaration is a unit of its own, and a call's head has just been judged.
      if (item.kind !== "var" && item.kind !== "def") for (const part of partsOf(item)) waiting.push(part);
    }
  }

  function isHarmless(item: Item, unit: Unit): boolean {
    switch (item.kind) {
      case "put":
      case "sout":
        return false;
      case "var":
      case "def":
        if (item.kind === "var") dependOn(unit, item);
        // Inside a `var`'s expression, a declaration is an effect on the function around it.
        return unit.kind === "def";
      case "name":
        return resolution
          .referenceOf(item)
          .candidates.every(
            (binding) =>
              !binding.isChanged &&
              (!resolution.isShared(binding.scope) ||
                definitionOf(binding) ||
                binding.declarations.length === 0),
          );
      case "call":
        return item.head.kind === "operator" || isHarmlessCall(item.head, item.operands[0], unit);
      default:
        return true;
    }
  }

  function isHarmlessCall(callee: Name, first: Item | undefined, unit: Unit): boolean {
    const { candidates, isCovered } = resolution.referenceOf(callee);
    const definitions = candidates.map(definitionOf);
    for (const definition of definitions) if (definition) dependOn(unit, definition);
    if (definitions.includes(undefined)) return false;
    if (isCovered) return true;
    if (!CALLS_BACK.has(callee.text)) return !HAVE_EFFECTS.has(callee.text);
    return first?.kind === "operator" || (first?.kind === "name" && isHarmlessCall(first, undefined, unit));
  }

  for (const unit of resolution.vars.keys()) examine(unit, [unit.value]);
  for (const unit of resolution.scopes.keys()) examine(unit, unit.items);
  for (const unit of impure) for (const dependant of dependants.get(unit) ?? []) impure.add(dependant);
}
