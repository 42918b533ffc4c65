// impure can loop over its values and catch its errors, so its programs are short, and try more forms.
import { impure } from "../../src/compiler/languages/impure/language.ts";
import { binary, infix, INTEGERS, named, pairs, prefix, valuesOf } from "./notation.js";

const REALS = valuesOf(
  "0.0 -0.0 0.5 9007199254740992.0 -1e308 inf nan",
  "1.0 -2.0 -1.5 2147483648.0 1e20 5e-324 -inf",
);
const VALUES = [...INTEGERS, ...REALS, ...valuesOf("(-7/3) True", "(1/2) False")];

/** Each is some values, and how to tell the optimiser their type. */
const KINDS = [
  [VALUES, (name) => name],
  [INTEGERS, prefix("int")],
  [REALS, prefix("float")],
  [["0", "1", "2147483647"], (name) => `(int(${name}) % 2147483648)`],
];

export const OPERATORS = [
  ...named("+ - * / // % ** << >> & | ^ < <= > >= == != is && ||", infix),
  ...named("- ~ ! !!", (operator) => (operand) => `(${operator}(${operand}))`),
  ...named("++ --", (operator) => (operand) => `((${operand})${operator})`),
  ["in", (left, right) => `(${left} in [${right}])`],
  ["in a dictionary", (left, right) => `(${left} in {${right}: 0})`],
];

const NUMERIC_GROUP = /mathematics|operators/i;
const OTHERS = ["int", "float", "Fraction", "str", "min", "max"];

/** Parameters are written `a`, `b?` if optional, and `rest..`. */
function takes(parameters, count) {
  const required = parameters.filter((name) => !/[?.]$/.test(name));
  return count >= required.length && (count <= parameters.length || parameters.at(-1).endsWith(".."));
}

/** Each function of the library that takes numbers, with one and with two. */
export const FUNCTIONS = [...impure.library.values()]
  .filter(({ name, group, parameters }) => parameters && (NUMERIC_GROUP.test(group) || OTHERS.includes(name)))
  .flatMap(({ name, parameters }) =>
    [prefix(name), binary(name)]
      .filter((write) => takes(parameters, write.length))
      .map((write) => [name, write]),
  );

const vector = (items) => `[${items.join(", ")}]`;
const attempt = (text) => `try str(${text}) catch error: "error: " + error.message`;
const inLoop = (text) => `{var result, turn = 0; while turn < 2: {result = ${text}; turn++}; result}`;

/** `text` is of `a` and `b`. */
function table(lefts, rights, text) {
  const loops = `for_int(a, ${vector(lefts)}, for_int(b, ${vector(rights)}, push(results, ${attempt(text)})))`;
  return { operands: pairs(lefts, rights), results: `{var results = []; ${loops}; results}` };
}

/** The plainest form, which gives the results that every other must. */
export const reference = (write) => table(VALUES, write.length === 1 ? ["0"] : VALUES, write("a", "b"));

function throughVariables(write) {
  const rights = write.length === 1 ? [[["0"], String]] : KINDS;
  return pairs(KINDS, rights).flatMap(([[lefts, asLeft], [others, asRight]]) =>
    [write("x", "y"), inLoop(write("x", "y"))].map((body) =>
      table(lefts, others, `(lambda(x, y) ${body})(${asLeft("a")}, ${asRight("b")})`),
    ),
  );
}

function withOneLiteral(write) {
  return pairs(write.length === 1 ? [] : VALUES, KINDS).flatMap(([literal, [values, typed]]) =>
    [String, inLoop].flatMap((place) => [
      table(values, [literal], `(lambda(x) ${place(write("x", literal))})(${typed("a")})`),
      table([literal], values, `(lambda(x) ${place(write(literal, "x"))})(${typed("b")})`),
    ]),
  );
}

/** A `try` is slow to compile, so each error is tried with only one pair of operands. */
function asLiterals(write, resultFor) {
  const all = pairs(VALUES, write.length === 1 ? ["0"] : VALUES);
  const isError = (pair) => resultFor(pair).startsWith("error");
  const failing = [...new Map(all.filter(isError).map((pair) => [resultFor(pair), pair])).values()];
  const rows = VALUES.map((value) => all.filter((pair) => pair[0] === value && !isError(pair)));
  return [
    ...rows.map((operands) => ({ operands, results: vector(operands.map((pair) => write(...pair))) })),
    { operands: failing, results: vector(failing.map((pair) => `(${attempt(write(...pair))})`)) },
  ];
}

/** Each form is an expression that gives a vector of `results`, one for each pair of its `operands`. */
export function formsOf(write, resultFor, sample) {
  const [direct, looping, ...typed] = throughVariables(write);
  return [
    ...asLiterals(write, resultFor),
    direct,
    looping,
    ...sample(typed, 3),
    ...sample(withOneLiteral(write), 4),
  ];
}
