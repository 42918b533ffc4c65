// Inlining, escapes and counted ranges must change no result and no call chain.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { execute } from "./support/execute.js";

/** `rewrite` is one that the program must reach, and `chain` the functions that its error names, if it has one. */
function behaves(title, source, { filename = "a.pure", rewrite, prints = "", chain = [] }) {
  test(title, () => {
    const fired = new Set([undefined]);
    const onRewrite = (_, name) => fired.add(name);
    const run = (options) => execute(source, { filename, verify: true, ...options });
    const plain = run({ optimize: false });
    assert.is(plain.stdout.trim(), prints, plain.stderr);
    assert.equal(plain.stderr.match(/(?<=^ {2}at ).*(?= \()/gm) ?? [], chain);
    for (const stackBudget of [undefined, 0]) {
      const { stdout, stderr } = run({ stackBudget, onRewrite });
      assert.equal({ stdout, stderr }, { stdout: plain.stdout, stderr: plain.stderr });
    }
    assert.ok(fired.has(rewrite), `${rewrite} is not among ${[...fired]}`);
  });
}

behaves(
  "an error in an inlined function names each call that waits",
  `share(n) = 12 // n
double(n) = 2 * share(n)
main() = for_int(i, range(3), printn(double(2 - i)))
main()`,
  { rewrite: "small", prints: "12\n24", chain: ["share", "double", "main", "top level"] },
);

behaves(
  "an error in recursions that have become loops, one inside another, counts the calls that wait in each",
  `Alg f; arg; f = rows(2, 0); end;
Sub rows; arg n, s; if n < 0 then rows = s; else rows = rows(n - 1, s + outer(n + 3, n)); end; end;
Sub outer; arg k, n; if k = 0 then outer = 0; else outer = inner(300, k + n) + outer(k - 1, n); end; end;
Sub inner; arg j, d; if j = 0 then inner = last(d); else inner = j + inner(j - 1, d); end; end;
Sub last; arg d; last = 100 / (d - 1); end;`,
  { filename: "a.dude", rewrite: "sum", chain: ["last", "inner", "outer", "outer", "rows"] },
);

behaves(
  "a recursion that only hands on a result is a loop, whose levels are still in a chain",
  `(def member {x l} (if (empty l) false (| (= x (head l)) (member x (tail l)))))
(def seen {x} (member x [1 2 3 "four"]))
(sout (map seen [1 3]))
(sout (map seen [5]))`,
  { filename: "a.sout", rewrite: "result", prints: "[true true]", chain: ["member", "member", "top level"] },
);

behaves(
  "a sum that a loop has gathered goes past the safe integers, and a handler leaves no count behind",
  `down(n, d) = if n == 0: 1 // d: 2 ** 52 + n + down(n - 1, d)
count(n) = if n == 0: 0: 9007199254740991 + count(n - 1)
for_int(i, range(2), printn(count(1000 * i), try down(5, i) catch e: e.kind))`,
  { rewrite: "sum", prints: "0 ZeroDivisionError\n9007199254740991000 22517998136852496" },
);

behaves(
  "an inlined tail call leaves no line",
  `share(n) = 12 // n
pass_on(n) = share(n)
for_int(i, range(2), printn(pass_on(1 - i)))`,
  { rewrite: "small", prints: "12", chain: ["share", "top level"] },
);

behaves(
  "a deep call from an inlined function keeps that function's line",
  `down(n) = if n == 0: 1 // n: down(n - 1) + down(n - 1)
step(n) = 1 + down(n)
last(n) = down(n)
for_int(i, range(1), try last(1) + 1 catch e: step(1))`,
  { rewrite: "small", chain: ["down", "down", "step", "top level"] },
);

behaves(
  "an unknown tail call in an inlined function fails at its own place, but waits at the outer call's",
  `via(f, x) = f(x)
for_int(f, [lambda(x) x, 7], try printn(via(f, 1)) catch e: printn(e.line))
for_int(f, [lambda(x) x, lambda(x) 1 // x], printn(via(f, 0)))`,
  { rewrite: "small", prints: "1\n1\n0", chain: ["lambda", "top level"] },
);

behaves(
  "an inlined function changes only its own copy of an argument",
  `bump(n) = { n += 1; n }
f() = { var total = 0; for_int(i, range(3), total += bump(i) * 10 + i); total }
f()`,
  { rewrite: "small", prints: "63" },
);

behaves(
  "each closure that an inlined function makes has its own variable",
  `counter() = { var n = 0; lambda() n += 1 }
f() = { var a = counter(), b = counter(), seen = []; while a() < 3: push(seen, b() * 10); [seen, a(), b()] }
f()`,
  { rewrite: "cell", prints: "[[10, 20], 4, 3]" },
);

behaves(
  "a closure from an earlier turn keeps that turn's values",
  `adder(n) = lambda(x) x + n
f() = { var old = adder(0); for_int(i, range(1, 4), { var new = adder(i); printn(old(10), new(10)); old = new }) }
f()`,
  { rewrite: "known closure", prints: "10 11\n11 12\n12 13" },
);

behaves(
  "nested escapes leave their own loops",
  `f(rows) = call_cc(lambda(stop) {
    for_int(row, rows, call_cc(lambda(skip) for_each(lambda(x) { if x < 0: skip(); if x == 0: stop(row); printn(x) }, row)));
    "none"
})
f([[1, -1, 2], [3, 0, 4], [5]])
f([])`,
  { rewrite: "escape", prints: "1\n3\n[3, 0, 4]\nnone" },
);

behaves(
  "an error under an escape names the receiver",
  `f(v) = 1 + call_cc(lambda(found) for_int(x, v, if 1 // x == 1: found(x)))
f([2, 1])
f([0])`,
  { rewrite: "escape", prints: "2", chain: ["lambda", "f", "top level"] },
);

behaves(
  "a continuation that is entered again sees the latest value of a variable",
  `f() = {
    var turns = 0, start = 10, again = None;
    var got = call_cc(lambda(k) { again = k; 0 });
    turns += 1;
    if turns < 3: again(got + start): [turns, got]
}
f()`,
  { rewrite: "cell", prints: "[3, 20]" },
);

behaves(
  "a later continuation sees what an earlier one has stored since",
  `f() = {
    var x = call_cc(lambda(k) { first = k; 1 });
    if x == 2: second(None);
    call_cc(lambda(k) second = k);
    printn(x);
    if x == 1: first(2)
}
f()`,
  { prints: "1\n2" },
);

behaves(
  "a range is walked with any bounds",
  `walk(a, b, c) = filter(lambda(x) True, range(a, b, c))
walk(5, 0, -2)
walk(False, True, True)
walk(2 ** 53 - 2, 2 ** 53 + 2, 1) == range(2 ** 53 - 2, 2 ** 53 + 2)
reduce(add, 0, range(-3, 4, 3)) + sum(range(101))
try walk(0, 1, 0) catch e: e.kind
try for_int(i, range(1.5), 0) catch e: e.kind
for_int(i, range(3), { printn(i); i = 10 })`,
  { prints: "[5, 3, 1]\n[0]\nTrue\n5050\nValueError\nTypeError\n0\n1\n2" },
);

behaves(
  "a range of any length can be walked",
  "call_cc(lambda(stop) for_int(i, range(10 ** 30), if i == 2: stop(i)))",
  { rewrite: "escape", prints: "2" },
);

for (const [callee, call] of [
  ["lambda(a) 1", "g([1, 2]..)"],
  ["memois(lambda(a) 1)", "g(1, 2)"],
  ["class { init(self) = 1 }", "g(1)"],
]) {
  behaves(
    `a wrong call of ${callee} stands once in the chain, even as fuel runs out`,
    `f(g) = [${call}]\nf(${callee})`,
    {
      prints: "",
      chain: ["f", "top level"],
    },
  );
}

behaves(
  "two steps of a mutual recursion that have become one keep a line each",
  `(def up {n} (if (= n 0) 0 (+ (down (- n 1)) n)))
(def down {n} (if (= n 0) (head n) (- (up (- n 1)) n)))
(up 5001)`,
  { filename: "a.sout", rewrite: "small", chain: ["down", "up", "down", "top level"] },
);

behaves(
  "each copy of a function calls the function that it is given, even an unexpected one",
  `(def fold {f total l} (if (empty l) total (fold f (f total (head l)) (tail l))))
(def plus {a b} (+ a b))
(def times {a b} (* a b))
(def either {isSum} (put f plus) (if (not isSum) (put f times)) (fold f 1 [2 3 4]))
(sout [(fold plus 0 [1 2]) (either true) (either false)])
(fold times 1 [2 "x"])`,
  {
    filename: "a.sout",
    rewrite: "call",
    prints: "[3.000000 10.000000 24.000000]",
    chain: ["times", "fold", "top level"],
  },
);

behaves(
  "an unrolled walk fails at the step that runs off the list",
  `(def nth {l n} (if (= n 0) (head l) (nth (tail l) (- n 1))))
(def third {l} (+ 0 (nth l 2)))
(sout (map third [[1 2 3] (cons 4 [5 6]) [1 2 7 4 5]]))
(map third [[1]])`,
  {
    filename: "a.sout",
    rewrite: "call",
    prints: "[3.000000 6.000000 7.000000]",
    chain: ["nth", "third", "top level"],
  },
);

behaves(
  "a lazy variable is computed by whichever use comes first, and only then",
  `(def f {l isEarly}
  (var first (head l))
  (var double (* 2 first))
  (if (& isEarly (> double 0)) (sout first))
  (if (empty l) 0 (+ first double double)))
(sout [(f [1] true) (f [2] false) (f [] false)])
(f [] true)`,
  {
    filename: "a.sout",
    prints: "1.000000\n[5.000000 10.000000 0.000000]",
    chain: ["f", "f", "f", "top level"],
  },
);

behaves(
  "a call is not in the chain of an operand that fails on a short array",
  `(let down = (function n (if (var n) (val 0) then (var n) else (call (var down) (add (var n) (val -1)))))
in (let i = (val 5) in (add (val 1) (call (var down) (at (arr (var i) (var i)) (var i))))))`,
  { filename: "a.dl", chain: ["top level"] },
);

test("a place that is inlined twice warns once", () => {
  const source =
    "(def pick {x} (if (> x 0) 1) 2)\n(def twice {n} (if (= n 0) 0 (+ (pick n) (pick n) (twice (- n 1)))))\n(twice 2)";
  const { stdout, stderr } = execute(source, { filename: "a.sout" });
  assert.is(stdout, "4.000000\n");
  assert.is(stderr.match(/warning/g).length, 1, stderr);
});

test.run();
