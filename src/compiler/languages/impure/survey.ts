// What must be known of the whole program, and at a REPL of the earlier entries too, to translate any of it.
import { findFields } from "./records.ts";
import type { Name, Node } from "./resolved.ts";
import type { Usage, Variable, Write } from "./usage.ts";
import { ATTRIBUTES, LIBRARY } from "./vocabulary.ts";

export interface Survey {
  /** The globals that something assigns. */
  readonly assigned: ReadonlySet<string>;
  /** The attributes that something assigns. */
  readonly attributes: ReadonlySet<string>;
  /** Those that a class's body assigns. */
  readonly members: ReadonlySet<string>;
  /** Names that are assigned a class, as it is written. */
  readonly classes: ReadonlySet<string>;
  /** The keys by which dictionaries are used as records. */
  readonly fields: ReadonlySet<string>;
  /** At a REPL, a later entry may assign any global. */
  readonly isOpenEnded: boolean;
  /** Whether a call may return more than once. */
  readonly isReentrant: boolean;
  readonly hasClasses: boolean;
  readonly hasHandlers: boolean;
  /** Whether it may come by a string that holds a `%`, and so use that operator to format. */
  readonly hasTemplates: boolean;
}

const ERROR_ATTRIBUTES = [...ATTRIBUTES.values()]
  .filter(({ group }) => group === "Errors")
  .map(({ name }) => name);

const TEXT_SOURCES = /^(input|read|readline|readtext|readbuff|chr)$/;

export function surveyOf(usage: Usage, isOpenEnded: boolean, earlier: Survey | undefined): Survey {
  /** Adds to an earlier entry's names those with a write that `counts`. */
  const written = (
    known: Iterable<string> = [],
    variables: Iterable<Variable>,
    counts = (_: Write) => true,
  ): Set<string> => {
    const names = new Set(known);
    for (const { name, writes } of variables) if (writes.some(counts)) names.add(name);
    return names;
  };
  const { globals, locals, attributes } = usage;
  const variables = [...globals.values(), ...locals.values()];
  // Any entry may meet a class, a handler or a continuation from another.
  const has = (kind: Node["kind"]): boolean => isOpenEnded || usage.all(kind).length > 0;
  return {
    assigned: written(earlier?.assigned, globals.values()),
    attributes: written(earlier?.attributes ?? ERROR_ATTRIBUTES, attributes.values()),
    members: written(earlier?.members, attributes.values(), ({ name }) => name.kind === "name"),
    classes: written(earlier?.classes, variables, ({ value }) => value?.kind === "class"),
    fields: findFields(usage),
    isOpenEnded,
    isReentrant: isOpenEnded || variables.some(({ name }) => name === "call_cc"),
    hasClasses: has("class"),
    hasHandlers: has("catch") || has("finally"),
    hasTemplates:
      isOpenEnded ||
      usage.all("constant").some(({ node }) => String(node.value).includes("%")) ||
      variables.some(({ name }) => TEXT_SOURCES.test(name)),
  };
}

export function mayBeAssigned({ text, depth }: Name, { assigned, isOpenEnded }: Survey): boolean {
  return assigned.has(text) || (isOpenEnded && depth > 0);
}

/** The name of the library's that a node is certain to mean. */
export function libraryName(node: Node, survey: Survey): string | undefined {
  const isFree = node.kind === "name" && !node.local && !mayBeAssigned(node, survey);
  return isFree && LIBRARY.has(node.text) ? node.text : undefined;
}
