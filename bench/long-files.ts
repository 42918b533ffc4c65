// Long files that read like a user's own: the ordinary programs of a language, over and over.
import { readFileSync } from "node:fs";
import type { Language } from "../src/compiler/languages/language.ts";
import { Source } from "../src/compiler/source/source.ts";
import { Document } from "../src/service/document.ts";
import { distinct } from "../src/service/navigation.ts";
import { sourceOf, workloadsIn } from "./workloads.ts";

/** For the languages in which several programs in a row are not one. */
const JOINS: Record<string, (text: string) => string> = {
  dude: (text) => text.replaceAll(/^Alg /gm, "Sub ").replace(/^Sub /m, "Alg "),
  dl: (text) => `// dialect: standard\n(arr\n${text})`,
};

/** It has at least so many lines. */
export function longFile(language: Language, lines: number): string {
  const programs = workloadsIn("ordinary")
    .flatMap((workload) => sourceOf(workload, language.extensions[0]!) ?? [])
    .map((path) => new Document(new Source(path, readFileSync(path, "utf8")), language));
  let text = "";
  for (let copy = 0; text.split("\n").length <= lines; copy++)
    text += withOwnGlobals(programs[copy % programs.length]!, `_${copy}`);
  return JOINS[language.name]?.(text) ?? text;
}

function withOwnGlobals({ source: { text }, mentions }: Document, suffix: string): string {
  const globals = mentions.filter(
    ({ target }) => target.kind !== "library" && target.kind !== "attribute" && !target.scope,
  );
  const cuts = [0, ...distinct(globals).map(({ span }) => span.end)];
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).join(suffix);
}
