// What the five interpreters share: a run's output, its errors, and a limit on its work.
import { Source } from "../../src/compiler/source/source.ts";

const MOST_STEPS = 200_000;
const LONGEST_OUTPUT = 200_000;
const LARGEST_INTEGER = 2n ** 4096n;

/** The program's own error, at a node of its tree. */
export class Failure {
  constructor({ span }) {
    this.span = span;
  }
}

/** The program is of no use as a test: it takes too long, or the specification leaves its result open. */
export class Unsuitable extends Error {}

/** The program ends itself. */
export class Exit {
  constructor(status) {
    this.status = status;
  }
}

export function fail(node) {
  throw new Failure(node);
}

export function bounded(integer) {
  if (integer > LARGEST_INTEGER || integer < -LARGEST_INTEGER)
    throw new Unsuitable("an integer is too large");
  return integer;
}

export function floorDivide(dividend, divisor) {
  const truncated = dividend / divisor;
  return truncated * divisor !== dividend && dividend < 0n !== divisor < 0n ? truncated - 1n : truncated;
}

class Run {
  stdout = "";
  status = 0;
  /** Each as "FILE:LINE:COLUMN: SEVERITY". */
  reports = [];
  #steps = 0;

  step(count = 1) {
    if ((this.#steps += count) > MOST_STEPS) throw new Unsuitable("too many steps");
  }

  print(text) {
    if ((this.stdout += text).length > LONGEST_OUTPUT) throw new Unsuitable("too much output");
  }

  report({ span: { source, start } }, severity) {
    const lines = source.text.slice(0, start).split("\n");
    this.reports.push(`${source.name}:${lines.length}:${[...lines.at(-1)].length + 1}: ${severity}`);
  }

  /** Gives whether `action` ran to its end. */
  attempt(action) {
    try {
      action();
      return true;
    } catch (error) {
      if (error instanceof RangeError && /call stack/.test(error.message)) throw new Unsuitable("too deep");
      if (error instanceof Failure) this.report(error, "error");
      else if (!(error instanceof Exit)) throw error;
      this.status = error.status ?? 1;
      return false;
    }
  }
}

/** What a program should do, by `interpret`. */
export function predict(interpret, { source, ...surroundings }) {
  const run = new Run();
  run.attempt(() => interpret(new Source("program", source), run, surroundings));
  return { stdout: run.stdout, status: run.status, reports: run.reports };
}
