interface Visit<Node> {
  readonly place: number;
  /** The lowest place that it is known to lead back to. */
  lowest: number;
  readonly successors: readonly Node[];
  next: number;
}

/** The place of a node that is already in a component. */
const CLOSED = 2 ** 30 - 1;

/** The strongly connected components of a graph, each after all that it leads to (Tarjan, without recursion). */
export function stronglyConnected<Node>(
  nodes: Iterable<Node>,
  successorsOf: (node: Node) => readonly Node[],
): Node[][] {
  const components: Node[][] = [];
  const open: Node[] = [];
  /** A node's place in `open`. */
  const places = new Map<Node, number>();
  const path: Visit<Node>[] = [];

  function enter(node: Node): void {
    const place = open.push(node) - 1;
    places.set(node, place);
    path.push({ place, lowest: place, successors: successorsOf(node), next: 0 });
  }

  function leave({ place, lowest }: Visit<Node>): void {
    if (lowest < place) return void (path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, lowest));
    components.push(open.slice(place));
    while (open.length > place) places.set(open.pop()!, CLOSED);
  }

  for (const root of nodes) {
    if (!places.has(root)) enter(root);
    while (path.length > 0) {
      const top = path[path.length - 1]!;
      if (top.next === top.successors.length) leave(path.pop()!);
      else {
        const successor = top.successors[top.next++]!;
        const place = places.get(successor);
        if (place === undefined) enter(successor);
        else top.lowest = Math.min(top.lowest, place);
      }
    }
  }
  return components;
}
