// Chooses the runtime helpers that a program needs.
import { helpers } from "../../../generated/runtime-library.ts";
import type { HelperName } from "../core/helper-name.ts";
import type { Hooks } from "../core/ir.ts";

const ORDER = Object.keys(helpers) as HelperName[];

export function helperIdentifier(name: HelperName): string {
  return `$${name}`;
}

export class Linker {
  /** A replacement helper, or a function that gives the text of a constant. */
  readonly #overrides = new Map<HelperName, HelperName | (() => string)>();
  readonly #wrappers: Hooks = {};
  readonly #needed = new Set<HelperName>();
  readonly #linked = new Set<HelperName>();

  need(name: HelperName): string {
    this.#needed.add(name);
    return helperIdentifier(name);
  }

  /** `text` is only computed if the constant is needed. */
  setConstant(name: HelperName, text: () => string): void {
    this.#overrides.set(name, text);
  }

  replace(replacements: Hooks): void {
    for (const [name, replacement] of Object.entries(replacements))
      this.#overrides.set(name as HelperName, replacement);
  }

  /** A wrapper is linked only if its helper is. */
  wrap(wrappers: Hooks): void {
    Object.assign(this.#wrappers, wrappers);
  }

  /** Whether what is needed so far would bring a helper in. */
  reaches(name: HelperName): boolean {
    return this.#reached().has(name);
  }

  /** The code of one helper that uses no other, for a caller that must put it in a place of its own. */
  take(name: HelperName): string {
    this.#linked.add(name);
    return this.#codeOf(name);
  }

  /** The code of all that is needed and was not in an earlier call's. */
  link(): string {
    const reached = this.#reached();
    const fresh = ORDER.filter((name) => reached.has(name) && !this.#linked.has(name));
    fresh.sort((first, second) => this.#rankOf(first) - this.#rankOf(second));
    const codes = [
      ...fresh.map((name) => this.take(name)),
      ...fresh.flatMap((name) => this.#wrappingOf(name)),
    ];
    // One-line declarations stand together.
    const isLong = (index: number): boolean => codes[index]!.includes("\n");
    return codes
      .map((code, index) => (index > 0 && (isLong(index) || isLong(index - 1)) ? `\n${code}` : code))
      .join("\n");
  }

  #reached(): Set<HelperName> {
    const reached = new Set(this.#needed);
    for (const name of reached) {
      const override = this.#overrides.get(name);
      const uses =
        override === undefined ? helpers[name].uses : typeof override === "string" ? [override] : [];
      for (const used of uses) reached.add(used as HelperName);
      if (this.#wrappers[name]) reached.add(this.#wrappers[name]);
    }
    return reached;
  }

  #rankOf(name: HelperName): number {
    // A replaced hook follows its replacement, or webpack's minifier loses calls inside that.
    if (this.#overrides.has(name)) return typeof this.#overrides.get(name) === "string" ? 1 : 0;
    // A constant is not hoisted.
    return this.#isCalledByProgram(name) ? -1 : 0;
  }

  #isCalledByProgram(name: HelperName): boolean {
    return this.#needed.has(name) && helpers[name].code.startsWith("function ");
  }

  #wrappingOf(name: HelperName): string[] {
    const [helper, wrapper] = [helperIdentifier(name), this.#wrappers[name]];
    return wrapper ? [`${helper} = ${helperIdentifier(wrapper)}(${helper});`] : [];
  }

  #codeOf(name: HelperName): string {
    const override = this.#overrides.get(name);
    const bind = (value: string): string =>
      `${this.#wrappers[name] ? "let" : "const"} ${helperIdentifier(name)} = ${value};`;
    if (override !== undefined)
      return bind(typeof override === "string" ? helperIdentifier(override) : override());
    // V8 takes any other top-level name to be variable, and tests it at each use, even where it inlines the call.
    // But a use of a constant is two bytes longer, which the smallest helpers cannot spare for their rare cases.
    const { code } = helpers[name];
    const isConstant = this.#isCalledByProgram(name) || code.startsWith("class ");
    return isConstant ? bind(code.replace(/ \$\w+ ?/, " ")) : code;
  }
}
