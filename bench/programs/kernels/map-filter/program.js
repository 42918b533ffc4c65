const triple = (x) => x * 3;
const small = (x) => x <= 1500;
function repeat(n, items) {
  let sum = 0;
  for (; n !== 0; n--) sum += items.map(triple).filter(small).length;
  return sum;
}
console.log(
  repeat(
    30000,
    Array.from({ length: 1000 }, (_, index) => 1000 - index),
  ),
);
