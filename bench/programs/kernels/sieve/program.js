function sieve(n) {
  const marks = new Array(n + 1).fill(true);
  let count = 0;
  for (let i = 2; i <= n; i++) {
    if (!marks[i]) continue;
    count++;
    for (let j = i * i; j <= n; j += i) marks[j] = false;
  }
  return count;
}
let total = 0;
for (let round = 0; round < 300; round++) total += sieve(100000);
console.log(total);
