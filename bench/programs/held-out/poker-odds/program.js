let seed = 1234;
function random(n) {
  seed = (seed * 16807) % 2147483647;
  return seed % n;
}

const rank = (card) => card % 13;
const suit = (card) => Math.floor(card / 13);
const same = (a, b) => a.length === b.length && a.every((x, i) => x === b[i]);

function deal() {
  const hand = [];
  while (hand.length < 5) {
    const card = random(52);
    if (!hand.includes(card)) hand.push(card);
  }
  return hand;
}

// Insertion sort, highest first.
function sort(items) {
  const done = [];
  for (const x of items) {
    let i = done.length;
    for (; i > 0 && done[i - 1] < x; i--) done[i] = done[i - 1];
    done[i] = x;
  }
  return done;
}

function groups(ranks) {
  const sizes = [];
  while (ranks.length > 0) {
    const first = ranks[0];
    const rest = ranks.filter((r) => r !== first);
    sizes.push(ranks.length - rest.length);
    ranks = rest;
  }
  return sizes;
}

function isFlush(hand) {
  const wanted = suit(hand[0]);
  return hand.filter((card) => suit(card) === wanted).length === 5;
}

const runsDown = (ranks) => ranks.every((r, i) => i === 0 || ranks[i - 1] === r + 1);
const isStraight = (ranks) => runsDown(ranks) || same(ranks, [12, 3, 2, 1, 0]);

function classify(hand) {
  const ranks = sort(hand.map(rank));
  const shape = sort(groups(ranks));
  if (same(shape, [2, 1, 1, 1])) return "pair";
  if (same(shape, [2, 2, 1])) return "two pairs";
  if (same(shape, [3, 1, 1])) return "three of a kind";
  if (same(shape, [3, 2])) return "full house";
  if (same(shape, [4, 1])) return "four of a kind";
  if (isStraight(ranks)) return isFlush(hand) ? "straight flush" : "straight";
  return isFlush(hand) ? "flush" : "high card";
}

const tally = [];
for (let i = 0; i < 100000; i++) {
  const name = classify(deal());
  const entry = tally.find((e) => e.name === name);
  if (entry) entry.count++;
  else tally.push({ name, count: 1 });
}
for (const { name, count } of tally) console.log(`["${name}" ${count.toFixed(6)}]`);
