// impure's scoping. One walk expands macros and binds names, since a local hides a macro and a macro may declare a local.
import type { Problem } from "../../diagnostics/problem.ts";
import type { Findings } from "../../names/findings.ts";
import type { Span } from "../../source/source.ts";
import type { Form, Frame, Macros } from "./macros.ts";
import { asLambda, duplicateParameter, isImport, misplaced, notAName, unassignable } from "./forms.ts";
import { hole, isPlace, none, withoutBrackets, type Local, type Name, type Node } from "./resolved.ts";
import { Scopes } from "./scopes.ts";
import { type Assign, type Call, type Class, type Lambda, type Var } from "./syntax.ts";
import type * as Written from "./syntax.ts";

/** What holds an expression. A `var` lasts to the end of a block or a class, and in a file it sets globals. */
export type Holder = "expression" | "block" | "class" | "file";

export class Binder {
  readonly scopes = new Scopes();
  readonly #macros: Macros;
  readonly #findings: Findings;
  readonly #unused: Node[];
  /** Whether this text has been imported before, so that its size counts against the limit. */
  readonly #isRepeat: boolean;
  /** The macro whose name is being given to a global. As with a `var`, only functions see the new one yet. */
  #replaced: string | undefined;
  /** No error is reported in what has a syntax error, or in what is unused. */
  #state: "sound" | "broken" | "unused" = "sound";

  constructor(macros: Macros, findings: Findings, unused: Node[], isRepeat: boolean) {
    this.#macros = macros;
    this.#findings = findings;
    this.#unused = unused;
    this.#isRepeat = isRepeat;
  }

  /** Where a value `isDiscarded`, `x++` stores it. */
  bind(written: Form, outer?: Frame, isDiscarded = false, holder: Holder = "expression"): Node {
    const operand = outer && this.#macros.substitute(written, outer);
    const form = operand ? operand.node : written;
    const frame = operand ? operand.frame : outer;
    const node = form.kind === "call" ? this.#unfold(form, frame) : form;
    const { span } = node;
    if ((outer || this.#isRepeat) && !this.#macros.admits(node)) return hole(span);
    switch (node.kind) {
      case "constant":
      case "integer":
      case "float":
        return node;
      case "omitted":
        return none(span);
      case "name":
        return this.#read(node, frame, isDiscarded, holder);
      case "call": {
        const callee = this.#macros.meaningOf(node.parts[0], frame);
        if (callee.kind === "name" && this.#callsMacro(callee))
          return this.#expand(callee, node, frame, isDiscarded, holder);
        if (isImport(node)) return this.#refuse(misplaced(node));
        break;
      }
      case "macro":
        return this.#refuse(misplaced(node));
      case "assign":
        return this.#assign(node, frame, holder);
      case "step": {
        const place = this.bind(node.parts[0], frame);
        const stores = isDiscarded && isPlace(withoutBrackets(place));
        return { kind: "step", parts: [place], span, operator: node.operator, stores };
      }
      case "var":
        return holder === "expression"
          ? this.#block([node], span, frame, false)
          : this.#var(node, frame, holder);
      case "block":
        return this.#block(node.parts, span, frame, isDiscarded);
      case "class":
        return this.#class(node, frame);
      case "lambda":
        return this.#lambda(node, frame);
      case "catch":
        return this.#withVariable("catch", node.names[0], node.parts[0], node.parts[1], span, frame);
      case "forEach":
        return this.#withVariable("forEach", node.parts[0], node.parts[1], node.parts[2], span, frame);
      case "hole":
        return this.#broken(node.parts, span, frame, holder);
    }
    const { kind, parts: given } = node;
    const parts = new Array<Node>(given.length);
    for (let index = 0; index < parts.length; index++)
      parts[index] = this.bind(given[index]!, frame, discardsPart(kind, index, isDiscarded));
    return withParts(node, parts);
  }

  /** For an operand or body that no expansion uses, only so that its names can be found. */
  bindUnused(node: Written.Node, frame: Frame | undefined): void {
    const outer = this.#state;
    this.#macros.reached.add(node);
    this.#state = "unused";
    this.#unused.push(this.bind(node, frame && { ...frame, operands: undefined }));
    this.#state = outer;
  }

  #refuse(problem: Problem, parts?: Node[]): Node {
    if (this.#state === "sound") this.#findings.errors.add(problem);
    return hole(problem.span, parts);
  }

  #broken(items: readonly Written.Node[], span: Span, frame: Frame | undefined, holder: Holder): Node {
    const outer = this.#state;
    if (outer === "sound") this.#state = "broken";
    const parts = items.map((item) => this.bind(item, frame, true, holder));
    this.#state = outer;
    return hole(span, parts);
  }

  #isMacro(name: string): boolean {
    return this.#macros.table.has(name) && !(this.scopes.depth > 0 && name === this.#replaced);
  }

  #callsMacro({ text }: Written.Name): boolean {
    return this.#isMacro(text) && this.#macros.takesOperands(text) && !this.scopes.find(text);
  }

  /** `beyond` is a `var` that may not be set yet. What the name would mean without it holds until then. */
  #read(
    name: Written.Name,
    frame: Frame | undefined,
    isDiscarded: boolean,
    holder: Holder,
    beyond?: Local,
  ): Node {
    const local = this.scopes.find(name.text, beyond);
    if (local?.role === "pending")
      return this.scopes.bind(name, local, this.#read(name, frame, false, "expression", local));
    const isMacro = !local && this.#isMacro(name.text) && !(beyond && this.#macros.takesOperands(name.text));
    return isMacro ? this.#expand(name, name, frame, isDiscarded, holder) : this.scopes.bind(name, local);
  }

  /** A macro of the library is rewritten on the spot, so that nested loops cost few native frames. */
  #unfold(call: Call, frame: Frame | undefined): Form {
    const callee = this.#macros.meaningOf(call.parts[0], frame);
    return (callee.kind === "name" && this.#callsMacro(callee) && this.#macros.unfold(callee, call)) || call;
  }

  #expand(
    name: Written.Name,
    use: Written.Name | Call,
    frame: Frame | undefined,
    isDiscarded: boolean,
    holder: Holder,
  ): Node {
    const macros = this.#macros;
    macros.mention(name, use);
    const expansion = this.#state === "unused" ? undefined : macros.expand(name, use, frame);
    if (!expansion || "message" in expansion) {
      if (expansion) this.#refuse(expansion);
      return this.#broken(use.parts.slice(1), use.span, frame, "expression");
    }
    const [form, inner] = expansion;
    const result = this.bind(form, inner, isDiscarded, holder);
    for (const operand of inner.operands!) if (!macros.reached.has(operand)) this.bindUnused(operand, frame);
    return result;
  }

  /** The name that a form declares, which in a macro's body may be an operand. */
  #declared(written: Written.Node, frame: Frame | undefined): Written.Name {
    const node = this.#macros.meaningOf(written, frame);
    if (node.kind === "name") return node;
    if (node.kind !== "hole") this.#refuse(notAName(node, written));
    return { kind: "name", text: "", parts: [], span: node.span };
  }

  #assign(node: Assign, frame: Frame | undefined, holder: Holder): Node {
    const { parts, operator, span } = node;
    if (operator === "=" && parts[0].kind === "call") {
      const definition = asLambda(parts[0], parts[1], span);
      if ("message" in definition) this.#refuse(definition);
      else return this.#assign(definition, frame, holder);
      return this.#broken(parts, span, frame, "expression");
    }
    const written = this.#macros.meaningOf(parts[0], frame);
    if (written.kind === "name" && holder === "class" && operator === "=") {
      const value = this.bind(parts[1], frame);
      return withParts(node, [this.scopes.declare(written, "attribute"), value]);
    }
    if (written.kind === "name" && operator === "=" && !frame && this.#replacesMacro(written, holder))
      return withParts(node, [this.scopes.bind(written, undefined), this.#replace(written, parts[1], frame)]);
    const target = this.bind(parts[0], frame);
    const value = this.bind(parts[1], frame);
    const place = withoutBrackets(target);
    if (isPlace(place) || place.kind === "hole") return withParts(node, [target, value]);
    return this.#refuse(unassignable(written, place, node), [target, value]);
  }

  /** Assigning to a macro's name makes it a global again, but in a block a `const` still stands for its body. */
  #replacesMacro(name: Written.Name, holder: Holder): boolean {
    return holder === "file" || (holder === "block" && this.scopes.depth === 0 && this.#callsMacro(name));
  }

  #replace({ text }: Written.Name, value: Written.Node, frame: Frame | undefined): Node {
    this.#replaced = text;
    const result = this.bind(value, frame);
    this.#replaced = undefined;
    this.#macros.table.delete(text);
    return result;
  }

  #var(node: Var, frame: Frame | undefined, holder: Holder): Node {
    const names = new Array<Name>(node.parts.length);
    const parts = new Array<Node>(names.length);
    for (let index = 0; index < parts.length; index++) {
      const value = node.parts[index]!;
      const declared = this.#declared(node.names[index]!, frame);
      const name =
        holder === "file" ? this.scopes.bind(declared, undefined) : this.scopes.declare(declared, "pending");
      names[index] = name;
      parts[index] = name.local ? this.bind(value, frame) : this.#replace(declared, value, frame);
      if (name.local) name.local.role = "variable";
    }
    return { kind: "var", parts, span: node.span, names };
  }

  #block(items: readonly Written.Node[], span: Span, frame: Frame | undefined, isDiscarded: boolean): Node {
    this.scopes.enter();
    const parts = new Array<Node>(items.length);
    for (let index = 0; index < parts.length; index++)
      parts[index] = this.bind(items[index]!, frame, isDiscarded || index < parts.length - 1, "block");
    return { kind: "block", parts, locals: this.scopes.leave(), span };
  }

  #class(node: Class, frame: Frame | undefined): Node {
    const parts = node.hasBase ? [this.bind(node.parts[0]!, frame)] : [];
    this.scopes.enter();
    for (const item of node.parts.slice(parts.length)) parts.push(this.bind(item, frame, true, "class"));
    return { ...node, parts, locals: this.scopes.leave() };
  }

  #lambda(node: Lambda, frame: Frame | undefined): Node {
    this.scopes.enter(true);
    const names = node.names.map((name) => this.scopes.declare(this.#declared(name, frame)));
    const problem = duplicateParameter(names);
    if (problem) this.#refuse(problem);
    const body = this.bind(node.parts[0], frame);
    this.scopes.leave();
    return { kind: "lambda", parts: [body], span: node.span, names, collects: node.collects };
  }

  /** The forms whose variable is seen by their second part only. */
  #withVariable(
    kind: "catch" | "forEach",
    variable: Written.Node,
    before: Written.Node,
    body: Written.Node,
    span: Span,
    frame: Frame | undefined,
  ): Node {
    const first = this.bind(before, frame);
    this.scopes.enter();
    const name = this.scopes.declare(this.#declared(variable, frame));
    const second = this.bind(body, frame, kind === "forEach");
    this.scopes.leave();
    return { kind, parts: [first, second], span, names: [name] };
  }
}

/** Spelt out, since V8 is slow to spread objects of many shapes. */
function withParts(form: Form, parts: readonly Node[]): Node {
  const { kind, span } = form;
  if (kind === "operators") return { kind, parts, span, operators: form.operators };
  if (kind === "attribute") return { kind, parts, span, text: form.text } as Node;
  return (
    kind === "assign" || kind === "prefix"
      ? { kind, parts, span, operator: form.operator }
      : { kind, parts, span }
  ) as Node;
}

function discardsPart(kind: Form["kind"], index: number, isDiscarded: boolean): boolean {
  if (kind === "while") return index === 1;
  return isDiscarded && (kind === "group" || (kind === "if" && index > 0));
}
