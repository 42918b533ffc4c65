function parse(pattern) {
  const items = [];
  let i = 0;
  while (i < pattern.length) {
    let letters = pattern[i],
      least = 1,
      most = 1;
    if (letters === "[") {
      const end = pattern.indexOf("]", i);
      letters = pattern.slice(i + 1, end);
      i = end;
    }
    i++;
    if (i < pattern.length && "*+?".includes(pattern[i])) {
      if (pattern[i] !== "+") least = 0;
      if (pattern[i] !== "?") most = 1000;
      i++;
    }
    items.push({ letters, least, most });
  }
  return items;
}

const accepts = (item, c) => item.letters === "." || item.letters.includes(c);

function matches(items, k, word, at) {
  if (k === items.length) return at === word.length;
  const item = items[k];
  let count = 0;
  while (count < item.most && at + count < word.length && accepts(item, word[at + count])) count++;
  for (; count >= item.least; count--) if (matches(items, k + 1, word, at + count)) return true;
  return false;
}

let state = 3;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}

const words = [];
for (let i = 0; i < 30000; i++) {
  let word = "";
  for (let left = 4 + random(14); left > 0; left--) word += "abcde"[random(5)];
  words.push(word);
}

for (const pattern of [
  "a.*e",
  ".*ab+c.*",
  "[abc]+d?[de]*",
  ".*a.*b.*c.*d.*",
  ".*[ae][ae][ae].?",
  "[bcd]*a[bcd]*e.*",
  ".+cab.+",
]) {
  const items = parse(pattern);
  const found = words.filter((word) => matches(items, 0, word, 0));
  console.log(`${pattern.padEnd(20)}${String(found.length).padStart(6)}  ${found.slice(0, 3).join(" ")}`);
}
