// The TypeScript declarations of an emitted module.
import * as t from "@babel/types";
import type { Export } from "../core/ir.ts";
import type { Typings } from "../core/module.ts";
import { exportedNames } from "./exports.ts";
import { quote } from "./literals.ts";
import { Scope } from "./names.ts";

export function emitTypings(exports: readonly Export[], typings: Typings, format: "esm" | "cjs"): string {
  const names = new Scope(["Argument", "Result"]);
  const preamble = `type Argument = ${typings.argument};\ntype Result = ${typings.result};`;
  const declarations: string[] = [];
  const specifiers: string[] = [];
  let callable: { local: string; signature: string } | undefined;
  for (const [item, aliases] of exportedNames(exports)) {
    const local = names.take(item.name || "value");
    const signature = item.signature && signatureOf(item.signature);
    declarations.push(
      signature ? `declare function ${local}${signature};` : `declare const ${local}: Result;`,
    );
    if (item.isDefault && signature) callable = { local, signature };
    for (const alias of aliases) {
      specifiers.push(
        alias === local ? local : `${local} as ${t.isValidIdentifier(alias, false) ? alias : quote(alias)}`,
      );
    }
  }
  const list = `export { ${specifiers.join(", ")} };`;
  // In CommonJS a default function is the module itself, with every export as a property.
  const ending =
    format === "cjs" && callable
      ? [
          `declare function $module${callable.signature};`,
          `declare namespace $module {\n  ${list}\n}`,
          "export = $module;",
        ]
      : [list];
  return `${[preamble, ...declarations, ...ending].join("\n")}\n`;
}

function signatureOf({ parameters, rest }: NonNullable<Export["signature"]>): string {
  const names = new Scope();
  const listed = parameters.map((name) => `${names.take(name)}: Argument`);
  if (rest) listed.push(`...${names.take(rest)}: Argument[]`);
  return `(${listed.join(", ")}): Result`;
}
