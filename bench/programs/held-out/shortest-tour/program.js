const square = (x) => x * x;
const distance = (a, b) => Math.sqrt(square(a.x - b.x) + square(a.y - b.y));
const home = { x: 0, y: 0 };

function finish(here, others) {
  if (others.length === 0) return distance(here, home);
  let best = Infinity;
  for (const next of others) {
    const rest = others.filter((other) => other !== next);
    best = Math.min(best, distance(here, next) + finish(next, rest));
  }
  return best;
}

const town = (n) => ({ x: n * 7 - square(n), y: square(n - 6) - n * 2.5 });
const towns = (count, spread) => Array.from({ length: count }, (_, i) => town((count - i) * spread));
const tour = (spread) => finish(home, towns(9, spread));

console.log(tour(1));
console.log(tour(1.25));
console.log(tour(0.75));
console.log(tour(1.5));
