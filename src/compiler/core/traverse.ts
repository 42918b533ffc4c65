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
  const [first, second, third] = children as [Expression, Expression, Expression];
  switch (node.kind) {
    case "constant":
    case "read":
    case "isSet":
      return node;
    case "assign":
      return { ...node, value: first };
    case "scope":
    case "lambda":
      return { ...node, body: first };
    case "sequence":
      return { ...node, items: children };
    case "if":
      return { ...node, test: first, consequent: second, alternative: third };
    case "while":
      return { ...node, test: first, body: second };
    case "call":
      return { ...node, callee: first, operands: children.slice(1) };
    case "operation":
      return { ...node, operands: children };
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

export function walk(root: Expression, enter: Visit, leave?: Visit): void {
  enter(root, undefined);
  const path = [{ node: root, children: childrenOf(root), next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const node = top.children[top.next++];
    if (node) {
      enter(node, top.node);
      const children = childrenOf(node);
      if (children.length > 0) path.push({ node, children, next: 0 });
      else leave?.(node, top.node);
    } else {
      path.pop();
      leave?.(top.node, path.at(-1)?.node);
    }
  }
}

/** Rebuilds a tree from its leaves up. `replace` gets each node with its new children, and as it was. */
export function rewrite(
  root: Expression,
  replace: (node: Expression, original: Expression) => Expression,
  enter: Visit = () => {},
): Expression {
  const results: Expression[] = [];
  const starts: number[] = [];
  walk(
    root,
    (node, parent) => {
      starts.push(results.length);
      enter(node, parent);
    },
    (node) => {
      const start = starts.pop()!;
      const isChanged = childrenOf(node).some((child, index) => child !== results[start + index]);
      const rebuilt = isChanged ? withChildren(node, results.slice(start)) : node;
      while (results.length > start) results.pop();
      results.push(replace(rebuilt, node));
    },
  );
  return results[0]!;
}
