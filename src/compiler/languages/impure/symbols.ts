// Tells the tools what each name refers to. `macros.ts` does so for macros and their parameters.
import type { Findings } from "../../names/findings.ts";
import type { Target, UserSymbol } from "../../names/symbols.ts";
import { countBelow, textOf, type Span } from "../../source/source.ts";
import { NAME } from "../../syntax/tokens.ts";
import { declarationsOfAttribute, declarationsOfGlobal, ownerOf } from "./declarations.ts";
import { parameterList } from "./macros.ts";
import { spanOfName, withoutBrackets, type Attribute, type Name, type Node } from "./resolved.ts";
import type { Usage, Variable, Visit, Write } from "./usage.ts";
import { ATTRIBUTES, LIBRARY } from "./vocabulary.ts";

const PATH_STEP = new RegExp(NAME, "gu");
const FIELD_STEP = new RegExp(String.raw`(?<=\{[^\s{}:!]{0,99}\.)${NAME}`, "gu");

export function publishSymbols(usage: Usage, findings: Findings): void {
  const { locals, globals, attributes } = usage;
  const definitions = new Map<Write, UserSymbol>();

  function refer(read: Visit<Name | Attribute>, target: Target | undefined, meant?: UserSymbol): void {
    const { node, parent, index } = read;
    if (!target) return;
    const form = index === 0 ? parent?.node : undefined;
    // The target of `+=` is given as a write.
    if (form?.kind === "assign" || (form?.kind === "step" && form.stores)) return;
    findings.refer(spanOfName(node), target, "read", meant);
    if (form?.kind === "call") findings.call(form.span, target, form.parts.slice(1), meant);
  }

  /** It is given those of its writes that count as declarations. */
  function declare(
    { writes }: Variable,
    [first, ...later]: readonly Write[],
    kind?: UserSymbol["kind"],
    scope?: Span,
  ): UserSymbol | undefined {
    // A name that did not come is empty.
    if (!first?.name.text) return undefined;
    const symbol = findings.declare(symbolOf(first, kind, scope));
    definitions.set(first, symbol);
    for (const write of later) {
      definitions.set(write, symbolOf(write, kind, scope));
      (symbol.redefinitions ??= []).push(definitions.get(write)!);
    }
    for (const write of writes) {
      if (write.name.span !== first.name.span)
        findings.refer(spanOfName(write.name), symbol, "write", definitions.get(write));
    }
    return symbol;
  }

  for (const local of locals.values()) {
    const first = local.writes[0]!;
    const symbol = declare(
      local,
      [first],
      first.form.node.kind === "lambda" ? "parameter" : undefined,
      scopeOf(first),
    );
    for (const read of local.reads) refer(read, symbol);
  }
  const topCalls = usage.topCalls();
  for (const global of globals.values()) {
    const { name, reads, writes } = global;
    const declarations = declarationsOfGlobal(global);
    const orders = declarations.map(({ form }) => form.order);
    const symbol = declare(global, declarations);
    for (const read of reads) {
      const isBeforeAnyWrite = !symbol || (!read.owner && read.order < writes[0]!.form.order);
      const latest = read.owner ? undefined : declarations[countBelow(orders, read.order) - 1];
      // One inside another form may not have run.
      const meant = latest && !latest.form.parent ? definitions.get(latest) : undefined;
      refer(read, (isBeforeAnyWrite && LIBRARY.get(name)) || symbol, meant);
      if (!isBeforeAnyWrite && LIBRARY.has(name) && mayRunBefore(read, writes[0]!, topCalls))
        findings.refer(spanOfName(read.node), LIBRARY.get(name)!);
    }
  }
  const symbols = new Map<string, UserSymbol>();
  for (const attribute of attributes.values()) {
    const { name, reads } = attribute;
    const byClass = declarationsOfAttribute(attribute);
    const symbol = declare(attribute, [...byClass.values()], "attribute");
    const builtIn = ATTRIBUTES.get(name);
    for (const read of reads) {
      const owner = ownerOf(read.node, usage);
      const write = owner && byClass.get(owner.type);
      // Read from the class itself, a method takes its instance first.
      refer(
        read,
        symbol ?? builtIn,
        write && (owner.isInstance ? definitions.get(write) : symbolOf(write, "attribute", undefined, false)),
      );
    }
    if (symbol) symbols.set(name, symbol);
    // The language gives it a meaning too, so that it cannot be renamed.
    if (symbol && builtIn) findings.refer(symbol.span, builtIn);
  }
  for (const span of quotedAttributes(usage)) {
    const symbol = symbols.get(textOf(span));
    if (symbol) findings.refer(span, symbol);
  }
}

/** Whether the top level makes a call after the function that holds `read`, and before `write`. */
function mayRunBefore(read: Visit, { form }: Write, topCalls: readonly number[]): boolean {
  return read.order < form.first && countBelow(topCalls, form.order) > countBelow(topCalls, read.order);
}

/** The attributes that strings name: for `attrgetter`, and in a template's fields. */
function quotedAttributes(usage: Usage): Span[] {
  return usage.all("constant").flatMap(({ node: { value, span }, parent }) => {
    if (typeof value !== "string") return [];
    const callee = parent?.node.kind === "call" ? parent.node.parts[0] : undefined;
    const isPath = callee?.kind === "name" && callee.text === "attrgetter";
    if (!isPath && !value.includes("{")) return [];
    return Array.from(textOf(span).matchAll(isPath ? PATH_STEP : FIELD_STEP), ({ 0: name, index }) =>
      span.source.span(span.start + index, span.start + index + name.length),
    );
  });
}

function symbolOf(
  { name, form, value }: Write,
  kind: UserSymbol["kind"] | undefined,
  scope: Span | undefined,
  // A method's caller does not give the instance.
  isBound = kind === "attribute" && name.kind === "name",
): UserSymbol {
  const bare = value && withoutBrackets(value);
  return {
    kind: kind ?? (bare?.kind === "lambda" ? "function" : bare?.kind === "class" ? "class" : "variable"),
    name: name.text,
    span: spanOfName(name),
    definition: form.node.span,
    parameters: parametersOf(bare)?.slice(Number(isBound)),
    scope,
  };
}

function parametersOf(value: Node | undefined): string[] | undefined {
  if (value?.kind === "lambda") return parameterList(value.names, value.collects);
  if (value?.kind !== "class") return undefined;
  const init = value.parts.findLast(
    (item) => item.kind === "assign" && item.parts[0].kind === "name" && item.parts[0].text === "init",
  );
  return init ? parametersOf(init.parts[1])?.slice(1) : value.hasBase ? undefined : [];
}

/** A `var` lasts from its name to the end of its block, and any other local for its form. */
function scopeOf({ name, form }: Write): Span {
  if (form.node.kind !== "var") return form.node.span;
  let holder = form.parent;
  while (holder?.parent && holder.node.kind === "hole") holder = holder.parent;
  const { source, start, end } = (holder ?? form).node.span;
  const isInside = name.span.source === source && name.span.start >= start && name.span.start < end;
  return source.span(isInside ? name.span.start : start, end);
}
