// Finds the types of all parameters, results and globals, by typing procedures until none of those changes.
import { appended } from "../../core/appended.ts";
import type { Variable } from "../../core/ir.ts";
import { ANY, isWithin, NEVER, SAFE, typeOfKinds, type Type } from "../../core/types.ts";
import type { Block, FlatProgram, Label, Procedure, Signatures } from "../../flat/ir.ts";
import { widen } from "./facts.ts";
import { typeProcedure, type LoopFacts } from "./statements.ts";
import type { World } from "./world.ts";

/** A procedure that has been typed this often stops asking about its callees, which keeps inference linear. */
const MOST_VISITS = 12;

/** What a procedure gives, or a variable holds. It only grows. */
class Summary {
  type = NEVER;
  /** The procedures to type again when it does. */
  readers: readonly Progress[] | undefined;
}

/** How far the typing of one procedure has come. */
class Progress extends Summary {
  readonly procedure: Procedure;
  readonly isPlain: boolean;
  /** None until something can call it. */
  parameters: readonly Type[] | undefined;
  body: Block | undefined;
  visits = 0;
  isStale = false;

  constructor(procedure: Procedure, isPlain: boolean) {
    super();
    this.procedure = procedure;
    this.isPlain = isPlain;
  }
}

export interface Assumptions {
  readonly isHopeful?: boolean;
  readonly fired?: World["fired"];
  /** The type of a parameter of a closure, which anything may call. */
  fromOutside(procedure: Procedure, index: number): Type;
}

export interface Inference {
  /** A procedure that nothing can run gets no body. */
  readonly typed: Iterable<{ readonly procedure: Procedure; readonly body: Block | undefined }>;
  /** Only hopes, since they give no bodies. */
  readonly loops: ReadonlyMap<Label, LoopFacts>;
  readonly signatures: Signatures;
}

export function inferTypes(
  program: FlatProgram,
  { isHopeful = false, fired, fromOutside }: Assumptions,
): Inference {
  const { globals, shared, plain, valueType, resultType = valueType } = program;
  const progress = new Map<Procedure, Progress>();
  const held = new Map<Variable, Summary>();
  const loops = new Map<Label, LoopFacts>();
  const stale: Progress[] = [];
  let current = progressOf(program.main);

  function progressOf(procedure: Procedure): Progress {
    let known = progress.get(procedure);
    if (!known) progress.set(procedure, (known = new Progress(procedure, !!plain?.has(procedure))));
    return known;
  }

  function summaryOf(variable: Variable): Summary {
    let known = held.get(variable);
    if (!known) held.set(variable, (known = new Summary()));
    return known;
  }

  function revisit(one: Progress): void {
    if (!one.isStale) stale.push(one);
    one.isStale = true;
  }

  /** Each step by which an integer's bounds grow costs a visit, so what a plain procedure hands on has none. */
  function widened(old: Type, added: Type): Type {
    const wider = widen(old, added);
    return wider !== old && current.isPlain ? typeOfKinds(wider.kinds, -SAFE, SAFE, wider.code) : wider;
  }

  function grow(summary: Summary, type: Type): void {
    const wider = widened(summary.type, type);
    if (wider === summary.type) return;
    for (const reader of summary.readers ?? []) if (reader.visits <= MOST_VISITS) revisit(reader);
    summary.type = wider;
    summary.readers = undefined;
  }

  function consult(summary: Summary): Type {
    if (current.visits > MOST_VISITS) return ANY;
    if (summary.readers?.at(-1) !== current) summary.readers = appended(summary.readers, current);
    return summary.type;
  }

  function pass(callee: Progress, operands: readonly Type[]): void {
    const old = callee.parameters;
    if (old && operands.every((type, index) => isWithin(type, old[index]!))) return;
    // Hopes are wanted only for tuning.
    if (isHopeful && callee.isPlain) return;
    callee.parameters = operands.map((type, index) => widened(old?.[index] ?? NEVER, type));
    revisit(callee);
  }

  const world: World = {
    globals,
    resultType,
    isHopeful,
    fired,
    typeHeld: (place) => consult(summaryOf(place)),
    noteStore: (place, type) => grow(summaryOf(place), type),
    noteCall(procedure, operands) {
      const callee = progressOf(procedure);
      pass(callee, operands);
      return consult(callee);
    },
    noteClosure(callee, captured) {
      captured.forEach((type, index) => grow(summaryOf(callee.parameters[index]!), type));
      pass(
        progressOf(callee),
        callee.parameters.map((_, index) => captured[index] ?? fromOutside(callee, index)),
      );
    },
  };

  for (const variable of shared) grow(summaryOf(variable), ANY);
  pass(current, []);
  for (current of stale) {
    current.isStale = false;
    current.visits++;
    const typed = typeProcedure(current.procedure, current.parameters!, world);
    if (isHopeful) for (const [label, facts] of typed.loops) loops.set(label, facts);
    else current.body = typed.body;
    grow(current, typed.result);
  }

  const parameters = new Map<Procedure, readonly Type[]>();
  const values = new Map<Procedure | Variable, Type>();
  held.forEach(({ type }, variable) => values.set(variable, type));
  progress.forEach((one, procedure) => {
    if (one.parameters) parameters.set(procedure, one.parameters);
    values.set(procedure, one.type);
  });
  return { typed: progress.values(), loops, signatures: { parameters, values } };
}
