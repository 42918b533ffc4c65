// What every pass is: a name, the distinct rewrites that it can make, and a function.
import type { WatchOptions } from "../options.ts";
import { maxDepth as DEFAULT_MAX_DEPTH } from "../../../runtime/settings.ts";

/** Tells the tests that a rewrite has been made. They fail if a pass lists one that no program reaches. */
export type Fired<Rewrite extends string> = (rewrite: Rewrite) => void;

export interface PassContext<Rewrite extends string = string> {
  readonly fired: Fired<Rewrite>;
  readonly options: PassOptions;
}

export interface Pass<Tree> {
  readonly name: string;
  readonly rewrites: readonly string[];
  /** Programs are wrong without it. Any other pass is an optimisation, and can be left out. */
  readonly isRequired?: boolean;
  run(program: Tree, context: PassContext): Tree;
}

/** The options that passes act on. */
export interface PassOptions extends WatchOptions {
  readonly debug?: boolean | undefined;
  readonly maxDepth?: number | undefined;
  /** Lets a test leave part of a small program plain. */
  readonly tuningBudget?: number | undefined;
}

/** Whether the limit on pending calls is so low that a user would notice one that is not counted. */
export function countsExactly({ maxDepth = DEFAULT_MAX_DEPTH }: PassOptions): boolean {
  return maxDepth < DEFAULT_MAX_DEPTH;
}

export function optimisation<Tree, const Rewrite extends string>(
  name: string,
  rewrites: readonly Rewrite[],
  run: (program: Tree, context: PassContext<Rewrite>) => Tree,
): Pass<Tree> {
  return { name, rewrites, run };
}

export const requiredPass: typeof optimisation = (name, rewrites, run) => ({
  ...optimisation(name, rewrites, run),
  isRequired: true,
});
