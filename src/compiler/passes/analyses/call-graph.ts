// What procedures do together with all that they call. Each question is worked out when it is first asked.
import { stronglyConnected } from "../../flat/components.ts";
import type { FlatProgram, Procedure } from "../../flat/ir.ts";
import { assignedIn } from "../../flat/traverse.ts";
import { summaryOf } from "./summary.ts";

export class CallGraph {
  /** The groups of procedures that call one another, callees first. */
  readonly components: readonly (readonly Procedure[])[];
  readonly #program: FlatProgram;
  #bounded?: Set<Procedure>;
  #pure?: Set<Procedure>;
  #repeated?: Set<Procedure>;

  constructor(program: FlatProgram) {
    this.#program = program;
    this.components = stronglyConnected(program.procedures, (procedure) => summaryOf(procedure).callees);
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

  /** Whether a loop, or a recursion other than its own, leads to it. */
  isRepeated(procedure: Procedure): boolean {
    return (this.#repeated ??= this.#findRepeated()).has(procedure);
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

  #findRepeated(): Set<Procedure> {
    const repeated = new Set<Procedure>();
    for (const members of this.components.toReversed()) {
      const group = new Set(members);
      const isRepeated = members.some((member) => repeated.has(member));
      for (const { callees, loopedCallees } of members.map(summaryOf)) {
        const recurses = callees.some((callee) => group.has(callee));
        for (const callee of isRepeated || recurses ? callees : loopedCallees)
          if (isRepeated || !group.has(callee)) repeated.add(callee);
      }
    }
    return repeated;
  }
}
