const rank = (heap) => (heap === null ? 0 : heap.rank);
const node = (item, a, b) =>
  rank(a) >= rank(b)
    ? { rank: rank(b) + 1, item, left: a, right: b }
    : { rank: rank(a) + 1, item, left: b, right: a };
function merge(a, b) {
  if (a === null) return b;
  if (b === null) return a;
  return a.item <= b.item ? node(a.item, a.left, merge(a.right, b)) : node(b.item, b.left, merge(a, b.right));
}
const insert = (heap, item) => merge({ rank: 1, item, left: null, right: null }, heap);
function heapsort(items) {
  const sorted = [];
  for (let heap = items.reduce(insert, null); heap !== null; heap = merge(heap.left, heap.right))
    sorted.push(heap.item);
  return sorted;
}
function randoms(count, seed) {
  const items = [];
  for (let i = 0; i < count; i++, seed = (seed * 16807) % 2147483647) items.push(seed % 10000);
  return items;
}
const mix = (total, item) => (total * 31 + item) % 1000003;

console.log(
  `[${heapsort(randoms(8, 12345))
    .map((item) => item.toFixed(6))
    .join(" ")}]`,
);
let total = 0;
for (let n = 100; n > 0; n--) total = heapsort(randoms(3000, n)).reduce(mix, total);
console.log(total.toFixed(6));
