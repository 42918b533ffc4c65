/** The strongly connected components of a graph, each after all that it leads to (Tarjan, without recursion). */
export function stronglyConnected<Node>(
  nodes: Iterable<Node>,
  successorsOf: (node: Node) => Iterable<Node>,
): Node[][] {
  const components: Node[][] = [];
  const open: Node[] = [];
  /** A node's place in `open`, or Infinity once it is in a component. */
  const places = new Map<Node, number>();
  const path: { place: number; lowest: number; successors: Iterator<Node> }[] = [];

  function enter(node: Node): void {
    const place = open.push(node) - 1;
    places.set(node, place);
    path.push({ place, lowest: place, successors: successorsOf(node)[Symbol.iterator]() });
  }

  for (const root of nodes) {
    if (!places.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.successors.next();
      if (!next.done) {
        if (places.has(next.value)) top.lowest = Math.min(top.lowest, places.get(next.value)!);
        else enter(next.value);
        continue;
      }
      path.pop();
      if (top.lowest < top.place) path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, top.lowest);
      else {
        components.push(open.splice(top.place));
        for (const member of components.at(-1)!) places.set(member, Infinity);
      }
    }
  }
  return components;
}
