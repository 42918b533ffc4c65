// What procedures do together with all that they call. Each question is worked out when it is first asked.
import { stronglyConnected } from "../../flat/components.ts";
import type { Call, FlatProgram, Operation, Procedure } from "../../flat/ir.ts";
import { assignedIn } from "../../flat/traverse.ts";
import { mentionedBy, summaryOf } from "./summary.ts";

export class CallGraph {
  /** The groups of procedures that call one another, callees first. */
  readonly components: readonly (readonly Procedure[])[];
  readonly #program: FlatProgram;
  /** The component of each procedure that leads back to itself. */
  readonly #recursions = new Map<Procedure, ReadonlySet<Procedure>>();
  #capturing?: Set<Procedure>;
  #bounded?: Set<Procedure>;
  #pure?: Set<Procedure>;
  #hot?: Set<Procedure>;

  constructor(program: FlatProgram) {
    this.#program = program;
    this.components = stronglyConnected(program.procedures, (procedure) => summaryOf(procedure).callees);
    for (const members of this.components) {
      const [first] = members as [Procedure];
      if (members.length === 1 && !summaryOf(first).callees.includes(first)) continue;
      const recursion = new Set(members);
      for (const member of members) this.#recursions.set(member, recursion);
    }
  }

  /** The procedures that it leads to and that lead back to it, if there are any. */
  recursionOf(procedure: Procedure): ReadonlySet<Procedure> | undefined {
    return this.#recursions.get(procedure);
  }

  isRecursive(procedure: Procedure): boolean {
    return this.#recursions.has(procedure);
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

  /** Whether it is likely to run again and again. One descent of a recursion that does not branch is too little. */
  isHot(procedure: Procedure): boolean {
    return (this.#hot ??= this.#findHot()).has(procedure);
  }

  /** The procedures that pass a test, as do all that they lead to, and that do not recurse. */
  #allTheWayDown(test: (procedure: Procedure) => boolean): Set<Procedure> {
    const passed = new Set<Procedure>();
    for (const procedure of this.components.flat()) {
      if (summaryOf(procedure).callees.every((callee) => passed.has(callee)) && test(procedure))
        passed.add(procedure);
    }
    return passed;
  }

  #findHot(): Set<Procedure> {
    const { procedures, main, exports } = this.#program;
    // A closure with parameters is there to be called, often by a loop that cannot be seen. An export may never be.
    const exported = new Set(exports.map(({ variable }) => variable));
    const idle = new Set(
      main.body.flatMap((one) =>
        one.kind === "assign" && exported.has(one.variable) && one.value.kind === "closure"
          ? [one.value.procedure]
          : [],
      ),
    );
    const hot = new Set<Procedure>();
    for (const procedure of procedures) {
      const { callees, looped, closures } = summaryOf(procedure);
      const recursion = this.#recursions.get(procedure);
      const others = recursion ? callees.filter((callee) => !recursion.has(callee)) : [];
      if (recursion && callees.length - others.length > 1) hot.add(procedure);
      const callbacks = closures.filter((one) => one.closure!.arity > 0 && !idle.has(one));
      for (const other of [...looped, ...others, ...callbacks]) hot.add(other);
    }
    for (const procedure of hot) for (const other of mentionedBy(procedure)) hot.add(other);
    return hot;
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
