const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SYLLABLES = "ba ce di fo gu ha ke li mo nu pa re si to vu an el in or us".split(" ");

let state = 99;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}
const invent = () =>
  Array.from({ length: 2 + random(3) }, () => SYLLABLES[random(SYLLABLES.length)]).join("");

class Trie {
  children = new Map();
  count = 0;
  add(word) {
    let node = this;
    for (const c of word) {
      if (!node.children.has(c)) node.children.set(c, new Trie());
      node = node.children.get(c);
    }
    node.count++;
  }
  frequency(word) {
    let node = this;
    for (let i = 0; node && i < word.length; i++) node = node.children.get(word[i]);
    return node ? node.count : 0;
  }
}

function slips(word) {
  const found = [];
  for (let i = 0; i <= word.length; i++) {
    const left = word.slice(0, i),
      right = word.slice(i);
    if (right !== "") found.push(left + right.slice(1));
    if (right.length > 1) found.push(left + right[1] + right[0] + right.slice(2));
    for (const c of LETTERS) {
      found.push(left + c + right);
      if (right !== "") found.push(left + c + right.slice(1));
    }
  }
  return found;
}

const known = new Trie();
for (let i = 0; i < 20000; i++) known.add(invent());

function suggest(word) {
  let best = "?",
    most = 0;
  for (const candidate of slips(word)) {
    const count = known.frequency(candidate);
    if (count > most) {
      best = candidate;
      most = count;
    }
  }
  return best;
}

let mended = 0;
for (let i = 0; i < 3000; i++) {
  const word = invent();
  const at = random(word.length);
  const typed = word.slice(0, at) + LETTERS[random(26)] + word.slice(at + 1);
  const guess = suggest(typed);
  if (guess === word) mended++;
  if (i % 500 === 0) console.log(`${typed} -> ${guess}`);
}
console.log(`mended ${mended}`);
