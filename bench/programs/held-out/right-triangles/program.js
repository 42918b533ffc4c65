function gcd(a, b) {
  return b === 0 ? a : gcd(b, a % b);
}
function root(n, guess) {
  for (;;) {
    const better = Math.floor((guess + Math.floor(n / guess)) / 2);
    if (better >= guess) return guess;
    guess = better;
  }
}
function triangles(limit) {
  let found = 0;
  for (let a = 1; a <= limit; a++)
    for (let b = a + 1; b <= limit; b++) {
      if (gcd(a, b) !== 1) continue;
      const square = a * a + b * b,
        c = root(square, a + b);
      if (c * c === square) found++;
    }
  return found;
}
console.log(triangles(2500));
