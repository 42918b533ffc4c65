// The parsers that scripts/peggy writes, against Peggy's own, on random grammars.
import fc from "fast-check";
import peggy from "peggy";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { quickParsers } from "../scripts/peggy/plugin.ts";

const TERMINALS = String.raw`"a" "b" "ab" "" "A"i "я" . [ab] [^a] [bя] [\p{L}] [^\p{L}] &{return(note());} !{return(note()>2);}`;
const FORMS = [
  ...["(X)?", "((X) .)*", "([^b] (X))+", "$(X)", "&(X)", "!(X)", "(X)|..2|", "(X)|2|", "(X)|1.., . (Y)|"],
  ...["(X) (Y)", "(X) / (Y)", "@(X) (Y)", "@(X) . @(Y)"],
  ...[
    "x:(X) y:(Y) { return [y, x, range().end]; }",
    "x:(X) &{ return x; } { const y = offset(); return [x, y]; }",
  ],
];

function expressions(leaves) {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), tie("form"), tie("form")),
    form: fc
      .tuple(fc.constantFrom(...FORMS), tie("expression"), tie("expression"))
      .map(([form, X, Y]) => form.replace(/[XY]/g, (name) => ({ X, Y })[name])),
  }));
  return expression;
}

const texts = fc
  .array(fc.constantFrom("a", "b", "A", " ", "я", "𝒳", "😀"), { maxLength: 5 })
  .map((all) => all.join(""));

/** Nothing for a grammar that Peggy refuses. */
function parsersOf(grammar) {
  try {
    const source = peggy.generate(grammar, { output: "source", plugins: [quickParsers] });
    return [peggy.generate(grammar).parse, new Function(source.replace("export", "return"))()];
  } catch (error) {
    if (!(error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError)) throw error;
  }
}

test("a parser gives the same value, stops at the same place and runs the same predicates", () => {
  const terminals = TERMINALS.split(" ");
  const rules = [expressions([...terminals, "Inner", "Inner", "Inner"]), expressions(terminals)];
  const property = fc.property(...rules, fc.array(texts, { minLength: 20 }), (outer, inner, inputs) => {
    const parsers = parsersOf(`{ const note = () => options.notes.push(offset()); }
      Outer = Inner? (${outer})
      Inner = ${inner}`);
    fc.pre(parsers !== undefined);
    for (const input of inputs) {
      const [expectedNotes, notes] = [[], []];
      const { peg$result, peg$currPos, peg$FAILED } = parsers[0](input, {
        peg$library: true,
        notes: expectedNotes,
      });
      const expected = peg$result === peg$FAILED ? { end: 0 } : { tree: peg$result, end: peg$currPos };
      assert.equal(
        [parsers[1](input, { startRule: "Outer", startOffset: 0, notes }), notes],
        [expected, expectedNotes],
      );
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) });
});

test.run();
