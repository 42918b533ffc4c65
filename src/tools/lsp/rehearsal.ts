// V8 optimises code only once it has run for a while, so the first keys in a long file would take several times
// as long as later ones. Nobody types in the moment after opening a file, and the server spends that on practice.
import { setTimeout as pause } from "node:timers/promises";
import type { Language } from "../../compiler/languages/language.ts";
import { Source } from "../../compiler/source/source.ts";
import { Document } from "../../service/document.ts";

/** Each is typed into a copy, so that the code for mistakes runs too. */
const SLIPS = [...`x(")[{;x("),.=`];

/** In characters. A shorter file is quick in any case, and one that is longer would hold up a real key. */
const [SHORTEST, LONGEST] = [10_000, 300_000];

/** In milliseconds, for requests to be answered and for V8's compiler to catch up. */
const REST = 20;

const rehearsed = new Set<Language>();

/** Once for each language, and only for as long as the editor `isIdle`. */
export async function rehearse(
  { source, language, options }: Document,
  isIdle: () => boolean,
): Promise<void> {
  const { name, text } = source;
  if (text.length < SHORTEST || text.length > LONGEST || rehearsed.has(language)) return;
  rehearsed.add(language);
  for (const [index, slip] of SLIPS.entries()) {
    await pause(REST);
    if (!isIdle()) return;
    const place = Math.floor((text.length * index) / SLIPS.length);
    new Document(new Source(name, text.slice(0, place) + slip + text.slice(place)), language, options);
  }
}
