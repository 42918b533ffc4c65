// Tells the tools what each name refers to. `macros.ts` does so for macros and their parameters.
import type { Findings } from "../../names/findings.ts";
import type { Target, UserSymbol } from "../../names/symbols.ts";
import type { Span } from "../../source/source.ts";
import { parameterList } from "./macros.ts";
import { spanOfName, withoutBrackets, type Node } from "./resolved.ts";
import { isUpdate, type Usage, type Variable, type Visit, type Write } from "./usage.ts";
import { LIBRARY } from "./vocabulary.ts";

export function publishSymbols({ locals, globals, attributes }: Usage, findings: Findings): void {
  /** `libraryAt` gives the library's entry for a read that does not mean the program's variable. */
  function publish(
    { reads, writes }: Variable,
    symbol: UserSymbol | undefined,
    libraryAt?: (read: Visit) => Target | undefined,
  ): void {
    if (symbol) findings.declare(symbol);
    for (const { name } of writes) {
      const span = spanOfName(name);
      const isDeclaration = span.start === symbol!.span.start && span.source === symbol!.span.source;
      if (!isDeclaration) findings.refer(span, symbol!, "write");
    }
    const updated = new Set(writes.filter(isUpdate).map(({ name }) => name));
    for (const read of reads) {
      const { node, parent, index } = read;
      const target = libraryAt?.(read) ?? symbol;
      if (!target || updated.has(node)) continue;
      findings.refer(spanOfName(node), target);
      if (index === 0 && parent?.node.kind === "call")
        findings.call(parent.node.span, target, parent.node.parts.slice(1));
    }
  }

  for (const local of locals.values()) {
    const first = local.writes[0]!;
    const symbol = { ...symbolOf(first), scope: scopeOf(first) };
    publish(local, first.form.node.kind === "lambda" ? { ...symbol, kind: "parameter" } : symbol);
  }
  for (const global of globals.values()) {
    const { name, writes } = global;
    const first = writes.find(({ form }) => !form.owner) ?? writes[0];
    const isBeforeAnyWrite = ({ owner, order }: Visit): boolean => !owner && order < writes[0]!.form.order;
    publish(global, first && symbolOf(first), (read) =>
      LIBRARY.has(name) && (!first || isBeforeAnyWrite(read)) ? LIBRARY.get(name) : undefined,
    );
  }
  for (const attribute of attributes.values()) {
    const [first] = attribute.writes;
    const symbol = first && symbolOf(first);
    // A method's caller does not give the instance.
    const parameters = first?.name.kind === "name" ? symbol!.parameters?.slice(1) : symbol?.parameters;
    publish(attribute, symbol && { ...symbol, kind: "attribute", parameters });
  }
}

function symbolOf({ name, form, value }: Write): UserSymbol {
  const bare = value && withoutBrackets(value);
  return {
    kind: bare?.kind === "lambda" ? "function" : bare?.kind === "class" ? "class" : "variable",
    name: name.text,
    span: spanOfName(name),
    definition: form.node.span,
    parameters: parametersOf(bare),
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
