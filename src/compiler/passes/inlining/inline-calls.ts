// Puts the bodies of procedures in the place of their calls, where that lets types or closures reach them.
// V8 inlines by itself, so this is for what it cannot see. Callees go first, and are inlined as they have become.
import { stronglyConnected } from "../../flat/components.ts";
import type {
  Assign,
  Block,
  Call,
  Evaluate,
  FlatProgram,
  Procedure,
  Return,
  Statement,
  Value,
} from "../../flat/ir.ts";
import { definitionsIn } from "../../flat/steady.ts";
import { shared, someStatement, withBlocks, withValue } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { mentionedBy, summaryOf } from "../analyses/summary.ts";
import { countsExactly, optimisation, type PassContext } from "../pass.ts";
import { isShortStep } from "../recursion/calls.ts";
import { withoutDeadCode } from "../remove-dead-code.ts";
import { retype } from "../types/settled.ts";
import { withoutContinuation } from "./escapes.ts";
import { isAllocation, withKnownClosures } from "./known-closures.ts";
import { canSplice, splice, type CallSite } from "./splice.ts";

/** Sizes, in statements and values. */
const SMALL = 50;
const MEDIUM = 200;
const LARGEST_CALLER = 800;

/** What one round inlines may show the next a closure's procedure. */
const MOST_ROUNDS = 4;

const REWRITES = ["small", "only call", "allocation", "escape", "known closure"] as const;
type Rewrite = (typeof REWRITES)[number];

export const inlineCalls = optimisation("inline-calls", REWRITES, (program: FlatProgram, context) => {
  const inliner = new Inliner(program, context);
  for (const procedure of stronglyConnected(tunedIn(program), mentionedBy).flat())
    if (!program.plain?.has(procedure)) inliner.improve(procedure);
  return { ...program, procedures: [...program.procedures, ...inliner.added] };
});

/** What lies around a call. */
interface Place {
  readonly caller: Procedure;
  readonly isHot: boolean;
  readonly definitionOf: ReturnType<typeof definitionsIn>;
}

class Inliner {
  /** The receivers of continuations that have become plain procedures. */
  readonly added = new Set<Procedure>();
  readonly #program: FlatProgram;
  readonly #context: PassContext<Rewrite>;
  readonly #graph: CallGraph;
  /** How many places in tuned code call each procedure or make its closure. */
  readonly #mentions = new Map<Procedure, number>();

  constructor(program: FlatProgram, context: PassContext<Rewrite>) {
    this.#program = program;
    this.#context = context;
    this.#graph = new CallGraph(program);
    for (const caller of tunedIn(program)) {
      for (const procedure of mentionedBy(caller))
        this.#mentions.set(procedure, (this.#mentions.get(procedure) ?? 0) + 1);
    }
  }

  improve(procedure: Procedure): void {
    const { globals, signatures } = this.#program;
    const { body: original } = procedure;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { body } = procedure;
      const { closures, callees } = summaryOf(procedure);
      if (closures.length > 0 || round > 0)
        procedure.body = withKnownClosures(procedure, globals, this.#context.fired);
      if (closures.length + callees.length > 0) procedure.body = this.#inlineIn(procedure);
      if (procedure.body === body) break;
      procedure.body = withoutDeadCode(procedure.body, globals);
    }
    if (signatures && procedure.body !== original) procedure.body = retype(procedure, this.#program).body;
  }

  #inlineIn(caller: Procedure): Block {
    const { globals } = this.#program;
    const definitionOf = definitionsIn(caller, globals);
    let room = LARGEST_CALLER - summaryOf(caller).size;

    const inline = (original: Statement, isHot: boolean): Statement | Block => {
      if (original.kind === "if" || !("value" in original))
        return withBlocks(original, (block) => visit(block, isHot || original.kind === "loop"));
      const site = withValue(original, this.#direct(original.value));
      if (!isCallSite(site)) return site;
      const { procedure } = site.value;
      const { size } = summaryOf(procedure);
      if (size > room || procedure === caller || !this.#mayInline(procedure, caller)) return site;
      const reason = this.#reasonFor(site.value, { caller, isHot, definitionOf });
      if (!reason || !canSplice(site)) return site;
      this.#context.fired(reason);
      room -= size;
      return splice(site, globals);
    };
    const visit = (block: Block, isHot: boolean): Block =>
      shared(
        block,
        block.flatMap((statement) => inline(statement, isHot)),
      );
    return visit(caller.body, this.#graph.isHot(caller) || this.#graph.isRecursive(caller));
  }

  #direct(value: Value): Value {
    const call = withoutContinuation(value);
    if (!call) return value;
    this.#context.fired("escape");
    this.added.add(call.procedure);
    return call;
  }

  #mayInline(procedure: Procedure, caller: Procedure): boolean {
    const { callees, callsUnknown } = summaryOf(procedure);
    const recursion = this.#graph.recursionOf(procedure);
    if (recursion && !(recursion.has(caller) && isShortStep(procedure, recursion))) return false;
    // A call that has been inlined is not counted as pending, which would show against a low limit.
    return !(countsExactly(this.#context.options) && (callsUnknown || callees.length > 0));
  }

  #reasonFor(
    { procedure, operands, hidden }: Call,
    { caller, isHot, definitionOf }: Place,
  ): Rewrite | undefined {
    const { size, hasLoop, closures } = summaryOf(procedure);
    if (this.added.has(procedure)) return "escape";
    if (size > MEDIUM) return undefined;
    const isNearLoop = isHot || hasLoop || summaryOf(caller).hasLoop;
    if (isNearLoop && operands.map(definitionOf).some(isAllocation)) return "allocation";
    // V8 does best with a loop in a function of its own, but that of a `for_each` may hold an escape.
    if (isHot && this.#mentions.get(procedure) === 1 && (hidden || !hasLoop)) return "only call";
    if (size > SMALL || hasLoop) return undefined;
    if (isHot) return "small";
    return closures.length > 0 && this.#givesClosure(procedure) ? "allocation" : undefined;
  }

  #givesClosure(procedure: Procedure): boolean {
    const definitionOf = definitionsIn(procedure, this.#program.globals);
    return someStatement(
      procedure.body,
      (one) => one.kind === "return" && definitionOf(one.value)?.kind === "closure",
    );
  }
}

function isCallSite(statement: Assign | Evaluate | Return): statement is CallSite {
  return statement.value.kind === "call";
}
