// The tree that grammars/dude.peggy builds.
import type { Span } from "../../source/source.ts";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Name extends Node<"name"> {
  readonly text: string;
}

export type Operator = "<" | "=" | "+" | "-" | "*" | "/" | ":" | "%";

export type Expression =
  | Name
  | (Node<"integer"> & { readonly digits: string })
  | (Node<"call"> & { readonly name: Name; readonly operands: readonly Expression[] })
  | (Node<"negation"> & { readonly operand: Expression })
  | (Node<"group"> & { readonly inner: Expression })
  | (Node<"operators"> & {
      readonly first: Expression;
      readonly links: readonly { readonly operator: Operator; readonly operand: Expression }[];
    });

export interface Assignment extends Node<"assignment"> {
  readonly target: Name;
  readonly value: Expression;
}

export interface If extends Node<"if"> {
  readonly test: Expression;
  readonly consequent: readonly Statement[];
  readonly alternative: readonly Statement[];
}

export type Statement = Assignment | If;

export interface Definition extends Node<"function"> {
  readonly role: "Alg" | "Sub";
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly body: readonly Statement[];
}

export type Entry = readonly (Definition | Statement | Expression)[];
