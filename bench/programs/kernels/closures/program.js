const adder = (k) => (x) => x + k;
const twice = (f) => (x) => f(f(x));
function loop(n) {
  let total = 0;
  for (; n !== 0; n--) total = twice(adder(3))(total);
  return total;
}
console.log(loop(20000000));
