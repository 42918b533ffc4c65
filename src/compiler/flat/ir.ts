// The flat IR: first-order procedures of statements, close to the JavaScript that is emitted.
// `return` of a call is a tail call. Until the trampoline is in place, a call is only ever a statement's whole value.
import type { Export, Hooks, Literal, Representation, Variable } from "../core/ir.ts";
import type { Location, Primitive } from "../core/primitive.ts";
import type { Type } from "../core/types.ts";
import type { Span } from "../source/source.ts";

export type Value =
  | Constant
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "choice"; readonly operands: readonly Value[] }
  | { readonly kind: "closure"; readonly procedure: Procedure; readonly operands: readonly Value[] }
  | { readonly kind: "code" | "frame"; readonly procedure: Procedure }
  | Operation
  | Call;

export interface Constant {
  readonly kind: "constant";
  readonly value: Literal;
}

export interface Operation {
  readonly kind: "operation";
  readonly primitive: Primitive;
  readonly operands: readonly Value[];
  readonly span: Span;
}

export interface Call {
  readonly kind: "call";
  readonly procedure: Procedure;
  readonly operands: readonly Value[];
  readonly span: Span;
  /** The compiler's own call, which a call chain leaves out. */
  readonly hidden?: boolean;
}

export type Statement = Assign | Evaluate | Return | If | Loop | Labelled | Speculation | Jump | Mark;
export type Block = readonly Statement[];

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Assign extends Node<"assign"> {
  readonly variable: Variable;
  readonly value: Value;
}

export interface Evaluate extends Node<"evaluate"> {
  readonly value: Value;
}

export interface Return extends Node<"return"> {
  readonly value: Value;
}

export interface If extends Node<"if"> {
  readonly value: Value;
  readonly consequent: Block;
  readonly alternative: Block;
}

/** What a jump names. A label is its identity, and the name only a wish. */
export interface Label {
  readonly name: string;
}

/** Repeats until something jumps out of it. */
export interface Loop extends Node<"loop"> {
  readonly label: Label;
  readonly body: Block;
}

/** Runs once, and a `break` can leave it early. */
export interface Labelled extends Node<"labelled"> {
  readonly label: Label;
  readonly body: Block;
}

/**
 * Runs `fast`, which tests guesses as it goes. Where one is wrong it bails, and `general` runs from its own start.
 * That is right only if `fast` has left no trace, so it may change nothing until it commits, and may not bail after.
 */
export interface Speculation extends Node<"speculate"> {
  readonly label: Label;
  readonly fast: Block;
  readonly general: Block;
  /** Locals that hold the values of globals in `fast`. While one is ahead of its global, nothing may fail. */
  readonly standIns: ReadonlySet<Variable>;
}

export interface Jump extends Node<"break" | "continue" | "bail"> {
  readonly target: Label;
}

/**
 * In the fast side of a speculation. After a `checkpoint` it may bail again: all that it has committed is a whole
 * number of turns of the general side's loop.
 */
export type Mark = Node<"commit"> | Node<"checkpoint">;

/** A procedure is its identity, so passes change it in place. */
export interface Procedure {
  readonly name: string;
  readonly span: Span;
  /** Captured variables come first. Fuel, once there is any, comes last. */
  parameters: readonly Variable[];
  body: Block;
  /** What its closures say of themselves, and how many of the parameters they capture. */
  readonly closure?: { readonly label: string; readonly arity: number; readonly captures: number };
  /** Set if it is small and recurses again and again, which is worth more code: those that it does so through. */
  recursesWith?: ReadonlySet<Procedure>;
  heapLoop?: HeapLoop;
  /** Set if its recursion has become a loop: that loop, and how many calls would be waiting at `site`. */
  folded?: { readonly label: Label; readonly levels: Variable; readonly site: Span };
  /** The procedure that this one is a piece or a variant of. */
  readonly origin?: Procedure;
  /** Set if it resumes `origin` after a call: the place of that call, and whether a chain leaves it out. */
  readonly resumes?: { readonly site: Span; readonly isHidden: boolean } | undefined;
}

/** What to run in place of a procedure's one call of itself, when there is no fuel for it. */
export interface HeapLoop {
  /** Takes the call's operands. */
  readonly loop: Procedure;
  /** The number of values that it keeps for each level. */
  readonly width: number;
}

/** Types that hold in every run. No pass changes what a program does, so they stay true once they are found. */
export interface Signatures {
  readonly parameters: ReadonlyMap<Procedure, readonly Type[]>;
  /** Of what a procedure gives, and what a global or a place in the heap holds. */
  readonly values: ReadonlyMap<Procedure | Variable | Location, Type>;
}

export interface FlatProgram extends Representation {
  readonly main: Procedure;
  readonly procedures: readonly Procedure[];
  readonly globals: ReadonlySet<Variable>;
  /** The globals that code outside this program may change. */
  readonly shared: ReadonlySet<Variable>;
  /** The functions that the user wrote, for naming the places in a call chain. */
  readonly functions: readonly { readonly name: string; readonly span: Span }[];
  readonly exports: readonly Export[];
  readonly hooks: Hooks;
  readonly wrappers: Hooks;
  readonly signatures?: Signatures | undefined;
  /** The procedures that a very large program has no budget to tune. */
  readonly plain?: ReadonlySet<Procedure>;
  /** Whether the trampoline is in place. */
  readonly isStackSafe?: boolean;
}
