// Globals and attributes are made by assigning to them. These tell which assignments an editor shows as declarations.
import { withoutBrackets, type Attribute, type Name, type Node } from "./resolved.ts";
import type { Usage, Variable, Visit, Write } from "./usage.ts";

/** The first at the top level, and each later one there of a function or a class. */
export function declarationsOfGlobal({ writes }: Variable): Write[] {
  const top = writes.filter(({ form }) => !form.owner);
  const defines = ({ value }: Write): boolean =>
    /^(lambda|class)$/.test(value ? withoutBrackets(value).kind : "");
  return top.length > 0 ? top.filter((write, index) => index === 0 || defines(write)) : writes.slice(0, 1);
}

/** For each class, its last method of that name or else its first write. If no class has one, the first of all. */
export function declarationsOfAttribute({ writes }: Variable): Map<Node | undefined, Write> {
  const byClass = new Map<Node | undefined, Write>();
  for (const write of writes) {
    let around: Visit | undefined = write.form;
    while (around && around.node.kind !== "class") around = around.parent;
    const isMethod = write.name.kind === "name" && write.value?.kind === "lambda";
    if (isMethod || !byClass.has(around?.node)) byClass.set(around?.node, write);
  }
  if (byClass.size > 1) byClass.delete(undefined);
  return byClass;
}

/** The class that `Square.area` or `Square(2).area` names. */
export function ownerOf(
  read: Name | Attribute,
  usage: Usage,
): { type: Node; isInstance: boolean } | undefined {
  if (read.kind !== "attribute") return undefined;
  const owner = withoutBrackets(read.parts[0]);
  const name = owner.kind === "call" ? owner.parts[0] : owner;
  const writes = name.kind === "name" ? usage.variableOf(name).writes : [];
  const type = writes.length === 1 && writes[0]!.value && withoutBrackets(writes[0]!.value);
  return type && type.kind === "class" ? { type, isInstance: owner.kind === "call" } : undefined;
}
