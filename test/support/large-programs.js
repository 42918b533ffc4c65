// Programs at the size limits, each as [file name, source, what it prints], for any size `n`.
const times = (n, text, separator = "") =>
  Array.from({ length: n }, (_, index) => (typeof text === "function" ? text(index) : text)).join(separator);
const nest = (n, open, core, close) => times(n, open) + core + times(n, close);
const alg = (body, subs = "Sub id; arg x; id = x; end;") => `Alg f; arg;\n${body}\nend;\n${subs}`;

export const NESTED = {
  "dude brackets": (n) => ["p.dude", alg(`f = ${nest(n, "1 + 1 * (", "0", ")")};`), n],
  "dude calls": (n) => ["p.dude", alg(`f = ${nest(n, "1 + id(", "0", ")")};`), n],
  "dude minus signs": (n) => ["p.dude", alg(`x = 7; f = ${times(n, "- ")}x;`), 7],
  "dude ifs": (n) => ["p.dude", alg(nest(n, "if id(1) then f = f + 1;\n", "", "end;\n")), n],
  "dude else-ifs": (n) => [
    "p.dude",
    alg(`x = id(${n - 1});${nest(n, (k) => `if x = ${k} then f = ${k}; else\n`, "", "end;")}`),
    n - 1,
  ],
  "DL sums": (n) => ["p.dl", nest(n, "(add (val 1) ", "(val 0)", ")"), `(val ${n})`],
  "DL lets": (n) => [
    "p.dl",
    `(call (function x ${nest(n, "(let x = (add (var x) (val 1)) in\n", "(var x)", ")")}) (val 0))`,
    `(val ${n})`,
  ],
  "DL ifs": (n) => [
    "p.dl",
    `// dialect: standard\n${nest(n, "(if (val 1) (val 0) then (val 0) else ", "(val 7)", ")")}`,
    "(val 7)",
  ],
  "DL functions": (n) => [
    "p.dl",
    `(let f = ${nest(n, (k) => `(function x${k} `, "(var x0)", ")")} in ${nest(n, "(call ", "(var f)", " (val 7))")})`,
    "(val 7)",
  ],
  "ThisFunc calls": (n) => ["p.tf", `id <- #0\n${nest(n / 2, "add(1, id(", "0", "))")}`, n / 2],
  "ThisFunc lists": (n) => ["p.tf", `length(${nest(n, "[", "", "]")})`, 1],
  "ThisFunc maps": (n) => ["p.tf", `id <- #0\n${nest(n, "map(id, ", "[7]", ")")}`, "[7]"],
  "Sout sums": (n) => ["p.sout", `(sout ${nest(n, "(+ 1 ", "0", ")")})`, `${n}.000000`],
  "Sout ifs": (n) => ["p.sout", `(sout ${nest(n, "(if false then 0 else ", "7", ")")})`, "7.000000"],
  "Sout sequences": (n) => ["p.sout", nest(n, "((var x 1) ", "(sout 7)", ")"), "7.000000"],
  "Sout functions": (n) => [
    "p.sout",
    `${nest(n, "(def f {n} ", "(def f {n} n)", " (f (+ n 1)))")} (sout (f 0))`,
    `${n}.000000`,
  ],
  "impure brackets": (n) => ["p.pure", nest(n, "1 + 1 * (", "0", ")"), n],
  "impure calls": (n) => ["p.pure", `id(x) = x\n${nest(n, "1 + id(", "0", ")")}`, n],
  "impure vectors": (n) => ["p.pure", `len(${nest(n, "[", "", "]")})`, 1],
  "impure dictionaries": (n) => ["p.pure", `len(${nest(n, "{1: ", "2", "}")})`, 1],
  "impure blocks": (n) => ["p.pure", `x = 0\n${nest(n, (k) => `{var v${k} = 1; x += v${k}; `, "x", "}")}`, n],
  "impure else-ifs": (n) => [
    "p.pure",
    `f(x) = ${times(n, (k) => `if x == ${k}: ${k}: `)}None\nf(${n - 1})`,
    n - 1,
  ],
  "impure loops": (n) => ["p.pure", `x = 0\n${times(n, "while x < 7: ")}x += 1\nx`, 7],
  "impure for_int": (n) => ["p.pure", nest(n, "for_int(x, [7], ", "printn(x)", ")"), 7],
  "impure lambdas": (n) => ["p.pure", `f = ${times(n, (k) => `lambda(x${k}) `)}x0\nf${times(n, "(7)")}`, 7],
  "impure tries": (n) => [
    "p.pure",
    nest(n, "try ", "raise 0", " catch e: raise e + 1").replace(/raise e \+ 1$/, "e + 1"),
    n,
  ],
};

export const FLAT = {
  "dude lines": (n) => ["p.dude", alg(times(n, "f = f + id(1);\n")), n],
  "dude variables": (n) => [
    "p.dude",
    alg(`${times(n, (k) => `x${k} = id(1);\n`)}f = ${times(n, (k) => `x${k}`, " + ")};`),
    n,
  ],
  "dude terms": (n) => ["p.dude", alg(`f = ${times(n, "id(1)", " + ")};`), n],
  "dude arguments": (n) => [
    "p.dude",
    alg(
      `f = g(${times(n, (k) => k + 1, ", ")});`,
      `Sub g; arg ${times(n, (k) => `a${k}`, ", ")}; g = a${n - 1}; end;`,
    ),
    n,
  ],
  "dude functions": (n) => [
    "p.dude",
    alg(
      "f = g0();",
      `${times(n, (k) => `Sub g${k}; arg; g${k} = 1 + g${k + 1}(); end;\n`)}Sub g${n}; arg; end;`,
    ),
    n,
  ],
  "DL lines": (n) => [
    "p.dl",
    `(let x = (val 0) in (block\n${times(n, "(set x (add (var x) (val 1)))\n")}))`,
    `(val ${n})`,
  ],
  "DL items": (n) => [
    "p.dl",
    `(let f = (function x (var x)) in (at (arr ${times(n, (k) => `(call (var f) (val ${k + 1}))\n`)}) (val ${n - 1})))`,
    `(val ${n})`,
  ],
  "ThisFunc lines": (n) => ["p.tf", times(n, "add(1, 2)\n"), times(n, "3", "\n")],
  "ThisFunc items": (n) => ["p.tf", `length(list(${times(n, "add(1, 2)", ", ")}))`, n],
  "ThisFunc arguments": (n) => ["p.tf", `f <- #${n - 1}\nf(${times(n, (k) => k + 1, ", ")})`, n],
  "ThisFunc declarations": (n) => ["p.tf", `f <- 0\ng <- f()\n${times(n, (k) => `f <- ${k + 1}\n`)}g`, n],
  "Sout lines": (n) => [
    "p.sout",
    `(var x 0) (def step {} (put x (+ x 1)))\n${times(n, "(step)\n")}(sout x)`,
    `${n}.000000`,
  ],
  "Sout variables": (n) => [
    "p.sout",
    `(def f {x}\n${times(n, "(var x (+ x 1))\n")}x) (sout (f 0))`,
    `${n}.000000`,
  ],
  "Sout terms": (n) => ["p.sout", `(sout (+ ${times(n, "1", " ")}))`, `${n}.000000`],
  "Sout items": (n) => ["p.sout", `(sout (length [${times(n, "1", " ")}]))`, `${n}.000000`],
  "impure lines": (n) => ["p.pure", `x = 0\n${times(n, "x += 1\n")}x`, n],
  "impure globals": (n) => ["p.pure", `x0 = 0\n${times(n, (k) => `x${k + 1} = x${k} + 1\n`)}x${n}`, n],
  "impure locals": (n) => [
    "p.pure",
    `{var x0 = 0;\n${times(n, (k) => `var x${k + 1} = x${k} + 1;\n`)}x${n}}`,
    n,
  ],
  "impure terms": (n) => ["p.pure", `x = 1\n${times(n, "x", " + ")}`, n],
  "impure conditions": (n) => ["p.pure", `x = 1\n${times(n, "x", " && ")}`, 1],
  "impure arguments": (n) => ["p.pure", `f(rest..) = len(rest)\nf(${times(n, "1", ", ")})`, n],
  "impure pairs": (n) => ["p.pure", `len({${times(n, (k) => `${k}: [${k}]`, ", ")}})`, n],
};
