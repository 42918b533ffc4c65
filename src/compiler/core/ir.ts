// The core IR: what every language is translated to. Operands run left to right.
import type { HelperName } from "./helper-name.ts";
import type { Span } from "../source/source.ts";
import type { Primitive } from "./primitive.ts";
import type { Type } from "./types.ts";

/** A variable is its identity. The name is only a wish for the emitted JavaScript. */
export interface Variable {
  readonly name: string;
  /** Holds a partial result, not one of the user's variables: a continuation keeps its own copy. */
  readonly temporary?: boolean;
}

/** `undefined` is never a language's value: it marks a variable that is not set. */
export type Literal = number | bigint | string | boolean | null | undefined;

export type Expression =
  Constant | Read | IsSet | Assign | Scope | Sequence | If | While | Lambda | Call | Operation;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Constant extends Node<"constant"> {
  readonly value: Literal;
}

/** The variable must be set. Where that is not certain, a translation asks `IsSet` first. */
export interface Read extends Node<"read"> {
  readonly variable: Variable;
}

export interface IsSet extends Node<"isSet"> {
  readonly variable: Variable;
}

/** Gives the value. */
export interface Assign extends Node<"assign"> {
  readonly variable: Variable;
  readonly value: Expression;
}

/** Makes fresh, unset variables each time it is entered. */
export interface Scope extends Node<"scope"> {
  readonly variables: readonly Variable[];
  readonly body: Expression;
}

/** Gives the last of one or more items. */
export interface Sequence extends Node<"sequence"> {
  readonly items: readonly Expression[];
}

/** The test gives a JavaScript boolean. */
export interface If extends Node<"if"> {
  readonly test: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression;
}

/** Gives `null`. */
export interface While extends Node<"while"> {
  /** It is one operation of the library's, so `instrument`, the first pass, takes no turn of it for a step. */
  readonly isUncounted?: boolean;
  readonly test: Expression;
  readonly body: Expression;
}

/** Gives a closure, which shares the variables that it uses with their scope. */
export interface Lambda extends Node<"lambda"> {
  /** For the emitted function and for call chains. */
  readonly name: string;
  /** The closure's `name` at run time, if that differs. */
  readonly label?: string;
  /** Not a function that the user wrote, so call chains show the one around it. */
  readonly synthetic?: boolean;
  /** A library function as a value, which a trace leaves out. */
  readonly builtIn?: boolean;
  readonly parameters: readonly Variable[];
  /** The number of arguments, once `packWideForms` has made them one array. */
  readonly packed?: number;
  readonly body: Expression;
}

/** Calling a synthetic lambda on the spot adds no line to a call chain. */
export interface Call extends Node<"call"> {
  readonly callee: Expression;
  readonly operands: readonly Expression[];
  /** It adds none either. Its callee must be a name that is given one lambda. */
  readonly hidden?: boolean;
  /** As in `Lambda`. */
  readonly packed?: number;
}

/** Has few operands, unless the primitive is `array`. */
export interface Operation extends Node<"operation"> {
  readonly primitive: Primitive;
  readonly operands: readonly Expression[];
}

export interface Export {
  readonly name: string;
  /** A global, read when the top level has finished. */
  readonly variable: Variable;
  readonly span: Span;
  /** For the TypeScript declaration, where the value is known to be a function. */
  readonly signature?:
    { readonly parameters: readonly string[]; readonly rest?: string | undefined } | undefined;
  /** Also the module's default export. */
  readonly isDefault?: boolean;
}

/** Runtime helpers, such as those in runtime/hooks.ts, and the ones that take their place. */
export type Hooks = Partial<Record<HelperName, HelperName>>;

/** A type that is quick to test for, and that makes the language's primitives cheap. */
export interface Shape {
  readonly type: Type;
  readonly test: Primitive;
}

/** A kind of number, the language's float, that is not always held as its plain double. */
export interface Boxing {
  readonly type: Type;
  readonly box: Primitive;
  readonly unbox: Primitive;
  /** The double of any value that is a JavaScript number. */
  readonly ofNumber: Primitive;
  /** The same, but NaN for an integer. */
  readonly ofFloat: Primitive;
  /** Whether a double is neither NaN nor so large that `boxModerate`, a cheaper `box`, would be wrong. */
  readonly isModerate: Primitive;
  readonly boxModerate: Primitive;
  /** Of a JavaScript number. */
  readonly isInteger: Primitive;
  /** These take any value apart into a pair, as passes/floats/pairs.ts describes, and put it together again. */
  readonly floatPart: Primitive;
  readonly numberPart: Primitive;
  readonly otherPart: Primitive;
  readonly join: Primitive;
  /** Takes a slot's name and whether it is mixed, and lets code that knows nothing of its pair use it. */
  readonly pairSlot: Primitive;
}

/** How a language represents its values, for the passes that make them cheaper. */
export interface Representation {
  /** What an argument can be. */
  readonly valueType: Type;
  /** What an unknown call can give, if that is more. */
  readonly resultType?: Type;
  /** The most common first. */
  readonly shapes: readonly Shape[];
  readonly boxing?: Boxing;
}

export interface Program {
  /** Variables that exist once. They start unset. */
  readonly globals: readonly Variable[];
  /** Globals that other entries of a REPL session also use, so that nothing can be assumed about them. */
  readonly shared?: readonly Variable[];
  readonly body: Expression;
  readonly exports: readonly Export[];
  readonly hooks: Hooks;
  /** More of them, which make values easier to read in a debugger. */
  readonly debugHooks?: Hooks;
  /** Runtime helpers, each with one that takes it and gives what to use in its place. */
  readonly wrappers?: Hooks;
  /** Named parts of the source, besides functions, for call chains. */
  readonly regions?: readonly { readonly name: string; readonly span: Span }[];
  /** For a debugger: the statements of the source, each before those inside it. */
  readonly steps?: readonly Span[];
  /** Whether a call may return more than once. */
  readonly reentrant?: boolean;
  readonly representation: Representation;
}
