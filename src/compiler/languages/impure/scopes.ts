// The locals that are in scope at the place being resolved.
import type { Local, Name, Node } from "./resolved.ts";
import type * as Written from "./syntax.ts";

interface Scope {
  readonly depth: number;
  readonly locals: Local[];
}

export class Scopes {
  readonly #open: Scope[] = [];
  readonly #byName = new Map<string, Local[]>();
  #last: Local | undefined;

  /** The number of functions around the place. */
  get depth(): number {
    return this.#open.at(-1)?.depth ?? 0;
  }

  enter(isFunction = false): void {
    this.#open.push({ depth: this.depth + Number(isFunction), locals: [] });
  }

  /** Gives the variables that the scope declared. */
  leave(): Local[] {
    const { locals } = this.#open.pop()!;
    for (const { name } of locals) this.#byName.get(name)!.pop();
    if (locals[0]) this.#last = locals[0].previous;
    return locals;
  }

  declare(name: Written.Name, role: Local["role"] = "variable"): Name {
    const local = { name: name.text, role, depth: this.depth, previous: this.#last };
    if (!this.#byName.has(name.text)) this.#byName.set(name.text, []);
    this.#byName.get(name.text)!.push(local);
    this.#open.at(-1)!.locals.push(local);
    this.#last = local;
    return this.bind(name, local);
  }

  /** What a name may mean here: innermost first, as far as the first that is certain to be set. */
  visible(name: string): Local[] {
    const visible: Local[] = [];
    const locals = this.#byName.get(name) ?? [];
    for (let index = locals.length - 1; index >= 0; index--) {
      const local = locals[index]!;
      const isInInnerFunction = local.depth !== this.depth;
      if (local.role === (isInInnerFunction ? "attribute" : "pending")) continue;
      visible.push(local);
      if (local.role !== "pending") break;
    }
    return visible;
  }

  bind({ text, span }: Written.Name, local: Local | undefined, meanwhile?: Node): Name {
    const parts = meanwhile ? ([meanwhile] as const) : ([] as const);
    return { kind: "name", parts, span, text, local, depth: this.depth, scope: this.#last };
  }
}
