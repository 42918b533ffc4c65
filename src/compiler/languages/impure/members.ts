// The methods that a program's classes define, as far as its text shows them.
import type { Variable } from "../../core/ir.ts";
import { countBelow } from "../../source/source.ts";
import type { Class, Lambda, Local } from "./resolved.ts";
import type { Survey } from "./survey.ts";
import { holderOf, type Usage, type Visit, type Write } from "./usage.ts";

/** A member that is assigned once, as `name(self, ...) = body`. */
export interface Method {
  readonly local: Local;
  /** What holds it: its local, or if its name is sealed a global, which any call can name. */
  readonly variable: Variable;
  readonly code: Lambda;
  readonly owner: Visit<Class>;
}

export class Members {
  readonly #methods = new Map<Local, Method>();
  readonly #sealed = new Map<string, readonly Method[]>();
  readonly #usage: Usage;
  readonly globals = new Map<Local, Variable>();
  /** Whether a class may be given another `init`. */
  readonly replacesInit: boolean;

  /** If the program `isOpenEnded`, code that is yet to come may assign any attribute. */
  constructor(usage: Usage, { isOpenEnded, isReentrant }: Survey) {
    const reentries = isReentrant ? usage.topCalls() : [];
    this.#usage = usage;
    const inits = usage.attributes.get("init")?.writes ?? [];
    this.replacesInit = isOpenEnded || inits.some(({ name }) => name.kind !== "name");
    for (const { name, writes } of usage.attributes.values()) {
      const methods = methodsAmong(writes);
      const isSealed =
        !isOpenEnded &&
        methods.length === writes.length &&
        methods.every((method) => standsAlone(method, reentries));
      if (isSealed)
        this.#sealed.set(
          name,
          methods.map((method) => this.#asGlobal(method)),
        );
      for (const method of this.#sealed.get(name) ?? methods) this.#methods.set(method.local, method);
    }
  }

  #asGlobal(method: Method): Method {
    const variable = { name: `${holderOf(method.owner)?.text ?? "anonymous"}.${method.local.name}` };
    this.globals.set(method.local, variable);
    return { ...method, variable };
  }

  /** The method, if any, that is the last member of that name. */
  methodIn({ locals }: Class, name: string): Method | undefined {
    return this.#methods.get(locals.findLast((one) => one.role === "attribute" && one.name === name)!);
  }

  /** All that an attribute can be, if its name is sealed: the program gives it no value but methods. */
  sealed(name: string): readonly Method[] {
    return this.#sealed.get(name) ?? [];
  }

  /** The class that a global holds whenever it is set. */
  classNamed(name: string): Class | undefined {
    const [write, other] = this.#usage.globals.get(name)?.writes ?? [];
    return write?.value?.kind === "class" && !other ? write.value : undefined;
  }
}

function methodsAmong(writes: readonly Write[]): Method[] {
  const methods = new Map<Local, Method | undefined>();
  for (const { name, form, value } of writes) {
    const local = name.kind === "name" && name.local;
    if (!local) continue;
    const isPlain = value?.kind === "lambda" && value.names.length > 0 && !value.collects;
    const isMethod = isPlain && form.parent?.node.kind === "class" && !methods.has(local);
    methods.set(
      local,
      isMethod ? { local, variable: local, code: value, owner: form.parent as Visit<Class> } : undefined,
    );
  }
  return [...methods.values()].filter((method) => method !== undefined);
}

/** Whether its class is made once, and it has no variable in sight to capture. `reentries` may return again. */
function standsAlone(
  { owner: { node, parent, first, order } }: Method,
  reentries: readonly number[],
): boolean {
  const isAtTop = parent?.node.kind === "assign" && !parent.parent;
  const isRemade = countBelow(reentries, order) > countBelow(reentries, first);
  return isAtTop && !isRemade && node.locals.every(({ role }) => role === "attribute");
}
