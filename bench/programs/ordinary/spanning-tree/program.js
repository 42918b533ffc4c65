let state = 2024;
function random(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}

function swap(v, i, j) {
  const kept = v[i];
  v[i] = v[j];
  v[j] = kept;
}

function quicksort(v, low, high, before) {
  if (low >= high) return;
  const pivot = v[Math.floor((low + high) / 2)];
  let i = low,
    j = high;
  while (i <= j) {
    while (before(v[i], pivot)) i++;
    while (before(pivot, v[j])) j--;
    if (i <= j) swap(v, i++, j--);
  }
  quicksort(v, low, j, before);
  quicksort(v, i, high, before);
}

function root(parent, town) {
  if (parent[town] !== town) parent[town] = root(parent, parent[town]);
  return parent[town];
}

function cable(count) {
  const towns = Array.from({ length: count }, () => [random(10000), random(10000)]);
  const links = [];
  for (let a = 0; a < count; a++)
    for (let b = 0; b < a; b++) {
      const dx = towns[a][0] - towns[b][0],
        dy = towns[a][1] - towns[b][1];
      links.push({ length: Math.sqrt(dx ** 2 + dy ** 2), from: a, to: b });
    }
  quicksort(links, 0, links.length - 1, (p, q) => p.length < q.length);

  const parent = Array.from({ length: count }, (_, i) => i);
  let total = 0,
    longest = 0;
  for (const { length, from, to } of links) {
    const a = root(parent, from),
      b = root(parent, to);
    if (a !== b) {
      parent[a] = b;
      total += length;
      longest = Math.max(longest, length);
    }
  }
  console.log(`${count} towns: ${total.toFixed(2)} in all, longest link ${longest.toFixed(2)}`);
}

for (const count of [100, 200, 300, 400, 500]) cable(count);
