// Traversals of the core IR. None recurses, so a tree may be of any depth.
import type { Expression, Variable } from "./ir.ts";

const NO_CHILDREN: readonly Expression[] = [];
const NO_VARIABLES: readonly Variable[] = [];

/** In the order that they run. */
export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "constant":
    case "read":
    case "isSet":
      return NO_CHILDREN;
    case "assign":
      return [node.value];
    case "scope":
    case "lambda":
      return [node.body];
    case "sequence":
      return node.items;
    case "if":
      return [node.test, node.consequent, node.alternative];
    case "while":
      return [node.test, node.body];
    case "call":
      return [node.callee, ...node.operands];
    case "operation":
      return node.operands;
  }
}

export function withChildren(node: Expression, children: readonly Expression[]): Expression {
  const { kind, span } = node;
  const first = children[0]!;
  switch (kind) {
    case "constant":
    case "read":
    case "isSet":
      return node;
    case "assign":
      return { kind, variable: node.variable, value: first, span };
    case "scope":
      return { kind, variables: node.variables, body: first, span };
    case "lambda":
      return { ...node, body: first };
    case "sequence":
      return { kind, items: children, span };
    case "if":
      return { kind, test: first, consequent: children[1]!, alternative: children[2]!, span };
    case "while":
      return { kind, test: first, body: children[1]!, span };
    case "call":
      return { ...node, callee: first, operands: children.slice(1) };
    case "operation":
      return { kind, primitive: node.primitive, operands: children, span };
  }
}

/** The variables that a node brings into being. */
export function declaredBy(node: Expression): readonly Variable[] {
  return node.kind === "scope" ? node.variables : node.kind === "lambda" ? node.parameters : NO_VARIABLES;
}

export function itemsOf(node: Expression): readonly Expression[] {
  return node.kind === "sequence" ? node.items : [node];
}

/** `parent` is undefined for the root. */
type Visit = (node: Expression, parent: Expression | undefined) => void;

/** As `childrenOf`, without making a list. */
function childOf(node: Expression, index: number): Expression | undefined {
  switch (node.kind) {
    case "operation":
      return itemOf(node.operands, index);
    case "sequence":
      return itemOf(node.items, index);
    case "call":
      return index === 0 ? node.callee : itemOf(node.operands, index - 1);
    case "if":
      return index === 0
        ? node.test
        : index === 1
          ? node.consequent
          : index === 2
            ? node.alternative
            : undefined;
    case "while":
      return index === 0 ? node.test : index === 1 ? node.body : undefined;
    case "assign":
      return index === 0 ? node.value : undefined;
    case "scope":
    case "lambda":
      return index === 0 ? node.body : undefined;
    default:
      return undefined;
  }
}

function itemOf(items: readonly Expression[], index: number): Expression | undefined {
  return index < items.length ? items[index] : undefined;
}

export function walk(root: Expression, enter: Visit, leave?: Visit): void {
  /** The nodes above the current one, and the next child of each. */
  const path: (Expression | undefined)[] = [undefined];
  const indices = [0];
  enter(root, undefined);
  for (let node: Expression | undefined = root, index = 0; node;) {
    const child = childOf(node, index);
    if (child) {
      enter(child, node);
      path.push(node);
      indices.push(index + 1);
      node = child;
      index = 0;
    } else {
      const parent = path.pop();
      leave?.(node, parent);
      node = parent;
      index = indices.pop()!;
    }
  }
}

/** Rebuilds a tree from its leaves up. `replace` gets each node with its new children, and as it was. */
export function rewrite(
  root: Expression,
  replace: (node: Expression, original: Expression) => Expression,
  enter?: Visit,
): Expression {
  const results: Expression[] = [];
  /** For each node under way, where its children's results start. */
  const starts: number[] = [];
  /** The last result that is not the node that it was made of. */
  let lastChanged = -1;
  walk(
    root,
    (node, parent) => {
      starts.push(results.length);
      enter?.(node, parent);
    },
    (node) => {
      const start = starts.pop()!;
      const rebuilt = lastChanged >= start ? withChildren(node, results.slice(start)) : node;
      while (results.length > start) results.pop();
      const result = replace(rebuilt, node);
      if (result !== node) lastChanged = start;
      results.push(result);
    },
  );
  return results[0]!;
}
