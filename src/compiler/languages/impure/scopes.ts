// The locals that are in scope at the place being resolved.
import type { Local, Name, Node } from "./resolved.ts";
import type * as Written from "./syntax.ts";

interface Scope {
  readonly outerDepth: number;
  readonly locals: Local[];
}

const NO_PARTS = [] as const;

export class Scopes {
  readonly #open: Scope[] = [];
  readonly #byName = new Map<string, Local | undefined>();
  #last: Local | undefined;
  /** The number of functions around the place. */
  depth = 0;

  enter(isFunction = false): void {
    this.#open.push({ outerDepth: this.depth, locals: [] });
    if (isFunction) this.depth++;
  }

  /** Gives the variables that the scope declared. */
  leave(): Local[] {
    const { outerDepth, locals } = this.#open.pop()!;
    this.depth = outerDepth;
    for (let count = locals.length; count > 0; count--) {
      const { name, hidden, previous } = this.#last!;
      this.#byName.set(name, hidden);
      this.#last = previous;
    }
    return locals;
  }

  declare(name: Written.Name, role: Local["role"] = "variable"): Name {
    const hidden = this.#byName.get(name.text);
    const local = { name: name.text, role, depth: this.depth, previous: this.#last, hidden };
    this.#byName.set(name.text, local);
    this.#open.at(-1)!.locals.push(local);
    this.#last = local;
    return this.bind(name, local);
  }

  /** The innermost local of that name that is seen from here, or the next one `beyond` another. */
  find(name: string, beyond?: Local): Local | undefined {
    let local = beyond ? beyond.hidden : this.#byName.get(name);
    while (local && local.role === (local.depth === this.depth ? "pending" : "attribute"))
      local = local.hidden;
    return local;
  }

  bind({ text, span }: Written.Name, local: Local | undefined, meanwhile?: Node): Name {
    const parts = meanwhile ? ([meanwhile] as const) : NO_PARTS;
    return { kind: "name", parts, span, text, local, depth: this.depth, scope: this.#last };
  }
}
