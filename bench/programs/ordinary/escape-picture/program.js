// Draws the Mandelbrot set in characters, then estimates its area on a finer grid.
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

function escape(cx, cy, limit) {
  let x = 0,
    y = 0,
    n = 0;
  while (n < limit && x * x + y * y <= 4) {
    const next = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = next;
    n++;
  }
  return n;
}

const shade = (n) => (n < 4 ? " " : n < 8 ? "." : n < 20 ? "+" : n < 200 ? "*" : "@");
const across = (i, size) => (2.5 * i) / size - 2;
const down = (j, size) => (2.5 * j) / size - 1.25;

function area(size, limit) {
  const row = (j) =>
    range(0, size).filter((i) => escape(across(i, size), down(j, size), limit) === limit).length;
  return (
    (6.25 *
      range(0, size)
        .map(row)
        .reduce((a, b) => a + b, 0)) /
    (size * size)
  );
}

for (let j = 0; j <= 24; j++) {
  console.log(
    `"${range(0, 70)
      .map((i) => shade(escape(across(i, 70), down(j, 24), 200)))
      .join("")}"`,
  );
}
console.log(area(500, 500).toFixed(6));
