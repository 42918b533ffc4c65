// Peels a cloud of points like an onion: take the convex hull away, and repeat.
let state = 2718;
function random(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}

const cloud = (n) => Array.from({ length: n }, () => ({ x: random(1000000), y: random(1000000) }));

// Positive when p is to the left of the line from a to b.
const side = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

const best = (score, points) => points.reduce((p, q) => (score(q) > score(p) ? q : p));

// Quickhull: the corners from a up to b, without b.
function chain(a, b, points) {
  const height = (p) => side(a, b, p);
  const beyond = points.filter((p) => height(p) > 0);
  if (beyond.length === 0) return [a];
  const top = best(height, beyond);
  return [...chain(a, top, beyond), ...chain(top, b, beyond)];
}

function hull(points) {
  const west = best((p) => -p.x, points);
  const east = best((p) => p.x, points);
  return [...chain(west, east, points), ...chain(east, west, points)];
}

function layers(points) {
  const sizes = [];
  while (points.length >= 3) {
    const corners = hull(points);
    sizes.push(corners.length);
    points = points.filter((p) => !corners.some((c) => c.x === p.x && c.y === p.y));
  }
  return sizes;
}

const sizes = layers(cloud(4000));
console.log(sizes.length.toFixed(6));
console.log(`[${sizes.map((n) => n.toFixed(6)).join(" ")}]`);
