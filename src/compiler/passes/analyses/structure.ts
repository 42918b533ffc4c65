// What follows from which procedures call which, and from where. Few passes change that, so it is kept until one does.
import { stronglyConnected } from "../../flat/components.ts";
import type { FlatProgram, Procedure } from "../../flat/ir.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { mentionedBy, summaryOf } from "./summary.ts";

export function structureOf(program: FlatProgram): Structure {
  const { main, procedures } = program;
  const known = summaryOf(main).partOf as Structure | undefined;
  const holds =
    known?.calleesFirst.length === procedures.length &&
    procedures.every((procedure) => summaryOf(procedure).partOf === known);
  return holds ? known : new Structure(program);
}

export class Structure {
  /** The groups of procedures that call one another, callees first. */
  readonly components: readonly (readonly Procedure[])[];
  readonly calleesFirst: Procedure[] = [];
  /** The component of each procedure that leads back to itself. */
  readonly recursions = new Map<Procedure, readonly Procedure[]>();
  #hot?: Set<Procedure>;

  constructor({ procedures }: FlatProgram) {
    this.components = stronglyConnected(procedures, (procedure) => summaryOf(procedure).callees);
    for (const members of this.components) {
      for (const member of members) {
        const summary = summaryOf(member);
        summary.partOf = this;
        this.calleesFirst.push(member);
        if (members.length > 1 || summary.callees.includes(member)) this.recursions.set(member, members);
      }
    }
  }

  hotIn(program: FlatProgram): ReadonlySet<Procedure> {
    return (this.#hot ??= this.#findHot(program));
  }

  #findHot(program: FlatProgram): Set<Procedure> {
    const { main, exports, plain } = program;
    // A closure with parameters is there to be called, often by a loop that cannot be seen. An export may never be.
    const exported = new Set(exports.map(({ variable }) => variable));
    const idle = new Set<Procedure>();
    for (const one of main.body) {
      if (one.kind === "assign" && exported.has(one.variable) && one.value.kind === "closure")
        idle.add(one.value.procedure);
    }
    const hot = new Set<Procedure>();
    for (const procedure of tunedIn(program)) {
      const { callees, looped, closures } = summaryOf(procedure);
      const recursion = this.recursions.get(procedure);
      let branches = 0;
      for (const callee of recursion ? callees : []) {
        if (this.recursions.get(callee) !== recursion) hot.add(callee);
        else if (++branches > 1) hot.add(procedure);
      }
      for (const other of looped) hot.add(other);
      for (const other of closures) if (other.closure!.arity > 0 && !idle.has(other)) hot.add(other);
    }
    for (const procedure of hot)
      if (!plain?.has(procedure)) for (const other of mentionedBy(procedure)) hot.add(other);
    return hot;
  }
}
