// Chooses how each `var` gets its value. A lazy one needs a closure, so that is the last resort: the other
// ways are chosen only where no program could tell the difference.
import { takes } from "./library.ts";
import type { Resolution } from "./resolution.ts";
import type { Binding } from "./scopes.ts";
import type { Def, Item, Name, Var } from "./syntax.ts";

export type Strategy =
  /** It must run at once, or cannot fail, or is the very next thing to be needed. */
  | { readonly kind: "eager" }
  /** It is used in one place at most, and so is computed there. */
  | { readonly kind: "moved" }
  /** Only its own function uses it, so it stays unset until a use calls for its value. */
  | { readonly kind: "local" }
  /** Arithmetic, which cannot fail if `operands` turn out to be numbers. Otherwise it is lazy. */
  | { readonly kind: "arithmetic"; readonly operands: readonly Binding[] }
  | { readonly kind: "lazy" };

/** How many items to look through before giving up, which keeps the analysis linear. */
const PATIENCE = 200;

export class Laziness {
  readonly #resolution: Resolution;
  readonly #strategies = new Map<Var, Strategy>();
  readonly #impure: ReadonlySet<Var | Def>;
  #patience = 0;

  constructor(resolution: Resolution, impure: ReadonlySet<Var | Def>) {
    this.#resolution = resolution;
    this.#impure = impure;
    for (const declaration of resolution.vars.keys())
      this.#strategies.set(declaration, this.#choose(declaration));
  }

  of(declaration: Var): Strategy {
    return this.#strategies.get(declaration)!;
  }

  /** Whether reading the binding may have to compute it. */
  mayBeDelayed(binding: Binding): boolean {
    const isDelayed = (declaration: Binding["declarations"][number]): boolean =>
      declaration.kind === "var" &&
      !this.#impure.has(declaration) &&
      this.#strategies.get(declaration)?.kind !== "eager";
    return this.#resolution.isShared(binding.scope) || binding.declarations.some(isDelayed);
  }

  #choose(declaration: Var): Strategy {
    if (this.#impure.has(declaration)) return { kind: "eager" };
    const binding = this.#resolution.declared.get(declaration)!;
    const { siblings, next } = this.#resolution.vars.get(declaration)!;
    this.#patience = PATIENCE;
    if (this.#firstNeed([declaration.value], binding) === undefined) return { kind: "eager" };
    this.#patience = PATIENCE;
    if (this.#firstNeed(siblings.slice(next, next + PATIENCE), binding, true) === binding)
      return { kind: "eager" };
    this.#patience = PATIENCE;
    const operands = this.#numbersIn(declaration.value);
    if (operands?.length === 0) return { kind: "eager" };

    const { uses, isChanged, scope } = binding;
    const isPlain = uses.every(
      (use) => use.scope === scope && use.reference.candidates.length === 1 && use.reference.isCovered,
    );
    if (isPlain && !isChanged && !this.#resolution.isShared(scope))
      return { kind: uses.length <= 1 ? "moved" : "local" };
    return operands ? { kind: "arithmetic", operands: [...new Set(operands)] } : { kind: "lazy" };
  }

  #certainBinding(name: Name): Binding | undefined {
    const { candidates, isCovered } = this.#resolution.referenceOf(name);
    return isCovered && candidates.length === 1 ? candidates[0] : undefined;
  }

  /**
   * What running `items` does first: needs `wanted`, does something else that could be seen ("other"), or
   * neither. Those of a sequence end at the first that gives a value.
   */
  #firstNeed(items: readonly Item[], wanted: Binding, isSequence = false): Binding | "other" | undefined {
    for (const item of items) {
      const need = --this.#patience < 0 ? "other" : this.#needOf(item, wanted);
      if (need) return need;
      if (isSequence && item.kind !== "var" && item.kind !== "def") return "other";
    }
    return undefined;
  }

  #needOf(item: Item, wanted: Binding): Binding | "other" | undefined {
    switch (item.kind) {
      case "literal":
      case "operator":
      case "hole":
        return undefined;
      case "def":
      case "var":
        if (isSeenEarlier(this.#resolution.declared.get(item)!)) return "other";
        return item.kind === "var" && this.#impure.has(item)
          ? (this.#firstNeed([item.value], wanted) ?? "other")
          : undefined;
      case "name": {
        const binding = this.#certainBinding(item);
        if (binding === wanted) return wanted;
        if (!binding) return "other";
        if (!this.mayBeDelayed(binding)) return undefined;
        // A lazy variable further down is not computed yet, so its expression is what runs.
        const [declaration] = binding.declarations;
        const isPending =
          declaration?.kind === "var" &&
          !binding.isChanged &&
          !this.#strategies.has(declaration) &&
          !this.#resolution.isShared(binding.scope);
        return isPending ? this.#firstNeed([declaration.value], wanted) : "other";
      }
      case "list":
        return this.#firstNeed(item.items, wanted);
      case "sequence":
        return this.#firstNeed(item.items, wanted, true) ?? "other";
      case "if":
        return this.#firstNeed([item.test], wanted) ?? "other";
      case "put":
      case "sout":
        return this.#firstNeed([item.value], wanted) ?? "other";
      case "call": {
        // An operator or a library function checks each operand before it evaluates the next.
        const { head, operands } = item;
        const isDeclared = head.kind === "name" && this.#certainBinding(head) !== undefined;
        const isLibrary =
          head.kind === "operator"
            ? takes(head.text, operands.length)
            : this.#resolution.referenceOf(head).candidates.length === 0 && takes(head.text, operands.length);
        const isNumber = (operand: Item): boolean =>
          operand.kind === "literal" && typeof operand.value === "number";
        const first =
          head.kind === "operator" && !/[&|]/.test(head.text)
            ? operands.find((operand) => !isNumber(operand))
            : operands[0];
        return (
          this.#firstNeed(isDeclared ? [head, ...operands] : isLibrary && first ? [first] : [], wanted) ??
          "other"
        );
      }
    }
  }

  /** The variables of an expression that is nothing but arithmetic. */
  #numbersIn(item: Item): Binding[] | undefined {
    if (--this.#patience < 0) return undefined;
    if (item.kind === "literal") return typeof item.value === "number" ? [] : undefined;
    if (item.kind === "name") {
      const binding = this.#certainBinding(item);
      const mayBeUnset = binding?.declarations.some(
        (one) => one.kind === "var" && ["moved", "local"].includes(this.#strategies.get(one)?.kind ?? ""),
      );
      return binding && !mayBeUnset ? [binding] : undefined;
    }
    if (
      item.kind !== "call" ||
      !/^[-+*/%]$/.test(item.head.text) ||
      !takes(item.head.text, item.operands.length)
    )
      return undefined;
    const parts = item.operands.map((operand) => this.#numbersIn(operand));
    return parts.includes(undefined) ? undefined : (parts.flat() as Binding[]);
  }
}

/** Whether code above a declaration can tell that it has run. */
function isSeenEarlier({ isChanged, uses }: Binding): boolean {
  return isChanged || uses.some(({ reference }) => !reference.isCovered || reference.candidates.length > 1);
}
