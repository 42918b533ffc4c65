// The passes, in order, and the means for tests to watch them.
import type { Program } from "../core/ir.ts";
import type { FlatProgram } from "../flat/ir.ts";
import { lower } from "../lower/lower.ts";
import { addStops } from "./add-stops.ts";
import { forgetSummary } from "./analyses/summary.ts";
import { inlineTemporaries } from "./inline-temporaries.ts";
import { copyForClosures } from "./inlining/copy-for-closures.ts";
import { dissolveCells } from "./inlining/dissolve-cells.ts";
import { inlineCalls } from "./inlining/inline-calls.ts";
import { unrollCalls } from "./inlining/unroll-calls.ts";
import { instrument } from "./instrument.ts";
import { addFloatPaths } from "./floats/float-paths.ts";
import { addQuickPaths } from "./quick/quick-paths.ts";
import { addShortcuts } from "./quick/shortcuts.ts";
import { deferOverflowTests } from "./speculation/defer-overflow-tests.ts";
import { limitTuning } from "./limit-tuning.ts";
import { loopTailCalls } from "./loop-tail-calls.ts";
import { lowerSpeculation } from "./speculation/lower-speculation.ts";
import { outlineGeneralLoops } from "./speculation/outline-general-loops.ts";
import { speculateLoops } from "./speculation/speculate-loops.ts";
import { packWideForms } from "./pack-wide-forms.ts";
import type { Pass, PassOptions } from "./pass.ts";
import { proveInitialized } from "./prove-initialized.ts";
import { inlineBaseCases } from "./recursion/base-cases.ts";
import { foldRecursion } from "./recursion/fold-recursion.ts";
import { addHeapLoops } from "./recursion/heap-loops.ts";
import { markHotRecursion } from "./recursion/hot-recursion.ts";
import { releaseValues } from "./recursion/release-values.ts";
import { addTwins } from "./recursion/twins.ts";
import { removeDeadCode } from "./remove-dead-code.ts";
import { splitLargeFunctions } from "./split-large-functions.ts";
import { insertTrampoline } from "./trampoline/insert-trampoline.ts";
import { specialize } from "./types/specialize.ts";
import { unboxLocals } from "./unbox-locals.ts";
import { uncurry } from "./uncurry.ts";
import { verifyCore } from "./verify/core.ts";
import { verifyFlat } from "./verify/flat.ts";

const CORE_PASSES: readonly Pass<Program>[] = [
  instrument,
  addStops,
  proveInitialized,
  uncurry,
  packWideForms,
  splitLargeFunctions,
];

const FLAT_PASSES: readonly Pass<FlatProgram>[] = [
  { ...removeDeadCode, isRequired: true },
  limitTuning,
  copyForClosures,
  unrollCalls,
  loopTailCalls,
  inlineCalls,
  removeDeadCode,
  dissolveCells,
  specialize,
  removeDeadCode,
  // Types have made more calls direct.
  loopTailCalls,
  inlineCalls,
  removeDeadCode,
  dissolveCells,
  speculateLoops,
  unboxLocals,
  removeDeadCode,
  inlineTemporaries,
  deferOverflowTests,
  outlineGeneralLoops,
  lowerSpeculation,
  addFloatPaths,
  foldRecursion,
  markHotRecursion,
  addShortcuts,
  addQuickPaths,
  addHeapLoops,
  releaseValues,
  insertTrampoline,
  inlineBaseCases,
  addTwins,
];

/** A pass that runs more than once is listed each time. */
export const PASSES: readonly Omit<Pass<never>, "run">[] = [...CORE_PASSES, ...FLAT_PASSES];

export interface PipelineOptions extends PassOptions {
  /** With `false`, only the required passes run. `debug` implies that. */
  readonly optimize?: boolean | undefined;
  /** The names of optimisations to leave out. */
  readonly without?: readonly string[] | undefined;
  /** Checks the IR after each pass, and throws an error that names the pass that broke it. */
  readonly verify?: boolean | undefined;
  /** Also called after the steps "translate" and "lower". Later passes change a flat program in place. */
  readonly afterPass?: ((pass: string, program: Program | FlatProgram) => void) | undefined;
  readonly onRewrite?: ((pass: string, rewrite: string) => void) | undefined;
}

function runPasses<Tree extends Program | FlatProgram>(
  [firstStep, start]: [string, Tree],
  passes: readonly Pass<Tree>[],
  verify: (program: Tree) => void,
  options: PipelineOptions,
): Tree {
  const { optimize = !options.debug, without = [], afterPass, onRewrite } = options;

  function inspected(name: string, program: Tree): Tree {
    afterPass?.(name, program);
    try {
      if (options.verify) verify(program);
    } catch (cause) {
      throw new Error(`after ${name}: ${(cause as Error).message}`, { cause });
    }
    return program;
  }

  let program = inspected(firstStep, start);
  for (const { name, isRequired, run } of passes) {
    if (!isRequired && (!optimize || without.includes(name))) continue;
    program = inspected(name, run(program, { options, fired: (rewrite) => onRewrite?.(name, rewrite) }));
  }
  return program;
}

// There are two halves so that a caller can let go of the core IR, which is large, between them.

export function runCorePasses(program: Program, options: PipelineOptions = {}): FlatProgram {
  return lower(runPasses(["translate", program], CORE_PASSES, verifyCore, options));
}

export function runFlatPasses(program: FlatProgram, options: PipelineOptions): FlatProgram {
  const finished = runPasses(["lower", program], FLAT_PASSES, verifyFlat, options);
  // What the passes have learnt takes a fifth of the memory.
  finished.procedures.forEach(forgetSummary);
  return { ...finished, signatures: undefined };
}
