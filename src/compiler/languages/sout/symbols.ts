// Tells the tools what each name refers to.
import type { Findings } from "../../names/findings.ts";
import type { Target, UserSymbol } from "../../names/symbols.ts";
import type { Resolution } from "./resolution.ts";
import type { Binding } from "./scopes.ts";
import { nameOf } from "./syntax.ts";
import { LIBRARY } from "./vocabulary.ts";

export function symbolOf({ declarations: [first], scope: { def } }: Binding): UserSymbol {
  const { text, span } = nameOf(first!);
  return {
    kind: first!.kind === "def" ? "function" : first!.kind === "name" ? "parameter" : "variable",
    name: text,
    span,
    definition: first!.span,
    parameters: first!.kind === "def" ? first!.parameters.map(({ text }) => text) : undefined,
    // A function may be called from one that stands above it.
    scope: def && (first!.kind === "def" ? def.span : span.source.span(span.start, def.span.end)),
  };
}

export function publishSymbols(resolution: Resolution, findings: Findings): void {
  const symbols = new Map<Binding, UserSymbol>();
  for (const [declaration, binding] of resolution.declared) {
    const { text, span } = nameOf(declaration);
    if (declaration === binding.declarations[0] && text !== "")
      symbols.set(binding, findings.declare(symbolOf(binding)));
    else if (declaration.kind !== "put" && symbols.has(binding))
      findings.refer(span, symbols.get(binding)!, "write");
  }
  for (const { name, access, call, reference } of resolution.mentions.values()) {
    const { candidates } = reference;
    const targets: (Target | undefined)[] =
      candidates.length > 0 || access === "write"
        ? candidates.map((binding) => symbols.get(binding))
        : [LIBRARY.get(name.text)];
    for (const target of targets) if (target) findings.refer(name.span, target, access);
    if (call && targets[0]) findings.call(call.span, targets[0], call.operands);
  }
  for (const call of resolution.operations) {
    const target = LIBRARY.get(call.head.text);
    if (!target) continue;
    findings.refer(call.head.span, target);
    findings.call(call.span, target, call.operands);
  }
}
