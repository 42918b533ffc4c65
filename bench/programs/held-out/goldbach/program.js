// Which even number up to 5000 is a sum of two primes in the most ways?
// Prints the number, followed by the count of ways in four digits.
function leastDivisor(n) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return d;
  return n;
}

const prime = (n) => leastDivisor(n) === n;

function ways(n) {
  let found = 0;
  for (let p = 2; 2 * p <= n; p++) if (prime(p) && prime(n - p)) found++;
  return found;
}

let best = 0,
  most = 0;
for (let n = 4; n <= 5000; n += 2) {
  const count = ways(n);
  if (count > most) {
    best = n;
    most = count;
  }
}
console.log(String(best * 10000 + most));
