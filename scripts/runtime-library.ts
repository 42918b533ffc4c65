// Cuts the runtime into its top-level declarations, so that a program can link only those that it uses.
// Each name gains a `$`, which no source language allows in a name.
import { parse } from "@babel/parser";
import babelTraverse, { type NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { transformSync } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const traverse = (babelTraverse as unknown as { default?: typeof babelTraverse }).default ?? babelTraverse;

interface Helper {
  code: string;
  uses: string[];
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

export function generateRuntimeLibrary(): void {
  const helpers = new Map<string, Helper>();
  const globals = new Set<string>();
  const visited = new Set<string>();

  // Imports come first, so that constants are initialised in the order that the modules themselves would have.
  function addModule(path: string): void {
    if (visited.has(path)) return;
    visited.add(path);
    const { code } = transformSync(readFileSync(path, "utf8"), { loader: "ts", target: "es2023" });
    traverse(parse(code, { sourceType: "module" }), {
      Program(program) {
        for (const statement of program.get("body")) {
          if (statement.isImportDeclaration()) addModule(join(dirname(path), statement.node.source.value));
          else for (const [name, helper] of cut(statement, code, globals)) register(name, helper, path);
        }
        program.stop();
      },
    });
  }

  function register(name: string, helper: Helper, path: string): void {
    if (helpers.has(name)) throw new Error(`${path}: the runtime already has a helper named ${name}`);
    helpers.set(name, helper);
  }

  const paths = readdirSync("runtime", { recursive: true, encoding: "utf8" });
  for (const path of paths.filter((path) => path.endsWith(".ts")).sort()) addModule(join("runtime", path));
  writeFileSync(
    "generated/runtime-library.ts",
    `export const helpers = ${JSON.stringify(Object.fromEntries(helpers), null, 2)};\n` +
      `export const runtimeGlobals = ${JSON.stringify([...globals].sort())};\n`,
  );
}

function cut(statement: NodePath<t.Statement>, code: string, globals: Set<string>): [string, Helper][] {
  const declaration = statement.isExportNamedDeclaration() ? statement.get("declaration") : statement;
  if (!declaration.node) return [];
  const names = Object.keys(declaration.getOuterBindingIdentifiers());
  const text = code.slice(declaration.node.start!, declaration.node.end!);
  if (names.length !== 1) throw new Error(`a top-level statement must declare exactly one name: ${text}`);

  const uses = new Set<string>();
  const edits: Edit[] = [];
  declaration.traverse({
    Identifier(identifier) {
      const { node, parent } = identifier;
      const isVariable =
        t.isReferenced(node, parent, identifier.parentPath.parent) ||
        t.isBinding(node, parent, identifier.parentPath.parent);
      if (!isVariable || (identifier.key === "key" && !(parent as t.ObjectProperty).computed)) return;
      // A function's own name belongs to the scope around it.
      const scope =
        parent === declaration.node && identifier.key === "id"
          ? statement.scope.getProgramParent()
          : identifier.scope;
      const binding = scope.getBinding(node.name);
      if (!binding) return void globals.add(node.name);
      if (!binding.scope.path.isProgram()) return;
      const imported = binding.path.isImportSpecifier() && (binding.path.node.imported as t.Identifier).name;
      const name = imported || node.name;
      if (name !== names[0]) uses.add(name);
      const key = parent.type === "ObjectProperty" && parent.shorthand ? `${node.name}: ` : "";
      edits.push({ start: node.start!, end: node.end!, text: `${key}$${name}` });
    },
    UnaryExpression({ node }) {
      const isUndefined = node.operator === "void" && node.argument.type === "NumericLiteral";
      if (isUndefined) edits.push({ start: node.start!, end: node.end!, text: "undefined" });
    },
  });
  const edited = applyEdits(text, edits, declaration.node.start!).replaceAll("/* @__PURE__ */ ", "");
  return [[names[0]!, { code: edited, uses: [...uses] }]];
}

function applyEdits(text: string, edits: Edit[], offset: number): string {
  return edits
    .sort((first, second) => second.start - first.start)
    .reduce(
      (result, edit) => result.slice(0, edit.start - offset) + edit.text + result.slice(edit.end - offset),
      text,
    );
}
