const grammar = [
  "S -> NP VP",
  "VP -> V NP",
  "VP -> VP PP",
  "NP -> Det N",
  "NP -> NP PP",
  "N -> Adj N",
  "PP -> P NP",
];
const lexicon = {
  Det: "the a every".split(" "),
  N: "dog telescope park saw duck watch hill".split(" "),
  V: "saw chased duck watch likes".split(" "),
  Adj: "old green small".split(" "),
  P: "with in near on".split(" "),
};

let state = 5;
function random(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}
const word = (tag) => lexicon[tag][random(lexicon[tag].length)];

function nounPhrase() {
  const words = [word("Det")];
  while (random(3) === 0) words.push(word("Adj"));
  words.push(word("N"));
  return words;
}

function sentence() {
  let words = [...nounPhrase(), word("V"), ...nounPhrase()];
  const extras = random(8);
  for (let i = 0; i < extras; i++) words = [...words, word("P"), ...nounPhrase()];
  if (random(5) === 0) words.splice(random(words.length), 1);
  return words.join(" ");
}

const rules = grammar.map((line) => {
  const parts = line.split(" ");
  return { head: parts[0], first: parts[2], second: parts[3] };
});

function readings(text) {
  const words = text.split(" ");
  const n = words.length;
  const chart = words.map(() => Array.from({ length: n + 1 }, () => new Map()));
  for (let i = 0; i < n; i++) {
    for (const tag in lexicon) {
      if (lexicon[tag].includes(words[i])) chart[i][i + 1].set(tag, 1);
    }
  }
  for (let width = 2; width <= n; width++) {
    for (let start = 0; start + width <= n; start++) {
      const stop = start + width;
      const cell = chart[start][stop];
      for (let middle = start + 1; middle < stop; middle++) {
        const left = chart[start][middle];
        const right = chart[middle][stop];
        if (left.size === 0 || right.size === 0) continue;
        for (const { head, first, second } of rules) {
          if (left.has(first) && right.has(second)) {
            cell.set(head, (cell.get(head) ?? 0) + left.get(first) * right.get(second));
          }
        }
      }
    }
  }
  return chart[0][n].get("S") ?? 0;
}

const tally = new Map();
let best = "";
let most = 0;
for (let i = 0; i < 2500; i++) {
  const text = sentence();
  const count = readings(text);
  tally.set(count, (tally.get(count) ?? 0) + 1);
  if (count > most) {
    most = count;
    best = text;
  }
}

for (const count of [...tally.keys()].sort((a, b) => a - b)) {
  console.log(`${String(count).padStart(5)} readings: ${tally.get(count)} sentences`);
}
console.log("Most ambiguous:", best);
