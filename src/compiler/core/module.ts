// How a compiled file meets the code around it.

/** A `library` is only ever imported; `immediate` code is run on the spot; a `module` may be either. */
export type Purpose = "module" | "library" | "immediate";

/** The TypeScript types, `Argument` and `Result`, of the values that enter and leave a module. */
export interface Typings {
  readonly argument: string;
  /** `any` where a function may give anything: a union would make every caller narrow it. */
  readonly result: string;
}
