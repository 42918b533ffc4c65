function plus(p, q) {
  const [long, short] = p.length >= q.length ? [p, q] : [q, p];
  return long.map((c, i) => (i < short.length ? c + short[i] : c));
}
const scale = (k, p) => p.map((c) => k * c);
const times = (p, q) => p.reduceRight((rest, c) => plus(scale(c, q), [0, ...rest]), []);
function power(p, n) {
  let result = [1];
  for (let i = 0; i < n; i++) result = times(p, result);
  return result;
}
const valueAt = (p, x) => p.reduceRight((rest, c) => c + x * rest, 0);
const derivative = (p) => p.map((c, i) => i * c).slice(1);

const die = [0, 0.125, 0.125, 0.125, 0.125, 0.25, 0.25];
const mean = (p) => valueAt(derivative(p), 1);
const variance = (p) => valueAt(derivative(derivative(p)), 1) + mean(p) - mean(p) * mean(p);
const describe = (p) => [p.length, mean(p), variance(p)];
const show = (items) => `[${items.join(", ")}]`;

console.log(show([10, 50, 100, 150, 200, 250, 300].map((n) => show(describe(power(die, n))))));
