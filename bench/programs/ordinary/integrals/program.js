function cubeRoot(x) {
  let guess = 1;
  while (Math.abs(guess * (guess * guess) - x) > 1e-9) guess = (2 * guess + x / (guess * guess)) / 3;
  return guess;
}
const curve = (x) => cubeRoot(1 + x * x) / (1 + Math.sqrt(x));
const strip = (from, to) => ((to - from) / 6) * (curve(from) + curve(to) + 4 * curve((from + to) / 2));
function area(end) {
  const width = end / 7000;
  let total = 0;
  for (let count = 0, from = 0; count < 7000; count++, from += width) total += strip(from, from + width);
  return total;
}
function reach(goal) {
  let low = 0,
    high = 64;
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (area(middle) <= goal) low = middle;
    else high = middle;
  }
  return low;
}
console.log(`[${[1, 2, 3, 5, 8, 13, 21, 34].map(reach).join(", ")}]`);
