let state = 1455;
function random(n) {
  state = (state * 16807) % 2147483647;
  return state % n;
}
const syllables = "a lo rem ip sum do lor sit met con sec te tur e lit ut quis".split(" ");
const makeWord = () =>
  Array.from({ length: 1 + random(4) }, () => syllables[random(syllables.length)]).join("");
const makeParagraph = () => Array.from({ length: 40 + random(120) }, makeWord).join(" ") + ".";

function greedy(words, width) {
  const lines = [];
  let line = [];
  let used = -1;
  for (const w of words) {
    if (used + 1 + w.length > width) {
      lines.push(line);
      line = [];
      used = -1;
    }
    line.push(w);
    used += 1 + w.length;
  }
  lines.push(line);
  return lines;
}

function optimal(words, width) {
  const n = words.length;
  const cost = new Array(n + 1).fill(0);
  const stop = new Array(n + 1).fill(n);
  for (let i = n - 1; i >= 0; i--) {
    let j = i;
    let used = -1;
    cost[i] = Infinity;
    while (j < n && used + 1 + words[j].length <= width) {
      used += 1 + words[j].length;
      j++;
      const total = j === n ? 0 : (width - used) ** 2 + cost[j];
      if (total < cost[i]) {
        cost[i] = total;
        stop[i] = j;
      }
    }
  }
  const lines = [];
  for (let at = 0; at < n; at = stop[at]) lines.push(words.slice(at, stop[at]));
  return lines;
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const letters = (line) => sum(line.map((w) => w.length));
const raggedness = (lines, width) =>
  sum(lines.slice(0, -1).map((line) => (width - letters(line) - line.length + 1) ** 2));

function justify(line, width) {
  const gaps = line.length - 1;
  const spaces = width - letters(line);
  let text = line[0];
  for (let i = 0; i < gaps; i++) {
    const extra = i < spaces % gaps ? 1 : 0;
    text += " ".repeat(Math.floor(spaces / gaps) + extra) + line[i + 1];
  }
  return text;
}

const pad = (x, width) => String(x).padStart(width);
const book = Array.from({ length: 400 }, makeParagraph);
console.log("width   lines   greedy     best   loose");
for (let width = 30; width <= 80; width += 10) {
  const page = [];
  let quick = 0;
  let best = 0;
  for (const paragraph of book) {
    const words = paragraph.split(" ");
    const lines = optimal(words, width);
    quick += raggedness(greedy(words, width), width);
    best += raggedness(lines, width);
    for (const line of lines.slice(0, -1)) page.push(justify(line, width));
    page.push(lines.at(-1).join(" "));
  }
  const loose = page.filter((text) => text.includes("   ")).length;
  console.log(pad(width, 5) + pad(page.length, 8) + pad(quick, 9) + pad(best, 9) + pad(loose, 8));
  for (const text of page.slice(0, 2)) console.log(`    |${text}|`);
}
