function isPrime(n) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return 0;
  return 1;
}
function count(n) {
  let found = 0;
  for (; n >= 2; n--) found += isPrime(n);
  return found;
}
console.log(count(1000000));
