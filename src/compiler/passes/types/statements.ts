// Follows one procedure's flow of control, with what is known of each variable at each point.
import type { Variable } from "../../core/ir.ts";
import { Kind, NEVER, union, without, type Type } from "../../core/types.ts";
import { branch } from "../../flat/build.ts";
import type {
  Assign,
  Block,
  Evaluate,
  If,
  Jump,
  Label,
  Loop,
  Procedure,
  Return,
  Statement,
  Value,
} from "../../flat/ir.ts";
import { isJump, shared, withBlocks, withValue } from "../../flat/traverse.ts";
import { Facts, joinFacts, widen } from "./facts.ts";
import { ValueTyper } from "./values.ts";
import type { World } from "./world.ts";

type Arrivals = Partial<Record<Jump["kind"], Facts | undefined>>;

interface Followed {
  readonly body: Block;
  readonly atEnd: Facts | undefined;
  readonly jumps: Arrivals;
}

export interface LoopFacts {
  readonly entry: Facts;
  /** What holds at the start of every turn. */
  readonly head: Facts;
}

export interface TypedBlock {
  /** With the cheapest primitives that the types allow. */
  readonly body: Block;
  readonly result: Type;
  readonly loops: ReadonlyMap<Label, LoopFacts>;
}

/** May give statements to take an assignment's place, knowing the types at that point. */
export type Replacer = (statement: Assign, typeOf: (value: Value) => Type) => Block | undefined;

/** What holds at a loop's head. Only a variable that its turns changed when it was `last` typed needs widening. */
function firstGuess(entry: Facts, last: LoopFacts | undefined): Facts {
  if (!last) return entry;
  return entry.copy().update((variable, type) => {
    const old = last.head.get(variable);
    return old === last.entry.get(variable) ? type : old && widen(old, type);
  });
}

export function typeProcedure(
  { parameters, body }: Procedure,
  types: readonly Type[],
  world: World,
): TypedBlock {
  return typeBlock(body, new Facts(parameters, types), world);
}

/** Uses `start` up. */
export function typeBlock(block: Block, start: Facts, world: World, replace?: Replacer): TypedBlock {
  const typer = new ValueTyper(world);
  // Kept from one turn of an outer loop to the next, so that nested loops do not take exponential time.
  const loops = new Map<Label, LoopFacts>();
  /** The facts that jumps have brought to each label. */
  const arrivals = new Map<Label, Arrivals>();
  let result = NEVER;

  /** Uses `facts` up, and gives those at the block's end. */
  function follow(block: Block, facts: Facts | undefined): [Block, Facts | undefined] {
    const typed: Statement[] = [];
    for (const statement of block) {
      if (!facts) typed.push(statement);
      else facts = step(statement, facts, typed);
    }
    return [shared(block, typed), facts];
  }

  function step(statement: Statement, facts: Facts, typed: Statement[]): Facts | undefined {
    switch (statement.kind) {
      case "assign":
      case "evaluate":
      case "return":
        return compute(statement, facts, typed);
      case "if":
        return fork(statement, facts, typed);
      case "loop":
        return repeat(statement, facts, typed);
      case "labelled": {
        const { body, atEnd, jumps } = followUnder(statement.label, statement.body, facts);
        typed.push(withBlocks(statement, () => body));
        return joinFacts(atEnd, jumps.break);
      }
      case "speculate": {
        const { body: fast, atEnd, jumps } = followUnder(statement.label, statement.fast, facts);
        const [general, afterGeneral] = follow(statement.general, jumps.bail);
        typed.push({ ...statement, fast, general });
        return joinFacts(atEnd, afterGeneral);
      }
      default: {
        typed.push(statement);
        if (!isJump(statement)) return facts;
        const jumps = arrivals.get(statement.target);
        if (jumps) jumps[statement.kind] = joinFacts(jumps[statement.kind], facts);
        return undefined;
      }
    }
  }

  function followUnder(label: Label, block: Block, facts: Facts): Followed {
    const jumps = {};
    arrivals.set(label, jumps);
    const [body, atEnd] = follow(block, facts);
    return { body, atEnd, jumps };
  }

  function compute(
    statement: Assign | Evaluate | Return,
    facts: Facts,
    typed: Statement[],
  ): Facts | undefined {
    const replacement =
      statement.kind === "assign" && replace?.(statement, (value) => typer.value(value, facts).type);
    if (replacement) {
      const [steps, after] = follow(replacement, facts);
      typed.push(...steps);
      return after;
    }
    const { value, type } = typer.value(statement.value, facts);
    typed.push(withValue(statement, value));
    if (statement.kind === "return") result = union(result, type);
    if (statement.kind === "assign") store(statement.variable, type, facts);
    return statement.kind === "return" ? undefined : facts;
  }

  function store(variable: Variable, type: Type, facts: Facts): void {
    facts.set(variable, type);
    world.noteAssignment?.(variable, type);
    if (world.globals.has(variable)) world.noteStore(variable, without(type, Kind.unset));
  }

  function fork(statement: If, facts: Facts, typed: Statement[]): Facts | undefined {
    const { value, whenTrue, whenFalse } = typer.test(statement.value, facts);
    const [consequent, afterTrue] = follow(statement.consequent, whenTrue);
    const [alternative, afterFalse] = follow(statement.alternative, whenFalse);
    const isSame = consequent === statement.consequent && alternative === statement.alternative;
    typed.push(isSame ? withValue(statement, value) : branch(value, consequent, alternative, statement.span));
    return joinFacts(afterTrue, afterFalse);
  }

  function repeat(loop: Loop, entry: Facts, typed: Statement[]): Facts | undefined {
    for (let head = firstGuess(entry, loops.get(loop.label)); ;) {
      const { body, atEnd, jumps } = followUnder(loop.label, loop.body, head.copy());
      const next = joinFacts(head, joinFacts(atEnd, jumps.continue), widen)!;
      if (head.isSameAs(next)) {
        loops.set(loop.label, { entry, head });
        typed.push(withBlocks(loop, () => body));
        return jumps.break;
      }
      head = next;
    }
  }

  const [body] = follow(block, start);
  return { body, result, loops };
}
