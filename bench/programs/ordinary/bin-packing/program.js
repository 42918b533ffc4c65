function wholePart(x) {
  let n = 0;
  while (n + 1 <= x) n++;
  return n;
}

function parcels(count, x) {
  const weights = [];
  for (let i = 0; i < count; i++) {
    weights.push(5 + wholePart(60 * x));
    x = 3.99 * (x * (1 - x));
  }
  return weights;
}

// Insertion sort, heaviest first.
function sort(weights) {
  const sorted = [];
  for (const weight of weights.toReversed()) {
    let i = 0;
    while (i < sorted.length && sorted[i] > weight) i++;
    sorted.splice(i, 0, weight);
  }
  return sorted;
}

function nextFit(weights) {
  let room = 0;
  let crates = 0;
  for (const weight of weights) {
    if (weight <= room) {
      room -= weight;
    } else {
      room = 100 - weight;
      crates++;
    }
  }
  return crates;
}

function firstFit(weights) {
  const crates = [];
  for (const weight of weights) {
    const i = crates.findIndex((room) => weight <= room);
    if (i >= 0) crates[i] -= weight;
    else crates.push(100 - weight);
  }
  return crates;
}

const summary = (crates) => [crates.length, crates.filter((room) => room === 0).length];

function lorry(x) {
  const weights = parcels(4000, x);
  return [
    weights.reduce((a, b) => a + b, 0),
    nextFit(weights),
    summary(firstFit(weights)),
    summary(firstFit(sort(weights))),
  ];
}

const show = (x) => (Array.isArray(x) ? `[${x.map(show).join(", ")}]` : String(x));
console.log(show([0.11, 0.23, 0.37, 0.41].map(lorry)));
console.log(show([0.53, 0.67, 0.79, 0.83].map(lorry)));
