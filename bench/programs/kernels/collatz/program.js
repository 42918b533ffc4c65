function steps(n) {
  let count = 0;
  for (; n !== 1; count++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
  return count;
}
function all(n) {
  let total = 0;
  for (; n !== 0; n--) total += steps(n);
  return total;
}
console.log(all(200000));
