// The passes, in order.
import type { Program } from "./core/ir.ts";
import type { Problem } from "./diagnostics/problem.ts";
import type { FlatProgram } from "./flat/ir.ts";
import { lower } from "./lower/lower.ts";
import { inlineTemporaries } from "./passes/inline-temporaries.ts";
import { specialize } from "./passes/types/specialize.ts";
import { loopTailCalls } from "./passes/loop-tail-calls.ts";
import { packWideForms } from "./passes/pack-wide-forms.ts";
import { proveInitialized } from "./passes/prove-initialized.ts";
import { removeDeadCode } from "./passes/remove-dead-code.ts";
import { splitLargeFunctions } from "./passes/split-large-functions.ts";
import { insertTrampoline } from "./passes/trampoline/insert-trampoline.ts";

type Pass<Tree> = (program: Tree) => Tree;

/** With `optimize` off, only what correctness needs is run: tests compare the two. */
export function runPasses(
  program: Program,
  warn: (problem: Problem) => void,
  optimize: boolean,
): FlatProgram {
  const optional = <Tree>(...passes: Pass<Tree>[]): Pass<Tree>[] => (optimize ? passes : []);
  const corePasses = [...optional(proveInitialized), packWideForms, splitLargeFunctions];
  const flatPasses = [
    removeDeadCode,
    ...optional(specialize, removeDeadCode, inlineTemporaries, loopTailCalls, removeDeadCode),
    insertTrampoline,
  ];
  const lowered = lower(
    corePasses.reduce((tree, pass) => pass(tree), program),
    warn,
  );
  return flatPasses.reduce((tree, pass) => pass(tree), lowered);
}
