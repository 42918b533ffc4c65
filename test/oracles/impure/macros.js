/** The body of a macro, with the expressions that a call gives in place of its parameters. */
export function expand({ names, collects, parts: [body] }, { parts: [, ...given], span }) {
  const count = names.length - Number(collects);
  const operands = [...given.slice(0, count), { kind: "vector", parts: given.slice(count), span }];
  function substitute(node) {
    const index = node.kind === "name" ? names.findIndex(({ text }) => text === node.text) : -1;
    if (index >= 0) return operands[index];
    return { ...node, parts: node.parts.map(substitute), names: node.names?.map(substitute) };
  }
  return substitute(body);
}
