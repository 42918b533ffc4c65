// The end of a module: its exports, in either format.
import * as t from "@babel/types";
import type { Export } from "../core/ir.ts";
import { siteOf, type Target } from "./code.ts";
import { property, stringLiteral } from "./literals.ts";

/** An exported `then` would make `await import()` call it, and `default` is taken. */
export function exportedNames(exports: readonly Export[]): Map<Export, string[]> {
  const taken = new Set(exports.map(({ name }) => name));
  const publicName = ({ name }: Export): string => {
    if (name !== "then" && name !== "default") return name;
    while (taken.has(name)) name += "_";
    return name;
  };
  return new Map(
    exports.map((item) => [
      item,
      [...(item.name ? [publicName(item)] : []), ...(item.isDefault ? ["default"] : [])],
    ]),
  );
}

export function writeExports(exports: readonly Export[], format: "esm" | "cjs", target: Target): void {
  const { names, linker, writer } = target;
  const expose = ({ variable, span }: Export): t.Expression =>
    t.callExpression(t.identifier(linker.need("expose")), [
      t.identifier(names.of(variable)!),
      stringLiteral(siteOf(span, target)),
    ]);
  /** Binds an export's value, and gives the binding's name. */
  const bind = (item: Export): t.Identifier => {
    const local = t.identifier(names.take(`${item.name || "default"}$export`));
    writer.statement(t.variableDeclaration("const", [t.variableDeclarator(local, expose(item))]));
    return local;
  };
  const entries = [...exportedNames(exports)];

  if (format === "esm") {
    const specifiers = entries.flatMap(([item, aliases]) => {
      const local = bind(item);
      return aliases.map((alias) =>
        t.exportSpecifier(
          local,
          t.isValidIdentifier(alias, false) ? t.identifier(alias) : stringLiteral(alias),
        ),
      );
    });
    return writer.statement(t.exportNamedDeclaration(null, specifiers));
  }
  if (entries.length === 0) return;

  const members = entries.flatMap(([item, aliases]) => {
    const value = aliases.length > 1 ? bind(item) : expose(item);
    return aliases.map((alias) => property(alias, value));
  });
  const module = t.identifier("module");
  const setExports = (value: t.Expression): t.Expression =>
    t.assignmentExpression("=", t.memberExpression(module, t.identifier("exports")), value);
  const assignment = setExports(
    t.callExpression(t.identifier(linker.need("commonExports")), [t.objectExpression(members)]),
  );
  // There is no `module` if the file has been moved under "type": "module".
  const isCommon = t.binaryExpression("===", t.unaryExpression("typeof", module), t.stringLiteral("object"));
  writer.statement(t.ifStatement(isCommon, t.expressionStatement(assignment)));

  const listed = entries.flatMap(([, aliases]) => aliases.filter((alias) => alias !== "default"));
  if (listed.length === 0) return;
  const shape = t.objectExpression(listed.map((alias) => ({ ...property(alias, module), computed: false })));
  writer.text("// Node reads this to find the names for `import`.");
  writer.statement(t.expressionStatement(t.logicalExpression("&&", t.numericLiteral(0), setExports(shape))));
}
