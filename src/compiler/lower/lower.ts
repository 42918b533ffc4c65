// From the core IR to the flat IR.
import { temporary, thunk } from "../core/build.ts";
import type { Lambda, Program } from "../core/ir.ts";
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import { arityOf, survey } from "./bindings.ts";
import { planCaptures } from "./captures.ts";
import { lowerBody } from "./statements.ts";

export function lower(program: Program): FlatProgram {
  const main = thunk("main", program.body);
  const surveyed = survey(program, main);
  const { bindings, lambdas } = surveyed;
  const captures = planCaptures(program, main, surveyed);
  const procedures = new Map<Lambda, Procedure>();
  // These make no tail calls: the top level, so that chains end there, and parts that stand in mid-expression.
  const keepsFrame = new Set([main]);

  function procedureOf(lambda: Lambda): Procedure {
    let procedure = procedures.get(lambda);
    if (!procedure) {
      const { name, label = name, span } = lambda;
      const captured = captures.of(lambda);
      const closure = { label, arity: arityOf(lambda), captures: captured.length };
      const own = lambda.parameters.map((one) => (captures.cells.has(one) ? temporary(one.name) : one));
      procedures.set(
        lambda,
        (procedure = { name, span, parameters: captured.concat(own), body: [], closure }),
      );
    }
    return procedure;
  }

  // The map grows as it is walked, so only what the top level can reach is lowered.
  procedureOf(main);
  const surroundings = { bindings, captures, procedureOf, keepsFrame };
  for (const [lambda, procedure] of procedures) {
    const incoming = procedure.parameters.slice(procedure.closure!.captures);
    procedure.body = lowerBody(lambda, incoming, surroundings);
  }

  const functions = lambdas.filter(({ synthetic }) => !synthetic);
  return {
    main: procedureOf(main),
    procedures: [...procedures.values()],
    globals: new Set([...program.globals, ...(program.shared ?? [])]),
    shared: new Set(program.shared),
    functions: [...functions, ...(program.regions ?? [])].map(({ name, span }) => ({ name, span })),
    exports: program.exports,
    hooks: program.hooks,
    wrappers: program.wrappers ?? {},
    ...program.representation,
  };
}
