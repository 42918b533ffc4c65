// Highlighting for each language. It only colours: the grammars decide what is a program.
import { StreamLanguage } from "@codemirror/language";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { LanguageName } from "../program.ts";

type States = Parameters<typeof simpleMode>[0];
type Rule = States["start"][number];

const NAME = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const FUNCTION = "callee";

/** With several tokens, each names one group of the pattern. */
function rule(pattern: string | RegExp, ...tokens: string[]): Rule {
  return { regex: new RegExp(pattern, "u"), token: tokens.length === 1 ? tokens[0]! : tokens };
}

/** A pattern for any of the words in `list`, but not for the start of a longer name. */
function words(list: string): string {
  return String.raw`(?:${list.replaceAll(" ", "|")})(?!\p{ID_Continue})`;
}

/** The state inside a comment or string that may span lines. */
function until(end: RegExp, token: string): Rule[] {
  return [{ ...rule(end, token), next: "start" }, rule(/.+/, token)];
}

const call = rule(String.raw`${NAME}(?=\s*\()`, FUNCTION);
const name = rule(NAME, "variableName");

const dude: States = {
  start: [
    rule(/\/\/.*/, "comment"),
    rule(String.raw`(Alg|Sub)(\s+${NAME})`, "keyword", FUNCTION),
    rule(words("Alg Sub arg if then else end"), "keyword"),
    rule(/\d+/, "number"),
    call,
    name,
    rule(/[-+*/:%<=]/, "operator"),
  ],
};

// A name may be spelt like a keyword, so its place decides.
const dl: States = {
  start: [
    rule(/(?:\/\/|;).*/, "comment"),
    rule(String.raw`(var|let|set|function)(\s+${NAME})`, "keyword", "variableName"),
    rule(words("val var add if then else let in function call set block arr gen at"), "keyword"),
    rule(/[-+]?\d+/, "number"),
    name,
    rule(/=/, "operator"),
  ],
};

const thisfunc: States = {
  start: [
    rule(/#\d+/, "atom"),
    rule(/(?:\/\/|;|#).*/, "comment"),
    rule(`${words("if exit")}|<-`, "keyword"),
    rule(`[-+]?${DECIMAL}`, "number"),
    rule(String.raw`${NAME}(?=\s*<-)`, FUNCTION),
    call,
    name,
  ],
};

const SOUT_KEYWORD = words("var put def sout if then else not");

const sout: States = {
  start: [
    rule(/[;#].*/, "comment"),
    { ...rule(/\$/, "comment"), next: "comment" },
    { ...rule(/"/, "string"), next: "string" },
    rule(String.raw`(def)(\s+${NAME})`, "keyword", FUNCTION),
    rule(SOUT_KEYWORD, "keyword"),
    rule(words("true false"), "atom"),
    rule(String.raw`(\(\s*)(?!${SOUT_KEYWORD}|${words("true false")})(${NAME})`, "bracket", FUNCTION),
    rule(`-?${DECIMAL}`, "number"),
    name,
    rule(/[-+*/%<>=&|]/, "operator"),
  ],
  comment: until(/[^$]*\$/, "comment"),
  string: until(/(?:[^"\\]|\\.)*"/, "string"),
};

const impure: States = {
  start: [
    rule(/#.*/, "comment"),
    { ...rule(/\/\*/, "comment"), next: "comment" },
    rule(/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/, "string"),
    rule(words("if while lambda var const macro class try catch finally raise import is in"), "keyword"),
    rule(words("None True False"), "atom"),
    rule(String.raw`0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+|${DECIMAL}`, "number"),
    call,
    name,
    rule(/\.\.|[-+*/%<>=&|^~!]/, "operator"),
  ],
  comment: until(/.*?\*\//, "comment"),
};

const SYNTAXES: Record<LanguageName, [states: States, lineComment: string]> = {
  dude: [dude, "//"],
  dl: [dl, "//"],
  thisfunc: [thisfunc, "//"],
  sout: [sout, ";"],
  impure: [impure, "#"],
};

export function syntaxOf(language: LanguageName): Extension {
  const [states, line] = SYNTAXES[language];
  const tokenTable = { [FUNCTION]: tags.function(tags.variableName) };
  return StreamLanguage.define({
    ...simpleMode(states),
    tokenTable,
    languageData: { commentTokens: { line } },
  });
}
