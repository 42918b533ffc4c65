const upto = (n) => (n === 0 ? null : { head: n, tail: upto(n - 1) });
const total = (list) => (list === null ? 0 : list.head + total(list.tail));
let sum = 0;
for (let n = 15000; n !== 0; n--) sum += total(upto(1000));
console.log(sum);
