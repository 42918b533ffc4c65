import type { Variable } from "../core/ir.ts";
import { assign, branch, read } from "./build.ts";
import type { Block, Label, Statement, Value } from "./ir.ts";
import { mapValue, withBlocks } from "./traverse.ts";

/** A copy that can stand beside the original: its statements, and the labels that it declares, are its own. */
export function copyBlock(block: Block, rename = (variable: Variable): Variable => variable): Block {
  const labels = new Map<Label, Label>();
  const renamed = (value: Value): Value => (value.kind === "variable" ? read(rename(value.variable)) : value);
  const copyAll = (block: Block): Block => block.map(copy);

  function copy(statement: Statement): Statement {
    const { kind, span } = statement;
    switch (kind) {
      case "assign":
        return assign(rename(statement.variable), mapValue(statement.value, renamed), span);
      case "evaluate":
      case "return":
        return { kind, value: mapValue(statement.value, renamed), span };
      case "if": {
        const { value, consequent, alternative } = statement;
        return branch(mapValue(value, renamed), copyAll(consequent), copyAll(alternative), span);
      }
      case "loop":
      case "labelled":
        return { kind, label: relabel(statement.label), body: copyAll(statement.body), span };
      case "speculate":
        return withBlocks({ ...statement, label: relabel(statement.label) }, copyAll);
      case "commit":
      case "checkpoint":
        return { kind, span };
      default:
        return { kind, target: labels.get(statement.target) ?? statement.target, span };
    }
  }

  function relabel(label: Label): Label {
    labels.set(label, { name: label.name });
    return labels.get(label)!;
  }

  return copyAll(block);
}

/** A renaming that gives each of some variables or labels a fresh copy, and leaves any other as it is. */
export function copying<Name extends Variable | Label>(names: Iterable<Name>): (name: Name) => Name {
  const copies = new Map(Array.from(names, (name) => [name, { ...name }]));
  return (name) => copies.get(name) ?? name;
}
