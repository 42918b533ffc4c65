// What procedures do together with all that they call. Each question is worked out when it is first asked.
import type { Call, FlatProgram, Operation, Procedure } from "../../flat/ir.ts";
import { assignedIn } from "../../flat/traverse.ts";
import { structureOf, type Structure } from "./structure.ts";
import { summaryOf } from "./summary.ts";

export class CallGraph {
  /** The groups of procedures that call one another, callees first. */
  readonly components: readonly (readonly Procedure[])[];
  /** Their members, in that order. */
  readonly calleesFirst: readonly Procedure[];
  readonly #program: FlatProgram;
  readonly #structure: Structure;
  readonly #sets = new Map<readonly Procedure[], ReadonlySet<Procedure>>();
  #capturing?: Set<Procedure>;
  #bounded?: Set<Procedure>;
  #pure?: Set<Procedure>;

  constructor(program: FlatProgram) {
    this.#program = program;
    this.#structure = structureOf(program);
    this.components = this.#structure.components;
    this.calleesFirst = this.#structure.calleesFirst;
  }

  /** The procedures that it leads to and that lead back to it, if there are any. */
  recursionOf(procedure: Procedure): ReadonlySet<Procedure> | undefined {
    const members = this.#structure.recursions.get(procedure);
    if (members && !this.#sets.has(members)) this.#sets.set(members, new Set(members));
    return members && this.#sets.get(members);
  }

  isRecursive(procedure: Procedure): boolean {
    return this.#structure.recursions.has(procedure);
  }

  /** Whether a continuation may be captured during a call, so that the call may return more than once. */
  mayCapture(call: Call | Operation): boolean {
    this.#capturing ??= this.#findCapturing();
    return call.kind === "call" ? this.#capturing.has(call.procedure) : this.#capturing.size > 0;
  }

  /** Whether it leads to no recursion and no unknown call. */
  isBounded(procedure: Procedure): boolean {
    this.#bounded ??= this.#allTheWayDown((one) => !summaryOf(one).callsUnknown);
    return this.#bounded.has(procedure);
  }

  /** Whether it is bounded and changes nothing, so that it may be run twice. */
  isPure(procedure: Procedure): boolean {
    const { globals } = this.#program;
    this.#pure ??= this.#allTheWayDown(
      (one) => !summaryOf(one).writes && ![...assignedIn(one.body)].some((variable) => globals.has(variable)),
    );
    return this.#pure.has(procedure);
  }

  /** Whether it is likely to run again and again, and is not plain. One descent of a recursion that does not branch is too little. */
  isHot(procedure: Procedure): boolean {
    return this.#structure.hotIn(this.#program).has(procedure) && !this.#program.plain?.has(procedure);
  }

  /** The procedures that pass a test, as do all that they lead to, and that do not recurse. */
  #allTheWayDown(test: (procedure: Procedure) => boolean): Set<Procedure> {
    const passed = new Set<Procedure>();
    for (const procedure of this.calleesFirst) {
      if (summaryOf(procedure).callees.every((callee) => passed.has(callee)) && test(procedure))
        passed.add(procedure);
    }
    return passed;
  }

  #findCapturing(): Set<Procedure> {
    const capturing = new Set<Procedure>();
    const { procedures, shared } = this.#program;
    // Another entry of a REPL session may hand this one a function that captures.
    if (shared.size === 0 && !procedures.some((procedure) => summaryOf(procedure).captures)) return capturing;
    for (const members of this.components) {
      const leadsToOne = members
        .map(summaryOf)
        .some(({ callsUnknown, callees }) => callsUnknown || callees.some((callee) => capturing.has(callee)));
      if (leadsToOne) for (const member of members) capturing.add(member);
    }
    return capturing;
  }
}
