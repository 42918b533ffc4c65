import { placeOf, sitesIn } from "../errors.ts";
import { withFiles } from "../files.ts";
import { asString, wrongType } from "../guards.ts";
import { isProgram } from "../host.ts";
import { asList, concatLists, isList, type List } from "../lists.ts";
import { render } from "../report.ts";
import type { Site } from "../settings.ts";
import { joinStrings } from "../text.ts";
import { countCharacters } from "./text.ts";

export function lengthOf(value: unknown, site: Site): number {
  if (isList(value)) return value.length;
  if (typeof value !== "string") wrongType(value, "length", "a list or a string", site);
  return countCharacters(value);
}

/** As much of a length as `empty` needs: a string's is not counted in characters. */
export function extentOf(value: unknown, site: Site): number {
  return (value as Partial<List>).length ?? hasNoLength(value, site);
}

function hasNoLength(value: unknown, site: Site): never {
  return wrongType(value, "empty", "a list or a string", site);
}

export function concatenate(front: unknown, back: unknown, site: Site): List | string {
  if (typeof front === "string") return joinStrings(front, asString(back, "concat", site), site);
  if (isList(front)) return concatLists(front, asList(back, "concat", site));
  return wrongType(front, "concat", "two lists or two strings", site);
}

export function writeTextFile(path: string, text: string, site: Site): null {
  withFiles("write", path, site, (files) => files.writeFileSync(path, text));
  return null;
}

const warnedSites = new Set<Site>();

export function warnOfSkipped(site: Site): void {
  warnOfSkippedWith("To go on, use the value: print it with `sout`, or store it with `put`.", site);
}

export function warnOfSkippedWith(hint: string, site: Site): void {
  // Each inlined copy of a place has a site of its own.
  const place = sitesIn(site)[0]!;
  if (warnedSites.has(place)) return;
  warnedSites.add(place);
  const warning = {
    ...placeOf(site),
    message: "this gives a value, so its sequence ends here and the items after it do not run",
    hint,
  };
  const { file, line, column, message } = warning;
  console.error(isProgram ? render(warning, "warning") : `${file}:${line}:${column}: warning: ${message}`);
}
