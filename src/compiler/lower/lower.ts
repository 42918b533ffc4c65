// From the core IR to the flat IR.
import { temporary, thunk } from "../core/build.ts";
import type { Lambda, Program } from "../core/ir.ts";
import { walk } from "../core/traverse.ts";
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import { findBindings } from "./bindings.ts";
import { arityOf, planCaptures } from "./captures.ts";
import { lowerBody } from "./statements.ts";

export function lower(program: Program): FlatProgram {
  const main = thunk("main", program.body);
  const bindings = findBindings(program, main);
  const captures = planCaptures(program, main, bindings);
  const procedures = new Map<Lambda, Procedure>();
  // These make no tail calls: the top level, so that chains end there, and parts that stand in mid-expression.
  const keepsFrame = new Set([main]);

  function procedureOf(lambda: Lambda): Procedure {
    if (!procedures.has(lambda)) {
      const { name, label = name, span } = lambda;
      const captured = captures.of(lambda);
      const closure = { label, arity: arityOf(lambda), captures: captured.length };
      procedures.set(lambda, {
        name,
        span,
        parameters: [
          ...captured,
          ...lambda.parameters.map((one) => (captures.cells.has(one) ? temporary(one.name) : one)),
        ],
        body: [],
        closure,
      });
    }
    return procedures.get(lambda)!;
  }

  // The map grows as it is walked, so only what the top level can reach is lowered.
  procedureOf(main);
  for (const [lambda, procedure] of procedures) {
    const incoming = procedure.parameters.slice(procedure.closure!.captures);
    procedure.body = lowerBody(lambda, incoming, { bindings, captures, procedureOf, keepsFrame });
  }

  const functions: Lambda[] = [];
  walk(main, (node) => {
    if (node.kind === "lambda" && !node.synthetic) functions.push(node);
  });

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
