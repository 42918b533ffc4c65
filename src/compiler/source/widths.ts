import { eastAsianWidth } from "get-east-asian-width";

/** The terminal width of each character in `text` that is not one column wide. */
export function irregularWidths(text: string): Record<string, number> {
  const widths: Record<string, number> = {};
  // Latin, Greek and Cyrillic letters are all regular. Runs are short because segmenting is quadratic.
  const runs = new Set(text.match(/[ -~\xa0-\u02ff\u0370-\u0482]?[^\0-\u02ff\u0370-\u0482]{1,64}/gu));
  if (runs.size === 0) return widths;
  const segmenter = new Intl.Segmenter();
  for (const run of runs) {
    for (const { segment } of segmenter.segment(run)) {
      const width = widthOf(segment);
      if (width !== 1) widths[segment] = width;
    }
  }
  return widths;
}

function widthOf(grapheme: string): number {
  if (/^\p{Default_Ignorable_Code_Point}+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0)!);
}
