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

/** The first child ends on top. */
function pushChildren(node: Expression, stack: (Expression | undefined)[]): unknown {
  switch (node.kind) {
    case "operation":
      return pushReversed(node.operands, stack);
    case "sequence":
      return pushReversed(node.items, stack);
    case "call":
      pushReversed(node.operands, stack);
      return stack.push(node.callee);
    case "if":
      return stack.push(node.alternative, node.consequent, node.test);
    case "while":
      return stack.push(node.body, node.test);
    case "assign":
      return stack.push(node.value);
    case "scope":
    case "lambda":
      return stack.push(node.body);
    default:
      return undefined;
  }
}

function pushReversed(nodes: readonly Expression[], stack: (Expression | undefined)[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) stack.push(nodes[index]);
}

export function walk(root: Expression, enter: Visit, leave?: Visit): void {
  /** The nodes to enter. Under the children of each lies an `undefined`, where it is left. */
  const waiting: (Expression | undefined)[] = [root];
  const ancestors: (Expression | undefined)[] = [];
  let parent: Expression | undefined;
  while (waiting.length > 0) {
    const node = waiting.pop();
    if (node) {
      enter(node, parent);
      ancestors.push(parent);
      parent = node;
      waiting.push(undefined);
      pushChildren(node, waiting);
    } else {
      const finished = parent!;
      parent = ancestors.pop();
      leave?.(finished, parent);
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
