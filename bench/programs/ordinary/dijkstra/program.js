function heapPush(heap, entry) {
  let i = heap.length;
  heap.push(entry);
  while (i > 0 && heap[(i - 1) >> 1][0] > entry[0]) {
    heap[i] = heap[(i - 1) >> 1];
    i = (i - 1) >> 1;
  }
  heap[i] = entry;
}
function siftDown(heap, i) {
  let least = i;
  for (const child of [2 * i + 1, 2 * i + 2])
    if (child < heap.length && heap[child][0] < heap[least][0]) least = child;
  if (least === i) return;
  [heap[i], heap[least]] = [heap[least], heap[i]];
  siftDown(heap, least);
}
function heapPop(heap) {
  const top = heap[0],
    last = heap.pop();
  if (heap.length > 0) {
    heap[0] = last;
    siftDown(heap, 0);
  }
  return top;
}

function roadMap(towns) {
  const roads = Array.from({ length: towns }, () => []);
  let seed = 1;
  const random = (n) => {
    seed = (seed * 1103 + 12345) % 1000003;
    return seed % n;
  };
  for (let town = 0; town < towns; town++)
    for (let k = 0; k < 3; k++) {
      const other = random(towns),
        miles = 1 + random(99);
      roads[town].push([other, miles]);
      roads[other].push([town, miles]);
    }
  return roads;
}

function distances(roads, start) {
  const best = new Map([[start, 0]]),
    heap = [[0, start]];
  while (heap.length > 0) {
    const [soFar, town] = heapPop(heap);
    if (soFar !== best.get(town)) continue;
    for (const [next, length] of roads[town]) {
      const miles = soFar + length;
      if (!best.has(next) || miles < best.get(next)) {
        best.set(next, miles);
        heapPush(heap, [miles, next]);
      }
    }
  }
  return [...best.values()];
}

const roads = roadMap(10000);
for (let start = 0; start < 10000; start += 800) {
  const found = distances(roads, start);
  console.log(`${start} ${found.length} ${Math.max(...found)} ${found.reduce((a, b) => a + b)}`);
}
