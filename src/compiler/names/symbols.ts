// What resolving tells about a program's names, in terms that are the same for every language.
import type { Span } from "../source/source.ts";
import type { LibraryEntry } from "./library.ts";

/** Something that the program names. A symbol is its identity. */
export interface UserSymbol {
  readonly kind: "function" | "variable" | "parameter" | "class" | "macro" | "constant" | "attribute";
  readonly name: string;
  /** The name where it is first declared. Any later declaration is a reference that writes. */
  readonly span: Span;
  /** The whole form that declares it. */
  readonly definition: Span;
  /** Where it is known to be something to call. */
  readonly parameters?: readonly string[] | undefined;
  /** Where it is visible. A global has none: it is also seen from other files, and by a REPL's later entries. */
  readonly scope?: Span | undefined;
}

export type Target = UserSymbol | LibraryEntry;

/** A span that can mean several things, as a name in a macro's body can, has a reference to each. */
export interface Reference {
  readonly span: Span;
  readonly target: Target;
  readonly access: "read" | "write";
}

export interface CallSite {
  /** With its brackets, as far as they have been typed. */
  readonly span: Span;
  readonly target: Target;
  readonly operands: readonly { readonly span: Span }[];
}
