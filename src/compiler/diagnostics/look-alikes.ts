// Characters that word processors and keyboard layouts put in place of ASCII.

const CYRILLIC = "аеорсухіјѕкАВЕКМНОРСТХУІЈЅ";
const LATIN = "aeopcyxijskABEKMHOPCTXYIJS";

const PUNCTUATION: readonly [characters: string, name: string, ascii: string][] = [
  ["“”„‟«»", "a curly quote", '"'],
  ["‘’‚‛", "a curly quote", "'"],
  ["–", "an en dash", "-"],
  ["—", "an em dash", "-"],
  ["‐‑‒−", "a typographic minus or hyphen", "-"],
  ["×·∗", "a multiplication sign", "*"],
  ["÷", "a division sign", "/"],
  ["←", "an arrow", "<-"],
  ["…", "an ellipsis", ".."],
  ["、", "an ideographic comma", ","],
  ["\u037e", "a Greek question mark", ";"],
];

export function toLatin(word: string): string {
  return word.replace(/[^ -~]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter.normalize("NFKC"));
}

export function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** What a character is and what it was meant to be, if it only looks like ASCII. */
export function impostor(character: string): { name: string; ascii: string } | undefined {
  if (character === "") return undefined;
  if (CYRILLIC.includes(character)) return { name: "a Cyrillic letter", ascii: toLatin(character) };
  if (/[！-～]/.test(character)) return { name: "a full-width character", ascii: toLatin(character) };
  const entry = PUNCTUATION.find(([characters]) => characters.includes(character));
  return entry && { name: entry[1], ascii: entry[2] };
}

/** Explains two words that look the same on the screen. */
export function lookAlikeHint(typed: string, meant: string): string | undefined {
  if (toLatin(typed) !== toLatin(meant)) return undefined;
  const word = [...typed].some(impostor) ? typed : meant;
  const letter = [...word].find(impostor);
  return letter && `The \`${letter}\` in \`${word}\` is ${impostor(letter)!.name} (${codePointOf(letter)}).`;
}
