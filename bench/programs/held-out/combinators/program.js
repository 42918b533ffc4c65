const I = { tag: "I" };
const K = { tag: "K" };
const S = { tag: "S" };

function apply(f, x) {
  switch (f.tag) {
    case "I":
      return x;
    case "K":
      return { tag: "K1", first: x };
    case "S":
      return { tag: "S1", first: x };
    case "K1":
      return f.first;
    case "S1":
      return { tag: "S2", first: f.first, second: x };
    case "S2":
      return apply(apply(f.first, x), apply(f.second, x));
    default:
      return { tag: "number", value: x.value + 1 };
  }
}

const B = apply(apply(S, apply(K, S)), K);
const next = apply(S, B);
const church = (n) => (n <= 0 ? apply(K, I) : apply(next, church(n - 1)));
const number = (numeral) => apply(apply(numeral, { tag: "successor" }), { tag: "number", value: 0 }).value;
const times = (a, b) => apply(apply(B, a), b);
const power = (base, exponent) => apply(exponent, base);

const table = Array.from({ length: 18 }, (_, n) => number(times(church(3), power(church(n), church(5)))));
console.log(`(arr ${table.map((n) => `(val ${n})`).join(" ")})`);
