const generator = (seed) => () => {
  seed = (seed * 1103 + 12345) % 1000003;
  return seed / 1000003;
};

function squaredDistance(a, b) {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) ** 2;
  return total;
}

function indexOfLeast(items, cost) {
  let best = 0,
    least = Infinity;
  for (let i = 0; i < items.length; i++) {
    const c = cost(items[i]);
    if (c < least) {
      least = c;
      best = i;
    }
  }
  return best;
}

const mean = (points) =>
  [0, 1, 2].map((axis) => points.reduce((total, p) => total + p[axis], 0) / points.length);

function regroup(points, centres) {
  const groups = centres.map(() => []);
  for (const p of points) groups[indexOfLeast(centres, (centre) => squaredDistance(p, centre))].push(p);
  return groups;
}

function main() {
  const random = generator(5);
  const points = Array.from({ length: 20000 }, (_, i) => [random() * 10, random() * 10, random() + (i % 4)]);
  let centres = points.slice(0, 10);
  for (let turn = 0; turn < 60; turn++) centres = regroup(points, centres).map(mean);
  for (const centre of centres) console.log(centre.map((x) => x.toFixed(4)).join(" "));
}
main();
