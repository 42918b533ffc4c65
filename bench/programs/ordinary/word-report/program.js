const SYLLABLES = ["ka", "lo", "mi", "ren", "tu", "sha", "vo", "en", "dri", "po", "al", "ne"];
let seed = 11;
function random(n) {
  seed = (seed * 1103 + 12345) % 1000003;
  return seed % n;
}

function sentence() {
  let text = "";
  for (let w = 0, count = 4 + random(9); w < count; w++) {
    if (w > 0) text += random(8) === 0 ? ", " : " ";
    for (let s = 1 + random(3); s > 0; s--) text += SYLLABLES[random(1 + random(12))];
  }
  return text + ".";
}

function words(line) {
  const found = [];
  let word = "";
  for (const c of line) {
    if (c >= "a" && c <= "z") word += c;
    else if (word !== "") {
      found.push(word);
      word = "";
    }
  }
  return found;
}

const counts = new Map();
let total = 0;
for (let n = 0; n < 70000; n++)
  for (const word of words(sentence())) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    total++;
  }
const ranked = [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
console.log(`${total} words, ${counts.size} different`);
for (const [word, count] of ranked.slice(0, 15)) {
  const share = ((100 * count) / total).toFixed(2);
  console.log(
    `${word.padEnd(10)}${String(count).padStart(8)}${share.padStart(7)}% ${"#".repeat(count / 2000)}`,
  );
}
