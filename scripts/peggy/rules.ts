// Writes a function for each rule. Its variables are `$0`, `$1` and so on, used as a stack so that its frame is small.
import type { ast } from "peggy";
import { Characters } from "./characters.ts";
import { FAILS, GOES_ON, outcomesOf, type Expression } from "./outcomes.ts";

/** Where an expression stands. Its code runs `fail`, or else goes on with its value in `target`. */
interface Place {
  /** None if nothing reads the value, which then is not built. */
  readonly target: string | undefined;
  /** A jump. The code that it leads to puts the offset back. */
  readonly fail: string;
  /** The variable of each label that is in scope. */
  readonly labels: Readonly<Record<string, string>>;
  /** How many variables are in use. */
  readonly depth: number;
}

/** Peggy's mark on a rule that cannot fail. */
const ALWAYS = 1;

export class Rules {
  readonly characters = new Characters();
  /** The code of each, by its name. */
  readonly functions = new Map<string, string>();
  readonly #rules: ReadonlyMap<string, ast.Rule>;
  #count = 0;

  constructor(rules: readonly ast.Rule[]) {
    this.#rules = new Map(rules.map((rule) => [rule.name, rule]));
  }

  /** The name of a function that gives a rule's value, or of one that only skips its text. */
  functionFor(rule: string, isRead: boolean): string {
    const name = `$${isRead ? "read" : "skip"}${rule}`;
    if (this.functions.has(name)) return name;
    this.functions.set(name, "");
    const place = { target: isRead ? "$0" : undefined, fail: "return $FAILED;", labels: {}, depth: 1 };
    const body = `${this.#write(this.#rules.get(rule)!.expression, place)} return $0;`;
    this.functions.set(
      name,
      `function ${name}() { var ${[...new Set(body.match(/\$\d+/g))].join()}; ${body} }`,
    );
    return name;
  }

  #write(node: Expression, place: Place): string {
    const { fail } = place;
    switch (node.type) {
      case "literal":
      case "class":
      case "any":
        if (node.type === "literal" && !node.ignoreCase)
          return this.characters.skip(node, fail) + give(place, JSON.stringify(node.value));
        return givingText(place, () => this.characters.skip(node, fail));
      case "text":
        return givingText(place, (inner) => this.#write(node.expression, inner));
      case "rule_ref":
        return this.#call(node, place);
      case "semantic_and":
      case "semantic_not": {
        const fails = `${node.type === "semantic_and" ? "!" : ""}${this.#valueOf(node.code, place)}`;
        return `$start = $offset; if (${fails}) ${fail} ${give(place, "undefined")}`;
      }
      case "simple_and":
        return fromHere(
          unread(place),
          (start, inner) =>
            `${this.#write(node.expression, inner)} $offset = ${start}; ${give(place, "undefined")}`,
        );
      case "simple_not":
        return this.#attempt(node.expression, unread(place), fail) + give(place, "undefined");
      case "optional":
        return this.#choice([node.expression], place, give(place, "null"));
      case "choice":
        return this.#choice(
          node.alternatives.slice(0, -1),
          place,
          this.#write(node.alternatives.at(-1)!, place),
        );
      case "zero_or_more":
      case "one_or_more":
      case "repeated":
        return this.#repetition(node, place);
      case "sequence": {
        const picks = node.elements.filter((element) => element.type === "labeled" && element.pick);
        const read = !place.target ? [] : picks.length > 0 ? picks : node.elements;
        const { code, values } = this.#sequence(node.elements, read, place);
        return code + give(place, picks.length === 1 ? values[0]! : `[${values.join(", ")}]`);
      }
      case "action":
        return fromHere(place, (start, inner) => {
          const elements = node.expression.type === "sequence" ? node.expression.elements : [node.expression];
          const { code, end } = this.#sequence(elements, [], inner);
          const value = this.#valueOf(node.code, end);
          return `${code} $start = ${start}; ${give(place, value) || `${value};`}`;
        });
      case "library_ref":
        throw new Error("a grammar cannot import rules");
      default:
        return this.#write(node.expression, place);
    }
  }

  /** No rule is called that the next character shows to be hopeless, or to have nothing to skip. */
  #call(node: ast.RuleReference, place: Place): string {
    const { target, fail } = place;
    const { expression, match } = this.#rules.get(node.name)!;
    if (expression.type === "class") return this.#write(expression, place);
    const call = `(${target ? `${target} = ` : ""}${this.functionFor(node.name, target !== undefined)}())`;
    const isNeeded = outcomesOf(node, this.#rules).map((outcome) =>
      match === ALWAYS && !target ? outcome === GOES_ON : outcome !== FAILS,
    );
    const guard = isNeeded.includes(false) ? `${this.characters.isAt(isNeeded)} && ` : "";
    return match === ALWAYS ? `${guard}${call};` : `if (!(${guard}${call} !== $FAILED)) ${fail}`;
  }

  /** Runs the jump `onSuccess`, or else goes on from where it began. */
  #attempt(node: Expression, place: Place, onSuccess: string): string {
    const block = this.#fresh("attempt");
    return fromHere(
      { ...place, fail: `break ${block};` },
      (start, inner) => `${block}: { ${this.#write(node, inner)} ${onSuccess} } $offset = ${start};\n`,
    );
  }

  #choice(alternatives: readonly Expression[], place: Place, otherwise: string): string {
    const block = this.#fresh("choice");
    const attempts = alternatives.map((alternative) => this.#attempt(alternative, place, `break ${block};`));
    return `${block}: { ${attempts.join("")} ${otherwise} }`;
  }

  /** The items wait on one stack, so that each array is made once, at its full size. */
  #repetition(node: ast.Suffixed | ast.Repeated, place: Place): string {
    const { target, fail, depth } = place;
    const [least, most] = limitsOf(node);
    const [loop, count, end] = [this.#fresh("loop"), `$${depth}`, `$${depth + 1}`];
    const inner = { ...place, fail: `break ${loop};`, depth: depth + 2 };
    const delimiter =
      node.type === "repeated" && node.delimiter && this.#write(node.delimiter, unread(inner));
    return [
      `${loop}: for (${count} = 0; ${end} = $offset, ${most === null ? "true" : `${count} < ${most}`}; ${count}++) {`,
      delimiter && `if (${count} > 0) { ${delimiter} }`,
      this.#write(node.expression, inner),
      target && `$items[$top++] = ${target};`,
      `} $offset = ${end};`,
      give(place, `$lastItems(${count})`),
      least && `if (${count} < ${least}) ${fail}`,
    ]
      .filter(Boolean)
      .join("\n");
  }

  /** Also gives the variables of the elements that are `read`, and the place after the last. */
  #sequence(
    elements: readonly Expression[],
    read: readonly Expression[],
    place: Place,
  ): { code: string; values: string[]; end: Place } {
    const values: string[] = [];
    let code = "";
    for (const element of elements) {
      const label = element.type === "labeled" && element.label;
      const target = label || read.includes(element) ? `$${place.depth}` : undefined;
      place = { ...place, target, depth: place.depth + (target ? 1 : 0) };
      code += this.#write(element, place);
      if (read.includes(element)) values.push(target!);
      if (label) place = { ...place, labels: { ...place.labels, [label]: target! } };
    }
    return { code, values, end: place };
  }

  /** An expression that runs the code of an action or predicate. */
  #valueOf(code: string, { labels }: Place): string {
    const used = Object.keys(labels).filter((label) => code.includes(label));
    const value = /^\s*return ([^]*);\s*$/.exec(code)?.[1];
    if (value && used.length === 0) return `(${value})`;
    const name = this.#fresh("code");
    this.functions.set(name, `function ${name}(${used.join(", ")}) {${code}}`);
    return `${name}(${used.map((label) => labels[label]).join(", ")})`;
  }

  #fresh(stem: string): string {
    return `$${stem}${this.#count++}`;
  }
}

function unread(place: Place): Place {
  return { ...place, target: undefined };
}

function give({ target }: Place, value: string): string {
  return target ? `${target} = ${value};` : "";
}

/** Keeps the offset in a variable, for the code that `write` gives. */
function fromHere(place: Place, write: (start: string, inner: Place) => string): string {
  const start = `$${place.depth}`;
  return `${start} = $offset; ${write(start, { ...place, depth: place.depth + 1 })}`;
}

function givingText(place: Place, write: (inner: Place) => string): string {
  if (!place.target) return write(place);
  return fromHere(
    unread(place),
    (start, inner) => write(inner) + give(place, `input.slice(${start}, $offset)`),
  );
}

function limitsOf(node: ast.Suffixed | ast.Repeated): (number | null)[] {
  if (node.type !== "repeated") return [Number(node.type === "one_or_more"), null];
  return [node.min ?? node.max, node.max].map((limit) => {
    if (limit.type !== "constant") throw new Error("the limits of a repetition must be numbers");
    return limit.value;
  });
}
