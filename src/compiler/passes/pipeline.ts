// The passes, in order.
import { maxDepth as DEFAULT_MAX_DEPTH } from "../../../runtime/settings.ts";
import type { Program } from "../core/ir.ts";
import type { Problem } from "../diagnostics/problem.ts";
import type { FlatProgram } from "../flat/ir.ts";
import { lower } from "../lower/lower.ts";
import { inlineTemporaries } from "./inline-temporaries.ts";
import { deferOverflowTests } from "./loops/defer-overflow-tests.ts";
import { loopTailCalls } from "./loops/loop-tail-calls.ts";
import { speculateLoops } from "./loops/speculate-loops.ts";
import { packWideForms } from "./pack-wide-forms.ts";
import { proveInitialized } from "./prove-initialized.ts";
import { inlineBaseCases } from "./recursion/base-cases.ts";
import { addHeapLoops } from "./recursion/heap-loops.ts";
import { markHotRecursion } from "./recursion/hot-recursion.ts";
import { addTwins } from "./recursion/twins.ts";
import { removeDeadCode } from "./remove-dead-code.ts";
import { splitLargeFunctions } from "./split-large-functions.ts";
import { insertTrampoline } from "./trampoline/insert-trampoline.ts";
import { specialize } from "./types/specialize.ts";
import { unboxLocals } from "./unbox-locals.ts";
import { uncurry } from "./uncurry.ts";

type Pass<Tree> = (program: Tree) => Tree;

const CORE_OPTIMISATIONS: readonly Pass<Program>[] = [proveInitialized, uncurry];

const FLAT_OPTIMISATIONS: readonly Pass<FlatProgram>[] = [
  specialize,
  removeDeadCode,
  loopTailCalls,
  speculateLoops,
  unboxLocals,
  removeDeadCode,
  inlineTemporaries,
  deferOverflowTests,
  markHotRecursion,
];

interface FlatOptions {
  readonly optimize?: boolean | undefined;
  readonly maxDepth?: number | undefined;
}

function applyAll<Tree>(program: Tree, passes: readonly Pass<Tree>[]): Tree {
  return passes.reduce((tree, pass) => pass(tree), program);
}

// With `optimize` off, only what correctness needs is run: tests compare the two.
// There are two halves so that a caller can let go of the core IR, which is large, between them.

export function runCorePasses(
  program: Program,
  warn: (problem: Problem) => void,
  optimize = true,
): FlatProgram {
  return lower(
    applyAll(program, [...(optimize ? CORE_OPTIMISATIONS : []), packWideForms, splitLargeFunctions]),
    warn,
  );
}

export function runFlatPasses(
  program: FlatProgram,
  { optimize = true, maxDepth = DEFAULT_MAX_DEPTH }: FlatOptions,
): FlatProgram {
  return applyAll(program, [
    removeDeadCode,
    ...(optimize ? FLAT_OPTIMISATIONS : []),
    // A heap loop does not count the native calls under it, which would show against a low limit.
    ...(optimize && maxDepth >= DEFAULT_MAX_DEPTH ? [addHeapLoops] : []),
    insertTrampoline,
    inlineBaseCases,
    addTwins,
  ]);
}
