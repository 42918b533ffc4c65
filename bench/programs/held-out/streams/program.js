const from = (n) => ({ first: n, rest: () => from(n + 1) });
const mapStream = (f, s) => ({ first: f(s.first), rest: () => mapStream(f, s.rest()) });
function filterStream(keep, s) {
  while (!keep(s.first)) s = s.rest();
  return { first: s.first, rest: () => filterStream(keep, s.rest()) };
}
const zipWith = (f, a, b) => ({ first: f(a.first, b.first), rest: () => zipWith(f, a.rest(), b.rest()) });
function sumOf(n, s) {
  let total = 0;
  for (; n > 0; n--, s = s.rest()) total += s.first;
  return total;
}

const indivisible = (d) => (n) => n % d !== 0;
const lastDigits = (n) => (n * 37) % 1000;

const rough = filterStream(indivisible(3), filterStream(indivisible(2), from(1)));
const mixed = zipWith((a, b) => a * b, mapStream(lastDigits, rough), mapStream(lastDigits, from(1)));
console.log(sumOf(1000000, mixed).toFixed(6));
