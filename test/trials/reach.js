// What generated programs should reach, read from the compiler's own definitions, and what they have reached.
import { join } from "node:path";
import ts from "typescript";
import { frontEndOf } from "../../src/compiler/languages/front-ends.ts";
import { LANGUAGES } from "../../src/compiler/languages/index.ts";
import { PASSES } from "../../src/compiler/passes/pipeline.ts";
import { Source } from "../../src/compiler/source/source.ts";
import { ROOT } from "../support/command.js";

/** These stand only in a program with a syntax error, or at a REPL. */
const NOT_IN_PROGRAMS = /^\w+ (hole|malformed)$|^dl definition$/;

const syntaxFile = ({ name }) => join(ROOT, "src/compiler/languages", name, "syntax.ts");

/** The `kind` of every type that a language's syntax.ts exports. */
function declaredKinds() {
  const options = { lib: ["lib.es5.d.ts"], types: [], noResolve: true, strict: true };
  const program = ts.createProgram(LANGUAGES.map(syntaxFile), options);
  const checker = program.getTypeChecker();
  const alternatives = (type) => (type.isUnion() ? type.types : [type]);
  return LANGUAGES.flatMap((language) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(syntaxFile(language)));
    const kinds = checker
      .getExportsOfModule(module)
      .flatMap((symbol) => alternatives(checker.getDeclaredTypeOfSymbol(symbol)))
      .flatMap((type) => type.getProperty("kind") ?? [])
      .flatMap((property) => alternatives(checker.getTypeOfSymbol(property)))
      .filter((type) => type.isStringLiteral());
    if (kinds.length < 5) throw new Error(`cannot read the kinds of ${language.name}'s nodes`);
    return kinds.map(({ value }) => `${language.name} ${value}`);
  });
}

export class Reach {
  unreached = new Set([
    ...declaredKinds().filter((kind) => !NOT_IN_PROGRAMS.test(kind)),
    ...PASSES.flatMap(({ name, rewrites }) => rewrites.map((rewrite) => `${name}: ${rewrite}`)),
  ]);

  onRewrite = (pass, rewrite) => this.unreached.delete(`${pass}: ${rewrite}`);

  onProgram = (lang, text) => {
    const language = LANGUAGES.find(({ name }) => name === lang);
    const waiting = [frontEndOf(language).parse(new Source("program", text), "Program").tree];
    for (const { kind, ...fields } of waiting) {
      this.unreached.delete(`${lang} ${kind}`);
      waiting.push(...Object.values({ ...fields, span: null }).filter((part) => part instanceof Object));
    }
  };
}
