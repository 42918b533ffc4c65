function sum(n) {
  let total = 0;
  for (; n !== 0; n--) total += n;
  return total;
}
console.log(sum(130000000));
