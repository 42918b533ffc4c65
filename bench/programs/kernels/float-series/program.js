function series(n) {
  let total = 0;
  let sign = 1;
  for (let k = 0; k < n; k++) {
    total += sign / (2 * k + 1);
    sign = -sign;
  }
  return total;
}
console.log(Math.floor(series(100000000) * 4e9));
