// The numbers round of Countdown: in how many ways can the tiles make the target?
// Take two tiles, put their sum, difference, product or quotient back, and go on.
function results(a, b) {
  if (a < b) return results(b, a);
  const made = [a + b];
  if (a > b) made.push(a - b);
  if (b !== 1) {
    made.push(a * b);
    if (a % b === 0) made.push(a / b);
  }
  return made;
}

function ways(tiles, target) {
  let total = 0;
  for (let i = 0; i < tiles.length; i++) {
    for (let j = i + 1; j < tiles.length; j++) {
      const others = tiles.filter((_, k) => k !== i && k !== j);
      for (const made of results(tiles[i], tiles[j]))
        total += made === target ? 1 : ways([made, ...others], target);
    }
  }
  return total;
}

console.log('"ways to make 952 and 765"');
console.log(ways([25, 50, 75, 100, 3, 6], 952).toFixed(6));
console.log(ways([1, 3, 7, 10, 25, 50], 765).toFixed(6));
