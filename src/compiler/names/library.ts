// What a language's own words mean: one description for completion, hover, the REPL's help and the manual.

export interface LibraryEntry {
  readonly kind: "library";
  readonly name: string;
  /** As the manual writes them. Undefined for a constant. */
  readonly parameters: readonly string[] | undefined;
  /** One line of Markdown. */
  readonly help: string;
  /** The heading under which the manual lists it. */
  readonly group: string;
}

export type Library = ReadonlyMap<string, LibraryEntry>;

export interface KeywordHelp {
  /** The shape of the form that it belongs to. */
  readonly form: string;
  readonly help: string;
}

/** Takes rows such as `{ Lists: { "head(list)": "The first item" } }`, whatever a call looks like in the language. */
export function describeLibrary(groups: Record<string, Record<string, string>>): Library {
  const library = new Map<string, LibraryEntry>();
  for (const [group, rows] of Object.entries(groups)) {
    for (const [heading, help] of Object.entries(rows)) {
      const [, name, list] = /^([^(]+)(?:\((.*)\))?$/.exec(heading)!;
      const parameters = list?.split(", ").filter(Boolean);
      library.set(name!, { kind: "library", name: name!, parameters, help, group });
    }
  }
  return library;
}

/** Takes rows such as `{ "if then else": [form, help] }`. */
export function describeKeywords(
  rows: Record<string, readonly [form: string, help: string]>,
): ReadonlyMap<string, KeywordHelp> {
  return new Map(
    Object.entries(rows).flatMap(([words, [form, help]]) =>
      words.split(" ").map((word) => [word, { form, help }]),
    ),
  );
}
