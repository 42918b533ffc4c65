// How each of the four small languages writes an operation on its boundary values.
//
// An operation is a function from the texts of its operands to an expression. `direct` and `looping` define a
// function of `parameters` that gives one, at once or from inside a loop, and `call` calls either.
// `program` prints the value of each expression, or its error.
import { binary, infix, INTEGERS, named, prefix, valuesOf } from "./notation.js";

const DOUBLES = valuesOf(
  "0 -0.0 1 -3 0.5 2147483648 -2147483649 9007199254740992",
  "-1.5 2147483647 -9007199254740991 1e20 1e308 5e-324",
);

const dude = {
  values: INTEGERS,
  parameters: ["a", "b"],
  operations: [...named("+ - * / : % < =", infix), ["negation", prefix("-")]],
  // An error would end the program.
  allows: (name, [, right]) => !("/:%".includes(name) && right === "0"),
  direct: (name, body) => `Sub ${name}; arg n, a, b; ${name} = ${body}; end;`,
  looping: (name, body) =>
    `Sub ${name}; arg n, a, b; ${name} = ${body}; if 0 < n then ${name} = ${name}(n - 1, a, b); end; end;`,
  call: (name, operands) => `${name}(2, ${operands.join(", ")})`,
  // It prints one number, of which each result is 60 digits.
  program: (definitions, expressions) =>
    `${definitions}\nAlg all; arg;\n${expressions.map((text) => `all = all * 1${"0".repeat(60)} + ${text};`).join("\n")}\nend;`,
};

const dl = {
  values: INTEGERS.map((digits) => `(val ${digits})`),
  parameters: ["(var a)", "(var b)"],
  operations: [
    ["add", (left, right) => `(add ${left} ${right})`],
    ["if", (left, right) => `(if ${left} ${right} then (val 1) else (val 0))`],
  ],
  direct: (name, body) => `(let ${name} = (function n (function a (function b ${body}))) in`,
  looping: (name, body) =>
    dl.direct(
      name,
      `(if (var n) (val 0) then ${body} else ${dl.call(name, dl.parameters, "(add (var n) (val -1))")})`,
    ),
  call: (name, [a, b], turns = "(val 2)") => `(call (call (call (var ${name}) ${turns}) ${a}) ${b})`,
  program: (definitions, expressions) =>
    `${definitions}\n(arr ${expressions.join("\n")})${")".repeat(definitions.split("(let ").length - 1)}`,
};

const thisfunc = {
  values: [...DOUBLES, "1e999", "-1e999", "sub(1e999, 1e999)"],
  parameters: ["#1", "#2"],
  operations: [...named("add sub mul div pow eq le nand", binary), ...named("sqrt sin cos", prefix)],
  direct: (name, body) => `${name} <- ${body}`,
  looping: (name, body) => `${name} <- if(#0, ${name}(sub(#0, 1), #1, #2), ${body})`,
  call: dude.call,
  program: (definitions, expressions) => [definitions, ...expressions].join("\n"),
};

/** Six decimals hide a small number and the sign of a zero, which its reciprocal shows. */
const withReciprocal = (text) => `[${text} (/ ${text})]`;

const sout = {
  values: [...DOUBLES, "(/ 1 0)", "(/ -1 0)", "(/ 0 0)"],
  parameters: ["a", "b"],
  operations: [
    ...named("+ - * / %", (name) => (left, right) => withReciprocal(`(${name} ${left} ${right})`)),
    ...named("< > <= >= = & |", (name) => (left, right) => `(${name} ${left} ${right})`),
    ...named("- /", (name) => (operand) => withReciprocal(`(${name} ${operand})`)),
    ["not", (operand) => `(not ${operand})`],
  ],
  direct: (name, body) => `(def ${name} {n a b} ${body})`,
  looping: (name, body) => `(def ${name} {n a b} (if (> n 0) (${name} (- n 1) a b) ${body}))`,
  call: (name, operands) => `(${name} 2 ${operands.join(" ")})`,
  program: (definitions, expressions) =>
    [definitions, ...expressions.map((text) => `(sout ${text})`)].join("\n"),
};

export const LANGUAGES = { dude, dl, thisfunc, sout };
