const powerSum = (n, p) => (n % p === 0 ? 1 + p * powerSum(n / p, p) : 1);
function without(n, p) {
  while (n % p === 0) n /= p;
  return n;
}
function divisorSum(n, from) {
  if (n === 1) return 1;
  for (let p = from; p * p <= n; p++)
    if (n % p === 0) return powerSum(n, p) * divisorSum(without(n, p), p + 1);
  return n + 1;
}
function search(limit) {
  let total = 0;
  for (let n = 2; n < limit; n++) {
    const partner = divisorSum(n, 2) - n;
    if (n < partner && divisorSum(partner, 2) - partner === n) total += n + partner;
  }
  return total;
}
console.log(search(400000));
