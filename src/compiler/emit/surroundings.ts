import type * as t from "@babel/types";
import type { HelperName } from "../core/helper-name.ts";
import type { Variable } from "../core/ir.ts";
import type { Procedure } from "../flat/ir.ts";
import type { Span } from "../source/source.ts";

/** What a procedure needs from the module around it. */
export interface Surroundings {
  readonly globals: ReadonlySet<Variable>;
  readonly isDebugging: boolean;
  nameOf(owner: Variable | Procedure): string;
  /** A second name, which no variable can have. */
  aliasOf(procedure: Procedure): string;
  /** The name of the code of a procedure's closures. */
  entryOf(procedure: Procedure): string;
  helper(name: HelperName): t.Identifier;
  site(span: Span): string;
  /** Notes that a statement makes a call that belongs in a call chain. */
  waiting(statement: t.Statement, span: Span): t.Statement;
}
