// A language's TextMate grammar, from the rules that the playground also follows.
import type { Language } from "../../src/compiler/languages/language.ts";
import { highlightRules, type Style } from "../../src/service/highlighting.ts";

const SCOPES: Record<Style, string> = {
  comment: "comment",
  string: "string.quoted",
  number: "constant.numeric",
  parameter: "variable.parameter",
  keyword: "keyword.control",
  constant: "constant.language",
  name: "variable.other",
  function: "entity.name.function",
  operator: "keyword.operator",
  punctuation: "punctuation",
};

export function textMateGrammar({ name, tokens }: Language): { scopeName: string; patterns: object[] } {
  const scoped = (style: Style): object => ({ name: `${SCOPES[style]}.${name}` });
  const patterns = highlightRules(tokens).map(({ pattern, styles, rest }) => {
    if (rest)
      return { ...scoped(styles[0]!), begin: pattern, end: rest.end, patterns: [{ match: rest.inside }] };
    if (styles.length === 1) return { ...scoped(styles[0]!), match: pattern };
    return {
      match: pattern,
      captures: Object.fromEntries(styles.map((style, index) => [index + 1, scoped(style)])),
    };
  });
  return {
    scopeName: `source.${name}`,
    patterns: [{ ...scoped("comment"), match: String.raw`\A#!.*` }, ...patterns],
  };
}
