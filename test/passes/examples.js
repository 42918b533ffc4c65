// For each pass, small programs that show its rewrites: [language, source, options of the compiler].
const numbered = (count, write) => Array.from({ length: count }, (_, index) => write(index));

const FIBONACCI = "(def fib {n} (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";
const SUM_LOOP =
  "Alg sum; arg n, total; if n = 0 then sum = total; else sum = sum(n - 1, total + n); end; end;";
const FACTORIAL = "Alg f; arg n; if n = 0 then f = 1; else f = n * f(n - 1); end; end;";
const HOFSTADTER = "Alg g; arg n; if 0 < n then g = n - g(g(n - 1)); end; end;";
const COUNTER =
  "counter() = { var n = 0; lambda() n += 1 }\nnext() = { var step = counter(); while step() < 9: 0 }";

export const EXAMPLES = {
  instrument: [
    ["thisfunc", "twice <- add(#0, #0)\nfour <- twice(2)", { trace: true }],
    ["impure", "while True: 0", { maxSteps: 10 }],
  ],
  "add-stops": [["dude", "Alg f; arg n; half = n / 2; f = half + 1; end;", { debug: true }]],
  "prove-initialized": [
    ["impure", "f() = limit\nlimit = 3\nf()"],
    ["impure", "f() = g()\ng() = f()"],
    ["dl", "(let f = (val 0) in (block (set f (function n (call (var f) (var n)))) (var f)))"],
  ],
  uncurry: [
    ["impure", "plus(a) = lambda(b) a + b\nplus(1)(2)"],
    ["dl", "(let first = (function a (function b (var a))) in (call (call (var first) (val 1)) (val 2)))"],
  ],
  "pack-wide-forms": [
    ["impure", `f(${numbered(41, (index) => `p${index}`)}) = p40`],
    ["impure", `f(g) = g(${numbered(41, String)})`],
  ],
  "split-large-functions": [["thisfunc", `deep <- ${"sin(".repeat(33)}#0${")".repeat(33)}`]],
  "remove-dead-code": [
    ["dude", "Alg f; arg n; unused = 5; f = n; end;"],
    ["impure", "f(n) = { var unused = [lambda() n]; var kept = n // 0; n }"],
  ],
  "copy-for-closures": [
    [
      "sout",
      "(def until {done x} (if (done x) x (until done (+ x 1))))\n(def big {x} (> x 9))\n(until big 0)",
    ],
    ["impure", "twice(f) = lambda(x) f(f(x))\nmap(twice(lambda(x) x + 1), [1])"],
  ],
  "unroll-calls": [
    [
      "thisfunc",
      "nth <- if(#1, nth(tail(#0), sub(#1, 1)), head(#0))\nthirds <- map(third, #0)\nthird <- nth(#0, 2)",
    ],
  ],
  "limit-tuning": [
    [
      "thisfunc",
      "up <- if(#0, add(1, up(sub(#0, 1))), 0)\ndown <- if(#0, sub(down(sub(#0, 1)), 1), 0)",
      { tuningBudget: 5 },
    ],
  ],
  "loop-tail-calls": [
    ["thisfunc", "swap <- if(#0, swap(#1, #0), 0)"],
    ["thisfunc", "even <- if(#0, odd(sub(#0, 1)), 1)\nodd <- if(#0, even(sub(#0, 1)), 0)"],
    ["thisfunc", "a <- if(#0, b(0), b(1))\nb <- if(#0, a(0), a(1))"],
  ],
  "inline-calls": [
    ["thisfunc", "square <- mul(#0, #0)\ngrow <- if(le(100, #0), #0, grow(square(#0)))"],
    ["impure", "evens(v) = filter(lambda(x) x % 2 == 0, v)"],
    ["impure", COUNTER],
    ["impure", "find(v) = call_cc(lambda(found) { for_int(x, v, if x: found(x)); None })"],
  ],
  "dissolve-cells": [
    ["impure", COUNTER],
    ["impure", "f() = { var again = 0, once = 0; once = 1; call_cc(lambda(k) saved = k); again += once }"],
  ],
  specialize: [
    ["dude", "Alg f; arg n; f = n % 10 + 1; end;"],
    ["impure", "WIDTH = 2 ** 5\nf(v) = if WIDTH > 0: len(v) * WIDTH: 0"],
    ["impure", "area(x) = float(x) * 0.5"],
    ["impure", "adder(n) = lambda(x) x + n\nstep = adder(1)\nf(x) = step(x)"],
  ],
  "speculate-loops": [
    ["dude", SUM_LOOP],
    ["impure", "clear(v, i) = while i < 10: { v[i] = 0; i++ }"],
    ["impure", "i = int(input())\nwhile i != 7: { if i == 5: raise i; i++ }"],
  ],
  "unbox-locals": [["impure", "f(n) = { var x = 1.0; for_int(i, range(9), x = x * 0.5 + 1.0); x }"]],
  "inline-temporaries": [
    ["thisfunc", "f <- if(#0, f(sub(#0, 1), add(#1, #0)), #1)"],
    ["impure", "f(v) = v[0] += 1"],
    ["thisfunc", "sign <- if(le(0, #0), 1, -1)\nsigns <- map(sign, #0)"],
  ],
  "defer-overflow-tests": [
    ["dude", `${SUM_LOOP.replace("Alg", "Sub")} Alg main; arg; main = sum(9, 0); end;`],
  ],
  "outline-general-loops": [
    ["impure", "f(rows) = map(lambda(row) sum(row), rows)"],
    ["impure", "f(rows) = map(lambda(row) { var i = 0; while row[i] != 0: i++; printn(i); i }, rows)"],
  ],
  "lower-speculation": [["impure", "clear(v, i) = { while i < 10: { v[i] = 0; i++ }; v }"]],
  "hot-recursion": [["dude", HOFSTADTER]],
  "float-paths": [
    ["impure", "map(lambda(v) v[0] * v[1] + 1, [[0.5, 2]])"],
    ["impure", "map(lambda(x) { var twice = x + x; twice * twice < 1 }, [0.5])"],
    ["impure", "grow(shapes) = for_int(shape, shapes, shape.size = shape.size * 1.5)"],
  ],
  shortcuts: [
    ["sout", "(def depth {tree} (if (empty tree) 0 (+ (depth (head tree)) (depth (head (tail tree))))))"],
  ],
  "quick-paths": [
    ["impure", "f(vectors) = map(lambda(v) v[0], vectors)"],
    ["impure", "f(seeds) = map(lambda(x) (x * 1103515245 + 12345) % 2 ** 31, seeds)"],
    ["impure", "f(numbers) = map(lambda(n) (3 * n + 1) // 2, numbers)"],
    ["dude", HOFSTADTER],
  ],
  "fold-recursion": [
    [
      "sout",
      "(def has {x l} (& (not (empty l)) (| (= x (head l)) (has x (tail l)))))\n(def f {l} (def g {x} (has x l)) (map g l))",
    ],
    ["impure", "depth(n) = if n == 0: 0: 1 + depth(n - 1)\nf(v) = map(depth, v)"],
  ],
  "heap-loops": [["dude", FACTORIAL]],
  "release-values": [
    [
      "impure",
      "table(n) = [0] * n\nrounds(n) = if n == 0: 0: { var t = table(n); len(t) + rounds(n - 1) }",
      { without: ["inline-calls"] },
    ],
  ],
  "insert-trampoline": [
    ["sout", "(def twice {f x} (f (f x)))"],
    ["impure", "each(f, n) = while n: { f(n); n = 0 }"],
  ],
  "base-cases": [["sout", FIBONACCI]],
  twins: [["sout", FIBONACCI, { without: ["base-cases"] }]],
};
