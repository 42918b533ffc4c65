// Finds the types of all parameters, results and globals, by typing procedures until none of those changes.
import type { Variable } from "../../core/ir.ts";
import { ANY, NEVER, type Type } from "../../core/types.ts";
import type { Block, FlatProgram, Label, Procedure, Signatures } from "../../flat/ir.ts";
import { widen } from "./facts.ts";
import { typeProcedure, type LoopFacts } from "./statements.ts";
import type { World } from "./world.ts";

/** A procedure that has been typed this often stops asking about its callees, which keeps inference linear. */
const MOST_VISITS = 12;

/** A type that only grows, and the procedures to type again when it does. */
class Summary {
  type = NEVER;
  readonly readers = new Set<Procedure>();
}

export interface Assumptions {
  readonly isHopeful?: boolean;
  readonly fired?: World["fired"];
  /** The type of a parameter of a closure, which anything may call. */
  fromOutside(procedure: Procedure, index: number): Type;
}

export interface Inference {
  /** Leaves out the procedures that nothing can run. */
  readonly bodies: ReadonlyMap<Procedure, Block>;
  /** Only hopes, since they give no bodies. */
  readonly loops: ReadonlyMap<Label, LoopFacts>;
  readonly signatures: Signatures;
}

export function inferTypes(
  program: FlatProgram,
  { isHopeful = false, fired, fromOutside }: Assumptions,
): Inference {
  const { globals, shared, valueType, resultType = valueType } = program;
  const parameters = new Map<Procedure, Type[]>();
  const summaries = new Map<Procedure | Variable, Summary>();
  const visits = new Map<Procedure, number>();
  const bodies = new Map<Procedure, Block>();
  const loops = new Map<Label, LoopFacts>();
  const stale = new Set<Procedure>();

  function summaryOf(owner: Procedure | Variable): Summary {
    if (!summaries.has(owner)) summaries.set(owner, new Summary());
    return summaries.get(owner)!;
  }

  function grow(owner: Procedure | Variable, type: Type): void {
    const summary = summaryOf(owner);
    const wider = widen(summary.type, type);
    if (wider !== summary.type) for (const reader of summary.readers) stale.add(reader);
    summary.type = wider;
  }

  function pass(procedure: Procedure, operands: readonly Type[]): void {
    const old = parameters.get(procedure);
    const wider = operands.map((type, index) => widen(old?.[index] ?? NEVER, type));
    if (!old || wider.some((type, index) => type !== old[index])) stale.add(procedure);
    parameters.set(procedure, wider);
  }

  for (const variable of shared) grow(variable, ANY);
  pass(program.main, []);
  for (const procedure of stale) {
    stale.delete(procedure);
    visits.set(procedure, (visits.get(procedure) ?? 0) + 1);
    const givesUp = visits.get(procedure)! > MOST_VISITS;

    function consult(owner: Procedure | Variable): Type {
      summaryOf(owner).readers[givesUp ? "delete" : "add"](procedure);
      return givesUp ? ANY : summaryOf(owner).type;
    }

    const world: World = {
      globals,
      resultType,
      isHopeful,
      fired,
      typeHeld: consult,
      noteStore: grow,
      noteCall(callee, operands) {
        pass(callee, operands);
        return consult(callee);
      },
      noteClosure(callee, captured) {
        for (const [index, type] of captured.entries()) grow(callee.parameters[index]!, type);
        pass(
          callee,
          callee.parameters.map((_, index) => captured[index] ?? fromOutside(callee, index)),
        );
      },
    };
    const typed = typeProcedure(procedure, parameters.get(procedure)!, world);
    if (isHopeful) for (const [label, facts] of typed.loops) loops.set(label, facts);
    else bodies.set(procedure, typed.body);
    grow(procedure, typed.result);
  }
  const values = new Map(Array.from(summaries, ([owner, { type }]) => [owner, type]));
  return { bodies, loops, signatures: { parameters, values } };
}
