let seed = 2025;
function random(n) {
  seed = (seed * 16807) % 2147483647;
  return seed % n;
}
const times = (count, make) => Array.from({ length: count }, make);

const mark = () => 20 + random(41) + random(41);
const pupil = () => times(5, mark);

const weights = [0.1, 0.15, 0.15, 0.25, 0.35];
const average = (marks) => marks.reduceRight((rest, mark, i) => mark * weights[i] + rest, 0);

function rank(scores) {
  if (scores.length === 0) return [];
  const [pivot, ...rest] = scores;
  return [
    ...rank(rest.filter((score) => score > pivot)),
    pivot,
    ...rank(rest.filter((score) => score <= pivot)),
  ];
}

const grade = (score) => (score >= 70 ? "A" : score >= 60 ? "B" : score >= 50 ? "C" : "F");
const tally = (grades) =>
  ["A", "B", "C", "F"].map((wanted) => grades.filter((given) => given === wanted).length);

function report() {
  const ranking = rank(times(300, pupil).map(average));
  return [ranking[0], ranking.reduce((a, b) => a + b, 0) / ranking.length, ...tally(ranking.map(grade))];
}

const plus = (a, b) => a.map((x, i) => x + b[i]);
const show = (numbers) => `[${numbers.map((x) => x.toFixed(6)).join(" ")}]`;

console.log(show(report()));
console.log(show(times(600, report).reduce(plus, [0, 0, 0, 0, 0, 0])));
