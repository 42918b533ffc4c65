// A vector that only one variable ever holds need not be an array, since every use of it is in sight.
// One that is only walked stays the bounds of its `range`, and one that is popped from the front becomes a queue.
import * as t from "@babel/types";
import { constant, operation } from "../../core/build.ts";
import type { Expression, Operation } from "../../core/ir.ts";
import { Effect, helper, native, type Primitive } from "../../core/primitive.ts";
import { INTEGER, OTHER } from "../../core/types.ts";
import { libraryCallee } from "./notes/shapes.ts";
import { range } from "./ranges.ts";
import type { Node } from "./resolved.ts";
import type { Survey } from "./survey.ts";
import { carrierOf, isThrownAway, type Usage, type Variable, type Visit, type Write } from "./usage.ts";
import { LIBRARY } from "./vocabulary.ts";

/** What to make of the translation of a variable's value, or of a mention of it. */
export type StandIns = ReadonlyMap<Node, (code: Expression) => Expression>;

const queueOf = helper("queueOf", { effect: Effect.reads, result: OTHER });
const storedRange = helper("storedRange", { effect: Effect.fails, result: OTHER });

function bound(name: string): Primitive {
  return native(INTEGER, ([stored]) => t.memberExpression(stored!, t.identifier(name)));
}

export function findStandIns({ locals, globals }: Usage, survey: Survey): StandIns {
  const standIns = new Map<Node, (code: Expression) => Expression>();
  // Until it is set, a global may mean the library's, and at a REPL any later entry may read it.
  const own = survey.isOpenEnded ? [] : [...globals.values()].filter(({ name }) => !LIBRARY.has(name));
  for (const variable of [...locals.values(), ...own]) {
    const { reads, writes } = variable;
    if (isQueue(variable, survey)) {
      for (const { value } of writes) standIns.set(value!, (code) => operation(queueOf, [code], code.span));
    } else if (isWalkedRange(variable, survey)) {
      for (const { value } of writes)
        standIns.set(value!, (code) => ({ ...(code as Operation), primitive: storedRange }));
      const hasStep = writes.some(({ value }) => value!.parts.length > 3);
      for (const { node } of reads) standIns.set(node, (code) => rangeIn(code, hasStep));
    }
  }
  return standIns;
}

function rangeIn(stored: Expression, hasStep: boolean): Expression {
  const { span } = stored;
  const part = (name: string): Expression => operation(bound(name), [stored], span);
  return operation(
    range,
    [part("start"), part("stop"), hasStep ? part("step") : constant(undefined, span)],
    span,
  );
}

/** Whether it is given only values that pass a test, which nothing else takes, and is never read in its own first value. */
function holdsAlone({ reads, writes }: Variable, test: (value: Node) => boolean): boolean {
  const isKept = ({ form, value }: Write): boolean =>
    value !== undefined &&
    test(value) &&
    (form.node.kind === "var" || !form.parent || isThrownAway(carrierOf(form)));
  return writes.length > 0 && writes.every(isKept) && reads.every(({ node }) => node.parts.length === 0);
}

const MOST_ARGUMENTS = 3;

/** The library function that a node calls with a few arguments, none of them spread. */
function plainCallee(node: Node, survey: Survey): string | undefined {
  const isPlain =
    node.parts.length <= MOST_ARGUMENTS + 1 && node.parts.every((part) => part!.kind !== "spread");
  return isPlain ? libraryCallee(node, survey) : undefined;
}

function takerOf({ parent, index }: Visit, survey: Survey): string | undefined {
  return parent && index > 0 ? plainCallee(parent.node, survey) : undefined;
}

function isQueue(variable: Variable, survey: Survey): boolean {
  const popsFirst = (read: Visit): boolean => {
    const index = takerOf(read, survey) === "pop" ? read.parent!.node.parts[2] : undefined;
    return index?.kind === "integer" && index.text === "0";
  };
  const isFresh = (value: Node): boolean =>
    value.kind === "vector" ||
    /^(range|map|filter|sorted|reversed|split)$/.test(libraryCallee(value, survey) ?? "");

  function suits(read: Visit): boolean {
    const { parent, index } = read;
    const taker = takerOf(read, survey);
    if (taker === "push") return index === 1 && isThrownAway(carrierOf(parent!));
    if (taker === "pop") return index === 1 && (parent!.node.parts.length === 2 || popsFirst(read));
    if (taker || !parent || index > 0) return taker === "len";
    const { node } = parent;
    if (node.kind === "index") return !isStoredTo(parent);
    if (node.kind !== "operators") return node.kind === "while" || node.kind === "not";
    const [, other, more] = node.parts;
    return (
      /^[=!]=$/.test(node.operators[0]!) && !more && other!.kind === "vector" && other!.parts.length === 0
    );
  }

  return variable.reads.some(popsFirst) && holdsAlone(variable, isFresh) && variable.reads.every(suits);
}

function isStoredTo({ parent, index }: Visit): boolean {
  const kind = parent?.node.kind;
  return kind === "group" ? isStoredTo(parent!) : index === 0 && (kind === "assign" || kind === "step");
}

function isWalkedRange(variable: Variable, survey: Survey): boolean {
  const isRange = (value: Node): boolean => plainCallee(value, survey) === "range" && value.parts.length > 1;
  const isWalked = (read: Visit): boolean =>
    read.parent?.node.kind === "forEach"
      ? read.index === 0
      : WALKED_ARGUMENTS.get(takerOf(read, survey)) === read.index;
  return holdsAlone(variable, isRange) && variable.reads.every(isWalked);
}

/** The argument, from 1, that each only goes through. */
const WALKED_ARGUMENTS = new Map<string | undefined, number>(
  Object.entries({ len: 1, sum: 1, reversed: 1, map: 2, filter: 2, for_each: 2, reduce: 3 }),
);
