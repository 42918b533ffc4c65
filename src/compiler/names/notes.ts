// The notes that several languages share.
import type { Note } from "../diagnostics/problem.ts";
import { respelling } from "../diagnostics/suggest.ts";
import { textOf, type Span } from "../source/source.ts";

/** For a variable that is assigned at `span` and never read: is it a slip for one of the names in `used`? */
export function unreadLookAlike(span: Span, used: Iterable<string>): Note | undefined {
  const text = textOf(span);
  // `x1` and `x2`, or `dx` and `dy`, are a family and not a slip.
  const stem = (name: string): string => name.replace(name.length === 2 ? /.$/ : /\d+$/, "");
  function* strangers(): Iterable<string> {
    let examined = 0;
    for (const name of used) {
      if (++examined > 2000) return;
      if (stem(name) !== stem(text) || name.toLowerCase() === text.toLowerCase()) yield name;
    }
  }
  const advice = text.startsWith("_") ? undefined : respelling(span, strangers());
  return advice && { span, code: "unread-variable", message: `\`${text}\` is never read`, ...advice };
}

export function callsItselfAlways(span: Span, name: string): Note {
  const message = `\`${name}\` calls itself on every path, so it can never give a result`;
  const hint = "Put the call in an `if`, with a case that gives a result without it.";
  return { span, code: "endless-recursion", message, hint };
}

/** For a function that has no effects, and so can only do the same again. */
export function callsItselfUnchanged(span: Span, name: string): Note {
  const message = `\`${name}\` calls itself with the same arguments, so from here it never ends`;
  const hint = "Pass something nearer to the case that stops, such as a number that is 1 less.";
  return { span, code: "endless-recursion", message, hint };
}

/** For a function whose way is decided by the `tested` parameters alone. */
export function keepsTestedArguments(span: Span, name: string, tested: readonly string[]): Note {
  const list = [...new Set(tested)].map((parameter) => `\`${parameter}\``).join(" and ");
  const message = `\`${name}\` calls itself with the same ${list}, so from here it never ends`;
  return { ...callsItselfUnchanged(span, name), message };
}
