// Cuts a procedure into pieces, each of which runs from one call to the next. A saved frame names a piece.
// No statement is in two pieces, except that a loop is kept whole as well, so that it resumes at full speed.
import type { Variable } from "../../core/ir.ts";
import { branch, constant, hiddenCall, operation, read, returning } from "../../flat/build.ts";
import type {
  Assign,
  Block,
  Call,
  If,
  Label,
  Loop,
  Operation,
  Procedure,
  Statement,
  Value,
} from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import { copyBlock } from "../../flat/copy.ts";
import {
  blocksOf,
  fallsThrough,
  mapBlock,
  mapStatements,
  someInside,
  wholeLoopOf,
  withBlocks,
} from "../../flat/traverse.ts";
import { isUnwinding, isUnwindingInLoop, save } from "./primitives.ts";
import { waitingAt } from "../../source/source.ts";

/** What a piece does on reaching the end of a block, or a jump out of it. */
interface Exits {
  readonly end: () => Block;
  readonly break: ReadonlyMap<Label, () => Block>;
  readonly continue: ReadonlyMap<Label, () => Block>;
}

const NO_EXITS: Exits = { end: () => [], break: new Map(), continue: new Map() };

/** Adds the test for UNWIND after each call of `procedure`, and gives the pieces that those tests lead to. */
export function makeResumable(
  procedure: Procedure,
  globals: ReadonlySet<Variable>,
  mayUnwind: (value: Value) => boolean,
): Procedure[] {
  const liveAfter = new Map<Statement, Variable[]>();
  const liveAtHead = new Map<Statement, Variable[]>();
  const isPause = (statement: Statement): statement is Assign =>
    statement.kind === "assign" && mayUnwind(statement.value);
  const pauses = (statement: Statement): boolean => isPause(statement) || someInside(statement, isPause);
  const { body } = sweepBackward(procedure.body, globals, (statement, after, atHead) => {
    if (pauses(statement)) liveAfter.set(statement, [...after]);
    if (atHead) liveAtHead.set(statement, [...atHead]);
    return statement;
  });

  const isRestartable = !!wholeLoopOf(procedure);
  const pieces: Procedure[] = [];
  const unwritten: (() => void)[] = [];
  /** For each call, its piece; for a loop or an `if` that holds one, the way into or past it. */
  const frames = new Map<Statement, Procedure>();
  const entrances = new Map<Statement, () => Block>();
  const branchExits = new Map<Statement, Exits>();

  function addPiece(
    role: string,
    statement: Statement,
    parameters: Variable[],
    write: () => Block,
    resumes?: Procedure["resumes"],
  ): Procedure {
    const name = `${role}${pieces.length + 1}`;
    const piece: Procedure = { name, origin: procedure, span: statement.span, parameters, body: [], resumes };
    pieces.push(piece);
    unwritten.push(() => (piece.body = write().slice()));
    return piece;
  }

  function goTo(piece: Procedure): Block {
    return [returning(hiddenCall(piece, piece.parameters.map(read), piece.span), piece.span)];
  }

  /** A jump to a piece that is made only if something jumps to it. */
  function lazyJump(
    role: string,
    statement: Statement,
    parameters: Variable[],
    write: () => Block,
  ): () => Block {
    let piece: Procedure | undefined;
    return () => goTo((piece ??= addPiece(role, statement, parameters, write)));
  }

  function restart(loop: Loop): Block {
    const live = liveAtHead.get(loop)!;
    const operands = procedure.parameters.map((parameter) =>
      live.includes(parameter) ? read(parameter) : constant(0),
    );
    return [returning(hiddenCall(procedure, operands, loop.span), loop.span)];
  }

  function plan(block: Block, exits: Exits): void {
    for (let index = 0; index < block.length; index++) {
      const statement = block[index]!;
      const live = liveAfter.get(statement);
      if (!live) continue;
      const rest = (): Block => upToPause(block.slice(index + 1), exits);
      if (isPause(statement)) {
        const { variable, value } = statement;
        const saved = live.filter((other) => other !== variable).reverse();
        const site = waitingAt((value as Call | Operation).span);
        const isHidden = value.kind === "call" && !!value.hidden;
        frames.set(statement, addPiece("resume", statement, [variable, ...saved], rest, { site, isHidden }));
        continue;
      }
      const following = block[index + 1];
      const isTrivial = !following || (blocksOf(following).length === 0 && !fallsThrough([following]));
      const past = isTrivial ? (): Block => copyBlock(rest()) : lazyJump("join", following, live, rest);
      const breaks = "label" in statement ? new Map(exits.break).set(statement.label, past) : exits.break;
      if (statement.kind === "loop") {
        const whole = (): Block => [
          ...redirect(withTests([statement]), exits),
          ...(fallsThrough([statement]) ? past() : []),
        ];
        const turn =
          isRestartable && block === body
            ? (): Block => restart(statement)
            : lazyJump("loop", statement, liveAtHead.get(statement)!, whole);
        entrances.set(statement, turn);
        plan(statement.body, {
          end: turn,
          break: breaks,
          continue: new Map(exits.continue).set(statement.label, turn),
        });
      } else {
        const inner = { ...exits, end: past, break: breaks };
        branchExits.set(statement, inner);
        for (const part of blocksOf(statement)) plan(part, inner);
      }
    }
  }

  function withTests(block: Block, test = isUnwinding): Block {
    return mapBlock(block, (statement) => {
      const frame = frames.get(statement);
      const inner = (part: Block): Block =>
        withTests(part, statement.kind === "loop" ? isUnwindingInLoop : test);
      if (!frame) return liveAfter.has(statement) ? withBlocks(statement, inner) : statement;
      // The result comes first.
      const values = frame.parameters.map(read);
      const { span } = statement;
      const unwind = operation(save, values.with(0, { kind: "frame", procedure: frame }), span);
      return [statement, branch(operation(test, [values[0]!], span), [returning(unwind, span)], [], span)];
    });
  }

  /** The statements up to the first call that may unwind, and then a jump to that call's piece. */
  function upToPause(block: Block, exits: Exits): Block {
    const result: Statement[] = [];
    for (const statement of block) {
      if (frames.has(statement))
        return [...result, ...withTests([statement]), ...goTo(frames.get(statement)!)];
      if (entrances.has(statement)) return [...result, ...entrances.get(statement)!()];
      const inner = branchExits.get(statement);
      if (!inner) result.push(...redirect([statement], exits));
      else if (statement.kind === "labelled") return [...result, ...upToPause(statement.body, inner)];
      else if (isEarlyExit(statement as If))
        result.push(withBlocks(statement, (side) => (side.length ? upToPause(side, inner) : [])));
      else return [...result, withBlocks(statement, (side) => upToPause(side, inner))];
    }
    return fallsThrough(result) ? [...result, ...exits.end()] : result;
  }

  plan(body, NO_EXITS);
  procedure.body = withTests(body);
  for (const write of unwritten) write();
  return pieces;
}

function isEarlyExit({ consequent, alternative }: If): boolean {
  return alternative.length === 0 && !fallsThrough(consequent);
}

/** Sends the jumps to whatever stood around a block to the pieces that now stand for that. */
function redirect(block: Block, exits: Exits): Block {
  return mapStatements(block, (statement) => {
    const isJump = statement.kind === "break" || statement.kind === "continue";
    return (isJump && exits[statement.kind as "break" | "continue"].get(statement.target)?.()) || statement;
  });
}
