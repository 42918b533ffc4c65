// How much of the native stack a run may fill. Its caller may be deep in its own stack, so the budget starts
// small and grows while there is room.
import { stackHolds } from "./memory.ts";
import { isDebugging, stackBudget } from "./settings.ts";

export interface Budget {
  /** The stack that is known to be free under the run. */
  words: number;
  ceiling: number;
  /** How much of `words` has been given as fuel to the calls that are on the stack. */
  granted: number;
  /** How often a recursion that cannot unwind has run out of that. */
  shortfalls: number;
}

export let budget: Budget;

/** Gives the budget that was in use. */
export function swapBudget(
  next: Budget = { words: firstBudget(), ceiling: stackBudget, granted: 0, shortfalls: 0 },
): Budget {
  const outer = budget;
  budget = next;
  return outer;
}

/** A debugger cannot step over an unwinding, so for one the budget starts large. */
function firstBudget(): number {
  return stackBudget >> (isDebugging && stackHolds(stackBudget) ? 1 : 6);
}

/** Doubles the budget, if the stack below the caller holds `times` as much and some to spare. */
export function raiseBudget(times: number): void {
  if (budget.words < budget.ceiling && stackHolds(budget.words * times + 8000)) budget.words *= 2;
  else budget.ceiling = budget.words;
}

/** Stands in for the trampoline in a program where nothing unwinds. */
export function runDirectly(code: (fuel: number) => unknown): unknown {
  const outer = swapBudget();
  try {
    return code((budget.granted = budget.words));
  } finally {
    swapBudget(outer);
  }
}
