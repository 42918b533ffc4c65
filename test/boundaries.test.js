// Every operator and numeric built-in must give the same with and without optimisation, on every pair of boundary
// values, as literals and through variables. `ALL=1` tries more values, and every mixture of the two forms.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formsOf, FUNCTIONS, OPERATORS, reference } from "./boundaries/impure.js";
import { LANGUAGES } from "./boundaries/languages.js";
import { IS_THOROUGH, pairs } from "./boundaries/notation.js";
import { execute } from "./support/execute.js";

let offset = 0;

/** About `count` of the items, and other ones each time. */
function sample(items, count) {
  const stride = IS_THOROUGH ? 1 : Math.ceil(items.length / count) | 1;
  offset += 5;
  return items.filter((_, index) => (index + offset) % stride === 0);
}

function programFor({ values, parameters, allows = () => true, ...language }, name, write) {
  const all = pairs(values, write.length === 1 ? values.slice(0, 1) : values).filter((pair) =>
    allows(name, pair),
  );
  const withOneLiteral = sample(pairs(values, [language.direct, language.looping]), 2).flatMap(
    ([literal, define]) => [
      [define, write(literal, parameters[1]), all.filter(([left]) => left === literal)],
      [define, write(parameters[0], literal), all.filter(([, right]) => right === literal)],
    ],
  );
  const functions = [
    [language.direct, write(...parameters), all],
    [language.looping, write(...parameters), sample(all, 20)],
    ...withOneLiteral,
  ].map(([define, body, operands], index) => ({
    definition: define(`f${index}`, body),
    calls: operands.map((pair) => language.call(`f${index}`, pair)),
  }));
  return language.program(functions.map(({ definition }) => definition).join("\n"), [
    ...all.map((pair) => write(...pair)),
    ...functions.flatMap(({ calls }) => calls),
  ]);
}

for (const [lang, language] of Object.entries(LANGUAGES)) {
  test(`${lang}'s operations on boundary values`, () => {
    for (const [name, write] of language.operations) {
      const source = programFor(language, name, write);
      const [optimised, plain] = [true, false].map((optimize) =>
        execute(source, { filename: "matrix", lang, optimize }),
      );
      assert.ok(plain.stdout.length > language.values.length, `${name} printed too little: ${plain.stderr}`);
      assert.fixture(optimised.stdout + optimised.stderr, plain.stdout + plain.stderr, name);
    }
  });
}

/** For each form, its results as text. */
function resultsOf(forms, optimize) {
  const source = forms.map(({ results }) => `show(${results})`).join("\n");
  const show = 'show(results) = printn(reduce(lambda(all, one) all + str(one) + "\\t", "", results))';
  const { stdout, stderr } = execute(`${show}\n${source}`, { filename: "matrix.pure", optimize });
  assert.is(stderr, "");
  return stdout.split("\n").map((line) => line.split("\t"));
}

function compareForms(write) {
  const plain = reference(write);
  const [results] = resultsOf([plain], false);
  const expected = new Map(plain.operands.map((pair, index) => [String(pair), results[index]]));
  const resultFor = (pair) => expected.get(String(pair));
  const forms = formsOf(write, resultFor, sample);
  const actual = resultsOf(forms, true);
  for (const [row, { operands, results }] of forms.entries()) {
    for (const [column, pair] of operands.entries()) {
      if (actual[row][column] !== resultFor(pair))
        assert.is(actual[row][column], resultFor(pair), `${write(...pair)} in ${results.slice(0, 500)}`);
    }
  }
}

test("impure's operators on boundary values", () => {
  for (const [, write] of OPERATORS) compareForms(write);
});

test("impure's numeric functions on boundary values", () => {
  assert.ok(FUNCTIONS.some(([name]) => name === "sqrt"));
  for (const [, write] of FUNCTIONS) compareForms(write);
});

test.run();
