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
  /** What later declarations make of the name, such as another class's method. They are renamed with it. */
  redefinitions?: UserSymbol[];
}

export type Target = UserSymbol | LibraryEntry;

export interface Use {
  readonly target: Target;
  /** The target or one of its redefinitions, where the text tells which. */
  readonly meant?: UserSymbol | undefined;
}

export function candidatesOf({ target, meant }: Use): readonly Target[] {
  return meant ? [meant] : target.kind === "library" ? [target] : [target, ...(target.redefinitions ?? [])];
}

/** A span that can mean several things, as a name in a macro's body can, has a reference to each. */
export interface Reference extends Use {
  readonly span: Span;
  readonly access: "read" | "write";
}

export interface CallSite extends Use {
  /** With its brackets, as far as they have been typed. */
  readonly span: Span;
  readonly operands: readonly { readonly span: Span }[];
}
