// What can be told about a Sout program before it runs: the variables that a name may mean, and which `var`s
// are lazy.

/** A region is the list of branches around a place. Code in it has run by the time that any code within has. */
const encloses = (outer, inner) => outer.every((branch, index) => inner[index] === branch);

export function partsOf(node) {
  if (node.kind === "if") return [node.test, node.consequent, node.alternative].filter(Boolean);
  return node.operands ?? node.items ?? (node.kind !== "literal" && node.value ? [node.value] : []);
}

export class Scopes {
  /** By the name node that declares it. A variable is `{ owner, declarations, regions, isPut }`. */
  declared = new Map();
  /** By name node, the nearest first. When the program runs, the first that has a value is meant. */
  meanings = new Map();
  #later = [];
  #targets = [];

  constructor(program) {
    this.#visitAll(program.items, { owner: program, variables: [] }, [], true);
    for (const { name, scope, count } of this.#later) {
      const variable = scope.variables.slice(count).find(({ text }) => text === name.text);
      if (variable) this.meanings.get(name).push(variable);
    }
    for (const name of this.#targets) for (const variable of this.meanings.get(name)) variable.isPut = true;
  }

  #visitAll(nodes, scope, region, areItems) {
    for (const node of nodes) this.#visit(node, scope, region, areItems);
  }

  #visit(node, scope, region, isItem) {
    const branch = () => [...region, {}];
    switch (node.kind) {
      case "name":
        return this.#lookUp(node, scope, region);
      case "def": {
        this.#declare(node, node.name, scope, region);
        const inner = { owner: node, variables: [], outer: scope, outerRegion: region };
        for (const parameter of node.parameters) this.#declare(parameter, parameter, inner, []);
        return this.#visitAll(node.items, inner, [], true);
      }
      case "if":
        this.#visit(node.test, scope, region, false);
        return partsOf(node)
          .slice(1)
          .forEach((part) => this.#visit(part, scope, branch(), isItem));
      case "sequence":
        return this.#visitAll(node.items, scope, isItem ? region : branch(), true);
      case "call":
        this.#visit(node.head, scope, region, false);
        for (const operand of node.operands)
          this.#visit(operand, scope, /^[&|]$/.test(node.head.text) ? branch() : region, false);
        return;
    }
    this.#visitAll(partsOf(node), scope, region, false);
    if (node.kind === "var") this.#declare(node, node.name, scope, region);
    if (node.kind !== "put") return;
    this.#targets.push(node.name);
    if (!this.#lookUp(node.name, scope, region)) this.#declare(node, node.name, scope, region).isPut = true;
  }

  #declare(node, name, scope, region) {
    const old = scope.variables.findLast(({ text }) => text === name.text);
    const reuses = old && (region.length > 0 || node.kind === "put");
    const variable = reuses ? old : { text: name.text, owner: scope.owner, declarations: [], regions: [] };
    if (!reuses) scope.variables.push(variable);
    variable.declarations.push(node);
    if (node.kind !== "put") variable.regions.push(region);
    this.declared.set(name, variable);
    return variable;
  }

  /** Gives whether the name is certain to have a value. */
  #lookUp(name, innermost, region) {
    const [found, later] = [[], []];
    this.meanings.set(name, found);
    for (let scope = innermost; scope; region = scope.outerRegion, scope = scope.outer) {
      const variable = scope.variables.findLast(({ text }) => text === name.text);
      if (variable) found.push(variable);
      else if (scope !== innermost) later.push({ name, scope, count: scope.variables.length });
      if (variable?.regions.some((declared) => encloses(declared, region))) return true;
    }
    this.#later.push(...later);
    return false;
  }

  /** Whether a `var`, or a call of a `def`, has no effect and reads nothing that changes. */
  isPure(unit, seen = new Set()) {
    if (seen.has(unit)) return true;
    seen.add(unit);
    const isSteady = ({ isPut, declarations }) => !isPut && declarations.length === 1;
    const isPureFunction = (variable) =>
      isSteady(variable) &&
      variable.declarations[0].kind === "def" &&
      this.isPure(variable.declarations[0], seen);
    const isPureCall = (head, first) => {
      if (head?.kind !== "name") return head?.kind === "operator";
      if (!this.meanings.get(head).every(isPureFunction)) return false;
      return !["map", "filter", "reduce"].includes(head.text) || isPureCall(first);
    };
    const isHarmless = (node) => {
      if (node.kind === "put" || node.kind === "sout") return false;
      if (node.kind === "def") return unit.kind === "def";
      if (node.kind === "var") return unit.kind === "def" && this.isPure(node, seen);
      if (node.kind === "name") return this.meanings.get(node).every(isSteady);
      return (
        (node.kind !== "call" || isPureCall(node.head, node.operands[0])) && partsOf(node).every(isHarmless)
      );
    };
    return partsOf(unit).every(isHarmless);
  }
}
