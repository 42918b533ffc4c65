function dot(a, b) {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}
const v = Array.from({ length: 1000 }, (_, i) => i + 0.5);
let total = 0;
for (let round = 0; round < 100000; round++) total += dot(v, v) / 1024;
console.log(Math.floor(total));
