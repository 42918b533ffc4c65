let seed = 1;
function next() {
  seed = seed + seed + 7;
  if (seed >= 1009) seed -= 1009;
  if (seed >= 1009) seed -= 1009;
  return seed;
}
const rowAbove = (below, width) =>
  Array.from({ length: width }, (_, i) => next() + Math.max(below[i], below[i + 1]));
function best(height) {
  let row = Array.from({ length: height }, next);
  for (let width = height - 1; width > 0; width--) row = rowAbove(row, width);
  return row[0];
}
console.log(`(arr ${[500, 1500, 2500].map((height) => `(val ${best(height)})`).join(" ")})`);
