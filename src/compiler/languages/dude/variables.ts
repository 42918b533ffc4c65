// The slips that show in which variables are assigned and which are read. Every variable starts at 0, so none fails.
import { rewrite, type Note, type Problem } from "../../diagnostics/problem.ts";
import { nearest } from "../../diagnostics/suggest.ts";
import type { Findings } from "../../names/findings.ts";
import { unreadLookAlike } from "../../names/notes.ts";
import { lineOf } from "../../source/source.ts";
import type { Context } from "../language.ts";
import type { Frame, Local } from "./frame.ts";
import type { Bindings } from "./resolve.ts";
import type { Definition, Name, Tree } from "./syntax.ts";

/** Keeps a program with very many slips linear. */
const MOST_EXAMINED = 100;

/** Tells whether all is well, since a misspelt name would mislead any further check. */
export function checkVariables(
  definition: Definition,
  frame: Frame,
  bindings: Bindings,
  { findings }: Context,
): boolean {
  const own = definition.name.text;
  const locals = [...frame.locals.values()];
  const unset = locals
    .filter(({ assigned, firstRead }) => firstRead && !assigned)
    .map(({ firstRead }) => firstRead!);
  for (const name of unset) {
    const message = `\`${name.text}\` is never assigned in \`${own}\`, so it is always 0`;
    findings.warnings.add({
      span: name.span,
      message,
      neverFails: true,
      ...whyUnset(name, frame, bindings, findings),
    });
  }
  if (unset.length > 0) return false;

  const others = locals.filter(({ variable }) => variable.name !== own);
  const unread = others
    .filter(({ assigned, firstRead }) => assigned?.by.kind === "assignment" && !firstRead)
    .map(({ assigned }) => assigned!.name);
  if (!frame.locals.get(own)!.assigned) {
    const texts = unread.map(({ text }) => text);
    const meant = nearest(own, texts) ?? texts.find((text) => /^(result|res|answer)$/i.test(text));
    const span = unread.find(({ text }) => text === meant)?.span;
    if (!span) return true;
    findings.warnings.add({
      span,
      message: `\`${own}\` always gives 0, since it never assigns its result`,
      hint: `A function's result is the variable with its own name. Did you mean \`${own}\`?`,
      fix: rewrite(span, own),
      neverFails: true,
    });
    return false;
  }

  for (const note of others.map(readEarly)) if (note) findings.notes.add(note);
  if (unread.length === 0) return true;

  const used = [own, ...locals.flatMap(({ firstRead }) => firstRead?.text ?? [])];
  const slips = unread.slice(0, MOST_EXAMINED).flatMap(({ span }) => unreadLookAlike(span, used) ?? []);
  for (const slip of slips) findings.notes.add(slip);
  return slips.length === 0;
}

/** With no loops, a read above the first assignment always finds 0. `x = x + 1` may well count from there. */
function readEarly({ assigned, firstRead }: Local): Note | undefined {
  if (!firstRead || !assigned || firstRead.span.start > assigned.by.span.start) return undefined;
  const message = `\`${firstRead.text}\` is read before it is assigned, so it is 0 here`;
  const hint = `Statements run in order. Move the assignment on line ${lineOf(assigned.by.span)} above this one.`;
  return { span: firstRead.span, code: "unset-variable", message, hint };
}

function whyUnset(
  { text, span }: Name,
  frame: Frame,
  { functions, frames }: Bindings,
  findings: Findings,
): Partial<Problem> {
  if (functions.get(text)?.symbol) return { hint: `To call the function, write \`${text}(...)\`.` };
  if (/^(true|false)$/i.test(text)) {
    const fix = rewrite(span, /^t/i.test(text) ? "1" : "0");
    return { hint: "dude has no booleans: write 1 for true and 0 for false.", fix };
  }
  let examined = 0;
  for (const [{ name }, other] of frames) {
    if (++examined > MOST_EXAMINED) break;
    if (!other.locals.get(text)?.assigned) continue;
    return {
      hint: `That \`${text}\` belongs to \`${name.text}\`, and no other function sees it. Pass it as an argument.`,
    };
  }
  function* assigned(): Iterable<string> {
    for (const [name, local] of frame.locals) if (local.assigned) yield name;
  }
  return findings.respelling(span, assigned()) ?? {};
}

/** At a REPL, a word by itself is more likely a command or a slip than a wish to see 0. */
export function checkEntry(entry: Tree, bindings: Bindings, { findings, isBroken }: Context): void {
  for (const { assigned, firstRead: name } of bindings.top.locals.values()) {
    if (assigned || !name || isBroken(name.span)) continue;
    const { text, span } = name;
    const advice = whyUnset(name, bindings.top, bindings, findings);
    if (entry.includes(name))
      findings.errors.add({ span, message: `there is no variable named \`${text}\``, ...advice });
    else
      findings.warnings.add({
        span,
        message: `\`${text}\` is never assigned, so it is 0`,
        neverFails: true,
        ...advice,
      });
  }
}
