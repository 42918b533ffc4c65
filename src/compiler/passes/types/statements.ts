// Follows one procedure's flow of control, with what is known of each variable at each point.
import type { Variable } from "../../core/ir.ts";
import { Kind, NEVER, union, without, type Type } from "../../core/types.ts";
import type { Assign, Block, If, Loop, Procedure, Statement } from "../../flat/ir.ts";
import { isRemovable, someStatement } from "../../flat/traverse.ts";
import { areSameFacts, joinFacts, widen, type Facts } from "./facts.ts";
import { gamble } from "./gamble.ts";
import { cheapest, ValueTyper, type World } from "./values.ts";

interface TypedLoop {
  readonly body: Block;
  /** What holds at the start of every turn. */
  readonly head: Facts;
  typeOf(variable: Variable): Type;
}

export interface TypedProcedure {
  /** With the cheapest primitives that the types allow. */
  readonly body: Block;
  readonly result: Type;
  /** By the loops of the original body. */
  readonly loops: ReadonlyMap<Loop, TypedLoop>;
  /** All that is ever assigned to each variable. */
  readonly assigned: ReadonlyMap<Variable, Type>;
}

export function typeProcedure(
  procedure: Procedure,
  parameters: readonly Type[],
  world: World,
): TypedProcedure {
  const typer = new ValueTyper(world);
  // Kept from one turn of an outer loop to the next, so that nested loops do not take exponential time.
  const loops = new Map<Loop, TypedLoop>();
  const assigned = new Map<Variable, Type>();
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
    const gambled = statement.kind === "assign" && statement.mayBail && gambleOn(statement, facts);
    if (gambled) {
      const [steps, after] = follow(gambled, facts);
      typed.push(...steps);
      return after;
    }
    const { value, type } = typer.value(statement.value, facts);
    typed.push({ ...statement, value });
    if (statement.kind === "return") result = union(result, type);
    if (statement.kind === "assign") store(statement.variable, type, facts);
    return statement.kind === "return" ? undefined : facts;
  }

  function gambleOn(statement: Assign, facts: Facts): Block | undefined {
    const { value } = statement;
    if (value.kind !== "operation") return undefined;
    const types = value.operands.map((operand) => typer.value(operand, facts).type);
    return gamble(statement, value, cheapest(value.primitive, types), types);
  }

  function store(variable: Variable, type: Type, facts: Facts): void {
    facts.set(variable, type);
    assigned.set(variable, union(assigned.get(variable) ?? NEVER, type));
    if (world.globals.has(variable)) world.noteStore(variable, without(type, Kind.unset));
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
    for (let head = joinFacts(loops.get(loop)?.head, entry, widen)!; ;) {
      jumps = {};
      const [body, atEnd] = follow(loop.body, new Map(head));
      const next = joinFacts(head, joinFacts(atEnd, jumps.continue), widen)!;
      if (areSameFacts(head, next)) {
        const forgives =
          loop.forgives === true &&
          someStatement(body, (inner) => "value" in inner && !isRemovable(inner.value));
        const exit = joinFacts(jumps.break, forgives ? entry : undefined);
        jumps = outer;
        loops.set(loop, {
          head,
          body,
          typeOf: (variable) => head.get(variable) ?? world.typeOfGlobal(variable),
        });
        typed.push({ ...loop, body, forgives });
        return exit;
      }
      head = next;
    }
  }

  const [body] = follow(
    procedure.body,
    new Map(procedure.parameters.map((parameter, index) => [parameter, parameters[index]!])),
  );
  return { body, result, loops, assigned };
}
