// Counts the comparisons that three sorts make on three kinds of data.
let state = 12345;
function rand(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}

function swap(v, i, j) {
  const t = v[i];
  v[i] = v[j];
  v[j] = t;
}

function shellSort(v, less) {
  let gap = 1;
  while (gap < Math.floor(v.length / 3)) gap = 3 * gap + 1;
  for (; gap > 0; gap = Math.floor(gap / 3)) {
    for (let i = gap; i < v.length; i++) {
      const item = v[i];
      let j = i;
      for (; j >= gap && less(item, v[j - gap]); j -= gap) v[j] = v[j - gap];
      v[j] = item;
    }
  }
  return v;
}

function quickRange(v, low, high, less) {
  if (low >= high) return;
  const pivot = v[Math.floor((low + high) / 2)];
  let i = low,
    j = high;
  while (i <= j) {
    while (less(v[i], pivot)) i++;
    while (less(pivot, v[j])) j--;
    if (i <= j) swap(v, i++, j--);
  }
  quickRange(v, low, j, less);
  quickRange(v, i, high, less);
}
function quickSort(v, less) {
  quickRange(v, 0, v.length - 1, less);
  return v;
}

function mergeSort(v, less) {
  if (v.length < 2) return v;
  const half = Math.floor(v.length / 2);
  const a = mergeSort(v.slice(0, half), less),
    b = mergeSort(v.slice(half), less);
  const out = [];
  let i = 0,
    j = 0;
  while (i < a.length && j < b.length) out.push(less(b[j], a[i]) ? b[j++] : a[i++]);
  return out.concat(a.slice(i), b.slice(j));
}

const n = 25000;
const data = {
  random: Array.from({ length: n }, () => rand(1000000)),
  "nearly sorted": Array.from({ length: n }, (_, i) => i + rand(20)),
  "few values": Array.from({ length: n }, () => rand(5)),
};
const sorts = { shell: shellSort, quick: quickSort, merge: mergeSort };

for (const [kind, items] of Object.entries(data)) {
  const expected = [...items].sort((a, b) => a - b);
  for (const [name, sort] of Object.entries(sorts)) {
    let count = 0;
    const result = sort([...items], (a, b) => {
      count++;
      return a < b;
    });
    const ok = result.length === expected.length && result.every((x, i) => x === expected[i]);
    console.log(`${kind.padEnd(14)} ${name} ${String(count).padStart(9)} ${ok ? "ok" : "WRONG"}`);
  }
}
