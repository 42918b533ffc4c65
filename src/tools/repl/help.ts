// What `:help` says of a language and of the names in a session.
import type { Session } from "../../compiler/session.ts";
import { describe, type Description } from "../../service/describe.ts";

const WIDTH = 78;

/** The names that have help, under their headings. */
export function overview({ language, symbols }: Session): string[] {
  const groups = new Map([["Keywords", [...language.keywords.keys()]]]);
  for (const { group, name } of language.library.values())
    groups.set(group, [...(groups.get(group) ?? []), name]);
  groups.set("Yours", [...symbols.keys()]);
  return [...groups].flatMap(([heading, names]) =>
    names.length > 0 ? wrap(`${heading}: ${names.join(" ")}`) : [],
  );
}

export function helpOn(name: string, session: Session): string | undefined {
  const description = descriptionOf(name, session);
  if (!description) return undefined;
  const lines = description.help.split("\n").flatMap((line) => line.match(PIECES) ?? []);
  return [description.signature, ...lines].join("\n  ");
}

function descriptionOf(name: string, { language, symbols }: Session): Description | undefined {
  const target = symbols.get(name) ?? language.library.get(name);
  const keyword = language.keywords.get(name);
  return target ? describe(target, language) : keyword && { signature: keyword.form, help: keyword.help };
}

const PIECES = new RegExp(`\\S.{0,${WIDTH - 3}}(?= |$)|\\S+`, "g");

function wrap(text: string): string {
  return text.match(PIECES)!.join("\n  ");
}
