// Words the use of a name that may mean nothing.
import type { Problem } from "../../diagnostics/problem.ts";
import type { Findings } from "../../names/findings.ts";
import { lineOf } from "../../source/source.ts";
import { foreign } from "../../syntax/advice.ts";
import { spoiltItems } from "../../syntax/paragraphs.ts";
import type { Context } from "../language.ts";
import { FOREIGN_FORMS, FOREIGN_NAMES } from "./foreign.ts";
import type { Resolution } from "./resolution.ts";
import type { Binding, FunctionScope } from "./scopes.ts";
import { itemsWithin, nameOf, type Call, type Item, type Name } from "./syntax.ts";
import { KEYWORDS, LIBRARY } from "./vocabulary.ts";

export interface UnknownNames {
  readonly problems: Map<Item, Problem>;
  /** Whether a top-level item has a syntax error or another language's form, so that no more need be said of it. */
  isDoubtful(item: Item): boolean;
}

export function findUnknownNames(
  resolution: Resolution,
  items: readonly Item[],
  context: Context,
): UnknownNames {
  const problems = new Map<Item, Problem>();
  const unknown = new Set<Name>();
  const borrowed: Call[] = [];
  const elsewhere = new Map<string, Binding>();
  for (const binding of resolution.declared.values())
    if (!elsewhere.has(binding.variable.name)) elsewhere.set(binding.variable.name, binding);
  for (const { name, scope, access, call, reference } of resolution.mentions.values()) {
    const { candidates, isCovered } = reference;
    if (access === "write" || isCovered || LIBRARY.has(name.text)) continue;
    problems.set(name, explain(name, candidates, scope, elsewhere.get(name.text), context.findings));
    if (candidates.length > 0) continue;
    unknown.add(name);
    if (call && FOREIGN_FORMS.has(name.text)) borrowed.push(call);
  }

  const broken = spoiltItems(items, ({ span }) => context.isBroken(span));
  // Such text may have been meant to declare the names in it.
  const excused = new Set<string>();
  for (const item of itemsWithin([...broken, ...outermost(borrowed)]))
    if (item.kind === "name") excused.add(item.text);
  const heads = new Set<Item>(outermost(borrowed).map(({ head }) => head));
  for (const name of unknown)
    if (heads.has(name) || !excused.has(name.text)) context.findings.warnings.add(problems.get(name)!);

  const doubtful = new Set(broken);
  for (const item of heads.size > 0 ? items : [])
    if (itemsWithin([item]).some((inner) => heads.has(inner))) doubtful.add(item);
  return { problems, isDoubtful: (item) => doubtful.has(item) };
}

function outermost<Kind extends Item>(items: readonly Kind[]): Kind[] {
  let end = 0;
  return items
    .toSorted((first, second) => first.span.start - second.span.start)
    .filter(({ span }) => span.start >= end && (end = span.end));
}

/** `namesake` is a variable of the same name, in any function. */
function explain(
  { text, span }: Name,
  candidates: readonly Binding[],
  scope: FunctionScope,
  namesake: Binding | undefined,
  findings: Findings,
): Problem {
  const declaration = candidates[0]?.declarations[0] ?? scope.visible.get(text)?.declarations[0];
  if (declaration) {
    const hint = `It is declared on line ${lineOf(declaration.span)}, which has not run.`;
    return { span, message: `\`${text}\` has no value yet`, hint };
  }
  const problem = { span, message: `there is no variable or function named \`${text}\`` };
  const owner = namesake?.scope.def?.name.text;
  if (namesake && owner) {
    const line = lineOf(nameOf(namesake.declarations[0]!).span);
    return {
      ...problem,
      hint: `The \`${text}\` on line ${line} belongs to \`${owner}\`, and is seen only inside it.`,
    };
  }
  if (FOREIGN_NAMES.has(text)) return { ...problem, hint: FOREIGN_NAMES.get(text) };
  const hint = `Declare it with \`(var ${text} value)\` or \`(def ${text} {...} body)\`. Text goes in quotes.`;
  return (
    foreign(span, "Sout", FOREIGN_FORMS) ?? { ...problem, hint, ...findings.respelling(span, namesIn(scope)) }
  );
}

function* namesIn(innermost: FunctionScope): Iterable<string> {
  yield* innermost.names();
  yield* LIBRARY.keys();
  yield* KEYWORDS.keys();
}
