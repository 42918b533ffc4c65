// Follows one procedure's flow of control, with what is known of each variable at each point.
import { NEVER, union, type Type } from "../../core/types.ts";
import type { Block, If, Loop, Procedure, Statement } from "../../flat/ir.ts";
import { areSameFacts, joinFacts, widen, type Facts } from "./facts.ts";
import { ValueTyper, type World } from "./values.ts";

export interface TypedProcedure {
  /** With the cheapest primitives that the types allow. */
  readonly body: Block;
  readonly result: Type;
  /** What holds at the start of every turn of each loop, as it stands in the original body. */
  readonly loops: ReadonlyMap<Loop, Facts>;
}

export function typeProcedure(
  procedure: Procedure,
  parameters: readonly Type[],
  world: World,
): TypedProcedure {
  const typer = new ValueTyper(world);
  // Kept from one turn of an outer loop to the next, so that nested loops do not take exponential time.
  const loops = new Map<Loop, Facts>();
  let result = NEVER;
  let jumps: { break?: Facts | undefined; continue?: Facts | undefined } = {};

  /** Uses `facts` up, and gives those at the block's end. */
  function follow(block: Block, facts: Facts | undefined): [Block, Facts | undefined] {
    const typed: Statement[] = [];
    for (const statement of block) {
      if (!facts) typed.push(statement);
      else facts = step(statement, facts, typed);
    }
    return [typed, facts];
  }

  function step(statement: Statement, facts: Facts, typed: Statement[]): Facts | undefined {
    if (statement.kind === "if") return branch(statement, facts, typed);
    if (statement.kind === "loop") return repeat(statement, facts, typed);
    if (statement.kind === "break" || statement.kind === "continue") {
      typed.push(statement);
      jumps[statement.kind] = joinFacts(jumps[statement.kind], facts);
      return undefined;
    }
    const { value, type } = typer.value(statement.value, facts);
    typed.push({ ...statement, value });
    if (statement.kind === "return") result = union(result, type);
    if (statement.kind === "assign") facts.set(statement.variable, type);
    if (statement.kind === "assign" && world.globals.has(statement.variable))
      world.noteStore(statement.variable, type);
    return statement.kind === "return" ? undefined : facts;
  }

  function branch(statement: If, facts: Facts, typed: Statement[]): Facts | undefined {
    const { value, whenTrue, whenFalse } = typer.test(statement.value, facts);
    const [consequent, afterTrue] = follow(statement.consequent, whenTrue);
    const [alternative, afterFalse] = follow(statement.alternative, whenFalse);
    typed.push({ ...statement, value, consequent, alternative });
    return joinFacts(afterTrue, afterFalse);
  }

  function repeat(loop: Loop, entry: Facts, typed: Statement[]): Facts | undefined {
    const outer = jumps;
    for (let head = joinFacts(loops.get(loop), entry, widen)!; ;) {
      jumps = {};
      const [body, atEnd] = follow(loop.body, new Map(head));
      const next = joinFacts(head, joinFacts(atEnd, jumps.continue), widen)!;
      if (areSameFacts(head, next)) {
        const exit = jumps.break;
        jumps = outer;
        loops.set(loop, head);
        typed.push({ ...loop, body });
        return exit;
      }
      head = next;
    }
  }

  const [body] = follow(
    procedure.body,
    new Map(procedure.parameters.map((parameter, index) => [parameter, parameters[index]!])),
  );
  return { body, result, loops };
}
