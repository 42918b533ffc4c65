// Moves the general side of a hot procedure's speculation into a procedure of its own. It seldom runs, and it is most
// of the code that would keep V8 from inlining the rest.
import type { Variable } from "../../core/ir.ts";
import { ANY, type Type } from "../../core/types.ts";
import { assign, constant, evaluate, hiddenCall, read, returning } from "../../flat/build.ts";
import type {
  Block,
  FlatProgram,
  Label,
  Loop,
  Procedure,
  Speculation,
  Statement,
  Value,
} from "../../flat/ir.ts";
import { sweepBackward, type Live } from "../../flat/liveness.ts";
import { assignedIn, forEachStatement, isJump, someStatement, someValueIn } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { optimisation } from "../pass.ts";
import { retype } from "../types/settled.ts";
import { runsEffects } from "./speculate-loops.ts";

const REWRITES = ["loop", "loop and return"] as const;

export const outlineGeneralLoops = optimisation(
  "outline-general-loops",
  REWRITES,
  (program: FlatProgram, { fired }) => {
    const graph = new CallGraph(program);
    const speculates = ({ body }: Procedure): boolean =>
      someStatement(body, ({ kind }) => kind === "speculate");
    const origins = tunedIn(program).filter(
      (one) => summaryOf(one).hasLoop && speculates(one) && graph.isHot(one),
    );
    if (origins.length === 0) return program;
    const signatures = {
      parameters: new Map(program.signatures?.parameters),
      values: new Map(program.signatures?.values),
    };
    const procedures = [...program.procedures];
    const outlined = { ...program, procedures, signatures };

    for (const origin of origins) {
      const { loops } = retype(origin, program);
      origin.body = sweepBackward(origin.body, program.globals, (statement, after) => {
        if (statement.kind !== "speculate") return statement;
        const form = formOf(statement, after, origin);
        if (!form || someValueIn(form.body, (value) => runsEffects(value, graph))) return statement;
        fired(form.rewrite);
        const { span } = statement;
        const parameters = [...sweepBackward(form.body, program.globals).live];
        const general: Procedure = { name: "general", span, parameters, body: form.body, origin };
        const entry = loops.get((statement.general[0] as Loop).label)?.entry;
        procedures.push(general);
        signatures.parameters.set(
          general,
          parameters.map((variable): Type => entry?.get(variable) ?? ANY),
        );
        signatures.values.set(general, retype(general, outlined).result);
        return { ...statement, general: [form.finish(hiddenCall(general, parameters.map(read), span))] };
      }).body;
    }
    return outlined;
  },
);

interface Form {
  readonly rewrite: (typeof REWRITES)[number];
  readonly body: Block;
  /** What is left in the loop's place. */
  finish(call: Value): Statement;
}

/** A procedure has one result: the origin's own if the loop is all that it has left to do, or else one variable. */
function formOf({ label, general, span }: Speculation, after: Live, { body }: Procedure): Form | undefined {
  if (general.length !== 1 || general[0]!.kind !== "loop" || jumpsOut(general)) return undefined;
  const place = body.findIndex((one) => one.kind === "speculate" && one.label === label);
  const last = body[place + 1];
  if (place >= 0 && (!last || last.kind === "return"))
    return {
      rewrite: "loop and return",
      body: last ? [...general, { ...last }] : general,
      finish: (call) => returning(call, span),
    };

  const [result, another]: (Variable | undefined)[] = [...assignedIn(general)].filter((variable) =>
    after.has(variable),
  );
  if (another || someStatement(general, ({ kind }) => kind === "return")) return undefined;
  return {
    rewrite: "loop",
    body: [...general, returning(result ? read(result) : constant(null), span)],
    finish: (call) => (result ? assign(result, call, span) : evaluate(call, span)),
  };
}

function jumpsOut(block: Block): boolean {
  const inner = new Set<Label>();
  forEachStatement(block, (statement) => "label" in statement && inner.add(statement.label));
  return someStatement(block, (statement) => isJump(statement) && !inner.has(statement.target));
}
