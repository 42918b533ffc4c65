const SIZE = 600;
let seed = 0;
const toll = (step) => (seed = (seed + step) % 1009);
const above = (row, i) => (i < 0 || i >= SIZE ? 1000000000 : row[i]);
const descend = (row) =>
  row.map((cost, i) => toll(i + 211) + Math.min(cost, above(row, i - 1), above(row, i + 1)));

let row = new Array(SIZE).fill(0);
for (let n = 0; n < 20000; n++) row = descend(row);
console.log(`(val ${Math.min(...row)})`);
