// The top level of a file and of the blocks that stand there, where macros are defined and files imported.
import type { Source, Span } from "../../source/source.ts";
import { nestedTooDeeply } from "../../syntax/nesting.ts";
import type { Context } from "../language.ts";
import { Binder } from "./binder.ts";
import { isImport, misplaced } from "./forms.ts";
import type { Macros } from "./macros.ts";
import { hole, none, type Node } from "./resolved.ts";
import type * as Written from "./syntax.ts";

const DEEPEST_IMPORT = 100;

export class TopLevel {
  /** Each file's own tree, in the order of first import. */
  readonly trees = new Map<Source, readonly Written.Node[]>();
  /** The operands and bodies of macros that no expansion uses. */
  readonly unused: Node[] = [];
  readonly #macros: Macros;
  readonly #context: Context;
  readonly #importing: Source[] = [];

  constructor(macros: Macros, context: Context) {
    this.#macros = macros;
    this.#context = context;
  }

  /** The top-level expressions of a program and of all that it imports. */
  program(tree: readonly Written.Node[]): Node[] {
    const items = this.#file(this.#context.source, tree);
    const binder = this.#newBinder(false);
    for (const macro of this.#macros.defined) {
      const [body] = macro.node.parts;
      if (!this.#macros.reached.has(body))
        binder.bindUnused(body, { macro, operands: undefined, caller: undefined, depth: 0 });
    }
    return items;
  }

  #newBinder(isRepeat: boolean): Binder {
    return new Binder(this.#macros, this.#context.findings, this.unused, isRepeat);
  }

  /** A file has scopes of its own, so it means the same wherever it is imported. */
  #file(source: Source, tree: readonly Written.Node[]): Node[] {
    const isRepeat = this.trees.has(source);
    this.trees.set(source, tree);
    this.#importing.push(source);
    let binder = this.#newBinder(isRepeat);
    const items = tree.flatMap((node) => {
      try {
        return this.#item(binder, node, false, "file");
      } catch (error) {
        this.#context.findings.errors.add(nestedTooDeeply(error, node.span));
        binder = this.#newBinder(isRepeat);
        return hole(node.span);
      }
    });
    this.#importing.pop();
    return items;
  }

  #item(binder: Binder, node: Written.Node, isDiscarded: boolean, holder: "file" | "block"): Node[] {
    const [whole] = node.kind === "hole" ? node.parts : [node];
    if (whole?.kind === "macro") {
      this.#macros.define(whole);
      return [];
    }
    if (node.kind === "call" && isImport(node)) return this.#import(node);
    if (whole?.kind === "block") return [this.#block(binder, whole.parts, whole.span, isDiscarded)];
    const item = binder.bind(node, undefined, isDiscarded, holder);
    if (item.kind !== "var" || holder === "block") return [item];
    const { names, parts, span } = item;
    return names.map((name, index) => ({
      kind: "assign",
      operator: "=",
      parts: [name, parts[index]!],
      span,
    }));
  }

  /** A definition or an import gives `None`. */
  #block(binder: Binder, items: readonly Written.Node[], span: Span, isDiscarded: boolean): Node {
    binder.scopes.enter();
    const parts: Node[] = [];
    for (const item of items)
      for (const part of this.#item(binder, item, isDiscarded || item !== items.at(-1), "block"))
        parts.push(part);
    const last = items.at(-1)!;
    const isValueless = last.kind === "macro" || (last.kind === "call" && isImport(last));
    if (isValueless || parts.length === 0) parts.push(none(span));
    return { kind: "block", parts, locals: binder.scopes.leave(), span };
  }

  #import(call: Written.Call): Node[] {
    const {
      parts: [, path, extra],
      span,
    } = call;
    const { errors } = this.#context.findings;
    if (path?.kind !== "constant" || typeof path.value !== "string" || extra) {
      errors.add(misplaced(call));
      return [];
    }
    const file = this.#macros.admits(path)
      ? this.#context.import<Written.Node[]>(path.value, path.span)
      : undefined;
    if (!file?.tree) return [];
    const first = this.#importing.indexOf(file.source);
    if (first < 0 && this.#importing.length <= DEEPEST_IMPORT) return this.#file(file.source, file.tree);
    const cycle = [...this.#importing.slice(first), file.source].map(({ name }) => name).join(" -> ");
    errors.add({
      span,
      message: `import cycle: ${cycle}`,
      hint: "Move what the files share into a third one.",
    });
    return [];
  }
}
