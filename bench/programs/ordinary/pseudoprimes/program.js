function power(base, exponent, modulus) {
  if (exponent === 0) return 1;
  const half = power(base, Math.floor(exponent / 2), modulus),
    square = (half * half) % modulus;
  return exponent % 2 ? (square * base) % modulus : square;
}
function hasDivisor(n) {
  for (let d = 3; d * d <= n; d += 2) if (n % d === 0) return true;
  return false;
}
function search(limit) {
  let total = 0;
  for (let n = 3; n < limit; n += 2) if (power(2, n - 1, n) === 1 && hasDivisor(n)) total += n;
  return total;
}
console.log(search(1000000));
